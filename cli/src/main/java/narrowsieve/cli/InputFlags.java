package narrowsieve.cli;

import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override what the readers would detect. */
final class InputFlags {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Formats.class,
            description = "Override detection: ${COMPLETION-CANDIDATES}.")
    private @Nullable String format;

    @Option(names = "--header", negatable = true, description = "Whether a table's first row is a header.")
    private @Nullable Boolean header;

    @Option(names = "--encoding", paramLabel = "CHARSET", description = "The file's character set, such as GBK.")
    private @Nullable Charset encoding;

    @Option(names = "--delimiter", paramLabel = "CHAR", description = "A table's separator: a character, tab or space.")
    private @Nullable String delimiter;

    @Option(
            names = "--columns",
            paramLabel = "A,B",
            description = "The table's columns that hold the ends or the elements, by name or by position from 1.")
    private @Nullable String columns;

    @Option(names = "--bipartite", description = "The two columns of an edge list are separate name spaces.")
    private boolean bipartite;

    @Option(
            names = "--weight",
            paramLabel = "NAME",
            description = "The column or attribute that holds the weights; for sets also size.")
    private @Nullable String weight;

    /** {@code directed} is null to leave it to the file, and {@code weighted} says whether the question has weights. */
    ReadOptions options(@Nullable Boolean directed, boolean weighted) {
        if (weight != null && !weighted) {
            throw new IllegalArgumentException("--weight needs --lightest or --heaviest");
        }
        return ReadOptions.DETECT
                .withFormat(format == null ? null : Format.required(format))
                .withDirected(directed)
                .withHeader(header)
                .withEncoding(encoding)
                .withDelimiter(delimiter())
                .withColumns(columns == null ? List.of() : List.of(columns.split(",", -1)))
                .withBipartite(bipartite)
                .withWeighted(weighted)
                .withWeight(weight);
    }

    private @Nullable Character delimiter() {
        if (delimiter == null) {
            return null;
        }
        String character = switch (delimiter) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            default -> delimiter;
        };
        if (character.length() != 1 || character.charAt(0) > '~') {
            throw new IllegalArgumentException("--delimiter takes one ASCII character, or 'tab' or 'space'");
        }
        return character.charAt(0);
    }

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Format.flagNames().iterator();
        }
    }
}
