package narrowsieve.cli;

import java.util.List;
import narrowsieve.Options;
import narrowsieve.Problem;
import narrowsieve.Tuples;
import narrowsieve.cli.output.Witness;
import narrowsieve.cli.pipeline.Feed;
import narrowsieve.cli.pipeline.InputKind;
import narrowsieve.cli.pipeline.Instance;
import narrowsieve.cli.pipeline.Range;
import narrowsieve.cli.pipeline.ReadInstance;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.text.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Find P tuples that differ in every column, or as many as possible. The file has one tuple a line, or is a matrix of costs.",
        customSynopsis = "narrowsieve match FILE... [-p P] [--max] [OPTIONS]",
        footer = {
            "  narrowsieve match triples.txt -p 12",
            "  narrowsieve match timetable.csv --header --max --json",
            "  narrowsieve match costs.csv --max --lightest --weight cost"
        })
final class MatchCommand extends SolveCommand {
    @Option(
            names = "-p",
            paramLabel = "P",
            order = QUESTION,
            description = "The number of tuples, or a range such as 4..7, ..7 or 4..")
    private @Nullable String p;

    @Option(names = "--max", order = QUESTION, description = "Find as many tuples as possible.")
    private boolean max;

    @Mixin
    private final WeightFlags weightFlags = new WeightFlags();

    private @Nullable Range sizes;

    MatchCommand(Environment environment) {
        super(environment);
    }

    @Override
    Options prepare(Options options) {
        requireOneOf("-p and --max", weightFlags.given() || counts(), p != null || max);
        sizes = p == null ? null : Range.ofSizes(p, 0, "-p");
        return options;
    }

    @Override
    InputKind reads() {
        return InputKind.TUPLES;
    }

    @Override
    WeightFlags weightFlags() {
        return weightFlags;
    }

    @Override
    Feed open(Source source) throws InputException {
        NamedTuples input = NamedTuples.read(source, inputFlags.options(null, weightFlags));
        Tuples<String> tuples = input.tuples();
        Problem<List<List<String>>> problem = weightFlags.applyTo(problem(tuples));
        Instance<?> instance = new Instance<>(
                        problem,
                        chosen -> new Witness.Sets(chosen, false),
                        input.rows(),
                        "tuple",
                        input.size(),
                        input.notes())
                .withRepeats(tuples.droppedRepeats());
        return Feed.of(ReadInstance.of(source.name(), instance));
    }

    private Problem<List<List<String>>> problem(Tuples<String> tuples) {
        Problem<List<List<String>>> problem = max ? Problem.maximumMatching(tuples) : Problem.anyMatching(tuples);
        return sizes == null ? problem : sizes.applyTo(problem);
    }
}
