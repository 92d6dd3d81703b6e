package narrowsieve.cli;

import java.util.List;
import narrowsieve.cli.pipeline.Keep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that print something else in place of each instance's result. */
final class StreamFlags {
    @Option(
            names = "--keep",
            paramLabel = "WHAT",
            description = "For graph6, sparse6 and digraph6: print only the input lines whose answer is yes, no or"
                    + " unknown, or whose value is in a range such as 5, 4..7, ..7 or 4.. (commas join several).")
    private @Nullable String keep;

    @Option(names = "--tally", description = "Print only how many instances had each order, answer and value.")
    private boolean tally;

    boolean given() {
        return keep != null || tally;
    }

    boolean tallies() {
        return tally;
    }

    /** {@code printsMore} says whether another flag asks for something that these two have no place for. */
    @Nullable
    Keep keep(boolean json, boolean printsMore) {
        if (keep != null && (tally || json)) {
            throw new IllegalArgumentException("--keep prints input lines and nothing else, so it cannot go with "
                    + (tally ? "--tally" : "--json"));
        }
        if (given() && printsMore) {
            throw new IllegalArgumentException(
                    (tally ? "--tally" : "--keep")
                            + " prints no results of its own, so it cannot go with --count, --all, --limit, --plan or --by-color");
        }
        return keep == null ? null : Keep.parse(List.of(keep.split(",", -1)));
    }
}
