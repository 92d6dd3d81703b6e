package narrowsieve.cli;

import narrowsieve.cli.pipeline.Counting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask for all solutions, or for their number. */
final class CountFlags {
    @Option(
            names = "--count",
            order = SolveCommand.QUESTION + 2,
            description = "Count the solutions; in an optimisation, the optimal ones.")
    private boolean count;

    @Option(names = "--all", order = SolveCommand.QUESTION + 2, description = "List those solutions, one a line.")
    private boolean all;

    @Option(
            names = "--limit",
            paramLabel = "N",
            order = SolveCommand.QUESTION + 2,
            description = "List only the first N. With --count alone, stop counting at N.")
    private @Nullable Long limit;

    /** Null if one solution will do. */
    @Nullable
    Counting counting(@Nullable Integer top) {
        if (top != null) {
            if (count || all || limit != null) {
                throw new IllegalArgumentException("--top cannot go with --count, --all or --limit");
            }
            return new Counting(true, null, top);
        }
        if (limit != null && limit < 1) {
            throw new IllegalArgumentException("--limit must be at least 1, not " + limit);
        }
        return count || all || limit != null ? new Counting(all || !count, limit, null) : null;
    }
}
