package narrowsieve.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Stack;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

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

    @Option(names = "--split", paramLabel = "CHAR", description = "What parts the names in a cell that lists several.")
    private @Nullable String split;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The weights' decimal mark: point or comma.")
    private @Nullable String decimal;

    @Option(
            names = "--missing",
            paramLabel = "TEXT",
            parameterConsumer = Verbatim.class,
            description = "What stands for no name, or for no entry in a matrix, such as NULL or 0. May be repeated.")
    private List<String> missing = new ArrayList<>();

    @Option(names = "--no-missing", description = "Only an empty cell is missing; in a matrix, 0 is a weight.")
    private boolean noMissing;

    @Option(
            names = "--skip",
            paramLabel = "ROW",
            description =
                    "Leave out a line, lines such as 1..6, or the rows that start with a cell such as Total. May be repeated.")
    private List<String> skip = new ArrayList<>();

    @Option(names = "--no-skip", description = "Every row is data, even if it looks like a total or a second table.")
    private boolean noSkip;

    @Option(names = "--bipartite", description = "The two columns of an edge list are separate name spaces.")
    private boolean bipartite;

    @Option(
            names = "--weight",
            paramLabel = "NAME",
            description = "The column or attribute that holds the weights; for sets also size.")
    private @Nullable String weight;

    /** {@code directed} is null to leave it to the file. */
    ReadOptions options(@Nullable Boolean directed, WeightFlags weights) {
        return options(directed, weights.given()).withProduct(weights.multiplies());
    }

    /** {@code weighted} says whether the question has weights. */
    ReadOptions options(@Nullable Boolean directed, boolean weighted) {
        if (weight != null && !weighted) {
            throw new IllegalArgumentException("--weight needs " + WeightFlags.QUESTIONS);
        }
        return ReadOptions.DETECT
                .withFormat(format == null ? null : Format.required(format))
                .withDirected(directed)
                .withHeader(header)
                .withEncoding(encoding)
                .withDelimiter(character("--delimiter", delimiter))
                .withSplit(character("--split", split))
                .withDecimal(decimalMark())
                .withMissing(listed("missing", missing, noMissing))
                .withSkip(listed("skip", skip, noSkip))
                .withColumns(columns == null ? List.of() : List.of(columns.split(",", -1)))
                .withBipartite(bipartite)
                .withWeighted(weighted)
                .withWeight(weight);
    }

    private static @Nullable Character character(String flag, @Nullable String given) {
        if (given == null) {
            return null;
        }
        String character = switch (given) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            default -> given;
        };
        if (character.length() != 1 || character.charAt(0) > '~') {
            throw new IllegalArgumentException(flag + " takes one ASCII character, or 'tab' or 'space'");
        }
        return character.charAt(0);
    }

    private @Nullable Character decimalMark() {
        if (decimal == null) {
            return null;
        }
        return switch (decimal) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new IllegalArgumentException("--decimal takes point or comma");
        };
    }

    /** Null if neither the flag nor its negation is given. */
    private static @Nullable List<String> listed(String flag, List<String> given, boolean negated) {
        if (negated && !given.isEmpty()) {
            throw new IllegalArgumentException("give --" + flag + " or --no-" + flag + ", not both");
        }
        return negated || !given.isEmpty() ? given : null;
    }

    /** Takes the word after a flag even if it looks like another, as "--" does. */
    static final class Verbatim implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli's signature
        public void consumeParameters(Stack<String> words, ArgSpec argument, CommandSpec command) {
            if (words.isEmpty()) {
                throw new ParameterException(command.commandLine(), "give --missing a text");
            }
            argument.<List<String>>getValue().add(words.pop());
        }
    }

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Format.flagNames().iterator();
        }
    }
}
