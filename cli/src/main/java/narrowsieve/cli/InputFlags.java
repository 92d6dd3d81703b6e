package narrowsieve.cli;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Iterator;
import narrowsieve.cli.input.Format;
import narrowsieve.cli.input.ReadOptions;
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

    ReadOptions options(@Nullable Boolean directed) {
        return new ReadOptions(format(), directed, header, encoding, delimiter());
    }

    private @Nullable Format format() {
        return format == null
                ? null
                : Format.named(format)
                        .orElseThrow(() -> new IllegalArgumentException("there is no format '" + format
                                + "'; choose from " + String.join(", ", new Formats())));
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
            return Arrays.stream(Format.values()).map(Format::flagName).iterator();
        }
    }
}
