package narrowsieve.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that can read a graph. */
final class GraphFlags {
    @Option(names = "--directed", description = "Read each pair as an arc, if the file does not say.")
    private boolean directed;

    @Option(names = "--undirected", description = "Ignore the file's directions.")
    private boolean undirected;

    @Option(names = "--dot", paramLabel = "FILE", description = "Write the graph with its witness, for Graphviz.")
    private @Nullable Path dot;

    /** Null leaves it to the file. */
    @Nullable
    Boolean directed() {
        if (directed && undirected) {
            throw new IllegalArgumentException("give --directed or --undirected, not both");
        }
        return (directed || undirected) ? Boolean.valueOf(directed) : null;
    }

    @Nullable
    Path dot() {
        return dot;
    }
}
