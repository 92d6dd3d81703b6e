package narrowsieve.cli;

import java.math.BigDecimal;
import java.util.stream.Stream;
import narrowsieve.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that turn a question into one about weights. */
final class WeightFlags {
    static final String QUESTIONS = "--lightest, --heaviest, --min-weight or --max-weight";

    @Option(
            names = "--lightest",
            order = SolveCommand.QUESTION + 1,
            description = "Find a solution of least total weight.")
    private boolean lightest;

    @Option(
            names = "--heaviest",
            order = SolveCommand.QUESTION + 1,
            description = "Find a solution of greatest total weight.")
    private boolean heaviest;

    @Option(
            names = "--top",
            paramLabel = "N",
            order = SolveCommand.QUESTION + 1,
            description = "List the N lightest or heaviest solutions, the best first.")
    private @Nullable Integer top;

    @Option(
            names = "--min-weight",
            paramLabel = "W",
            order = SolveCommand.QUESTION + 1,
            description = "Allow only solutions that weigh at least W.")
    private @Nullable BigDecimal least;

    @Option(
            names = "--max-weight",
            paramLabel = "W",
            order = SolveCommand.QUESTION + 1,
            description = "Allow only solutions that weigh at most W.")
    private @Nullable BigDecimal most;

    @Option(
            names = "--product",
            order = SolveCommand.QUESTION + 1,
            description = "Multiply weights, as probabilities. They must be positive.")
    private boolean product;

    boolean given() {
        if (lightest && heaviest) {
            throw new IllegalArgumentException("give --lightest or --heaviest, not both");
        }
        SolveCommand.requireAtLeast(1, top, "--top");
        if (top != null && !lightest && !heaviest) {
            throw new IllegalArgumentException("--top needs --lightest or --heaviest");
        }
        if (least != null && most != null && least.compareTo(most) > 0) {
            throw new IllegalArgumentException("--min-weight " + least + " is above --max-weight " + most);
        }
        if (product && Stream.of(least, most).anyMatch(limit -> limit != null && limit.signum() <= 0)) {
            throw new IllegalArgumentException("with --product, --min-weight and --max-weight must be positive");
        }
        boolean given = lightest || heaviest || limitsWeight();
        if (product && !given) {
            throw new IllegalArgumentException("--product needs " + QUESTIONS);
        }
        return given;
    }

    boolean limitsWeight() {
        return least != null || most != null;
    }

    @Nullable
    Integer top() {
        return top;
    }

    boolean multiplies() {
        return product;
    }

    <W> Problem<W> applyTo(Problem<W> plain) {
        Problem<W> problem = product ? plain.withProduct() : plain;
        problem = least == null ? problem : problem.withMinWeight(least);
        problem = most == null ? problem : problem.withMaxWeight(most);
        return lightest ? problem.lightest() : heaviest ? problem.heaviest() : problem;
    }
}
