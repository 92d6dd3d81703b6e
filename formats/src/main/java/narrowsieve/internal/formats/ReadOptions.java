package narrowsieve.internal.formats;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user said about a file, and what the question needs from it. Whatever is null is detected. Immutable. */
public final class ReadOptions {
    /** Detects everything, and reads no weights. */
    public static final ReadOptions DETECT = new ReadOptions();

    private @Nullable Format format;
    private @Nullable Boolean directed;
    private @Nullable Boolean header;
    private @Nullable Charset encoding;
    private @Nullable Character delimiter;
    private List<String> columns = List.of();
    private @Nullable Character decimal;
    private @Nullable Character split;
    private @Nullable List<String> missing;
    private @Nullable List<String> skip;
    private @Nullable Inspection inspection;
    private boolean bipartite;
    private @Nullable Boolean multigraph;
    private boolean weighted;
    private boolean product;
    private @Nullable String weight;
    private boolean directionless;
    private boolean mayBeEmpty;

    private ReadOptions() {}

    /** From {@code --format}. */
    public @Nullable Format format() {
        return format;
    }

    public ReadOptions withFormat(@Nullable Format format) {
        ReadOptions changed = copy();
        changed.format = format;
        return changed;
    }

    /** From {@code --directed} or {@code --undirected}. */
    public @Nullable Boolean directed() {
        return directed;
    }

    public ReadOptions withDirected(@Nullable Boolean directed) {
        ReadOptions changed = copy();
        changed.directed = directed;
        return changed;
    }

    /** From {@code --header} or {@code --no-header}. */
    public @Nullable Boolean header() {
        return header;
    }

    public ReadOptions withHeader(@Nullable Boolean header) {
        ReadOptions changed = copy();
        changed.header = header;
        return changed;
    }

    /** From {@code --encoding}. */
    public @Nullable Charset encoding() {
        return encoding;
    }

    public ReadOptions withEncoding(@Nullable Charset encoding) {
        ReadOptions changed = copy();
        changed.encoding = encoding;
        return changed;
    }

    /** From {@code --delimiter}; a space stands for any run of spaces and tabs. */
    public @Nullable Character delimiter() {
        return delimiter;
    }

    public ReadOptions withDelimiter(@Nullable Character delimiter) {
        ReadOptions changed = copy();
        changed.delimiter = delimiter;
        return changed;
    }

    /** From {@code --columns}: names, or positions from 1. Empty if not given. */
    public List<String> columns() {
        return columns;
    }

    public ReadOptions withColumns(List<String> columns) {
        ReadOptions changed = copy();
        changed.columns = List.copyOf(columns);
        return changed;
    }

    /** From {@code --decimal}: a point or a comma. */
    public @Nullable Character decimal() {
        return decimal;
    }

    public ReadOptions withDecimal(@Nullable Character decimal) {
        if (decimal != null && decimal != '.' && decimal != ',') {
            throw new IllegalArgumentException("the decimal mark must be a point or a comma");
        }
        ReadOptions changed = copy();
        changed.decimal = decimal;
        return changed;
    }

    /** From {@code --split}: what parts the names in a cell that lists several. */
    public @Nullable Character split() {
        return split;
    }

    public ReadOptions withSplit(@Nullable Character split) {
        ReadOptions changed = copy();
        changed.split = split;
        return changed;
    }

    /** From {@code --missing}: all the texts that stand for no value. Empty under {@code --no-missing}. */
    public @Nullable List<String> missing() {
        return missing;
    }

    public ReadOptions withMissing(@Nullable List<String> missing) {
        ReadOptions changed = copy();
        changed.missing = missing == null ? null : List.copyOf(missing);
        return changed;
    }

    /** From {@code --skip}: lines, ranges of lines, and the first cells of rows. Empty under {@code --no-skip}. */
    public @Nullable List<String> skip() {
        return skip;
    }

    public ReadOptions withSkip(@Nullable List<String> skip) {
        ReadOptions changed = copy();
        changed.skip = skip == null ? null : List.copyOf(skip);
        return changed;
    }

    /** Where to record the layout of a table, if anybody asks. */
    public @Nullable Inspection inspection() {
        return inspection;
    }

    public ReadOptions withInspection(@Nullable Inspection inspection) {
        ReadOptions changed = copy();
        changed.inspection = inspection;
        return changed;
    }

    /** From {@code --bipartite}. */
    public boolean bipartite() {
        return bipartite;
    }

    public ReadOptions withBipartite(boolean bipartite) {
        ReadOptions changed = copy();
        changed.bipartite = bipartite;
        return changed;
    }

    /** From {@code --multigraph} or {@code --simple}. */
    public @Nullable Boolean multigraph() {
        return multigraph;
    }

    public ReadOptions withMultigraph(@Nullable Boolean multigraph) {
        ReadOptions changed = copy();
        changed.multigraph = multigraph;
        return changed;
    }

    /** Whether the question needs weights. A file that has none is then an error. */
    public boolean weighted() {
        return weighted;
    }

    public ReadOptions withWeighted(boolean weighted) {
        ReadOptions changed = copy();
        changed.weighted = weighted;
        return changed;
    }

    /** Whether the weights multiply, and so must be positive. */
    public boolean product() {
        return product;
    }

    public ReadOptions withProduct(boolean product) {
        ReadOptions changed = copy();
        changed.product = product;
        return changed;
    }

    /** From {@code --weight}: the column or attribute that holds the weights, or {@code size}. */
    public @Nullable String weight() {
        return weight;
    }

    public ReadOptions withWeight(@Nullable String weight) {
        ReadOptions changed = copy();
        changed.weight = weight;
        return changed;
    }

    /** Whether the question has no use for directions, so that every pair is read as an edge. */
    public boolean directionless() {
        return directionless;
    }

    public ReadOptions withDirectionless(boolean directionless) {
        ReadOptions changed = copy();
        changed.directionless = directionless;
        return changed;
    }

    /** Whether a file with nothing in it is a stream of no graphs, rather than a mistake. */
    public boolean mayBeEmpty() {
        return mayBeEmpty;
    }

    public ReadOptions withMayBeEmpty(boolean mayBeEmpty) {
        ReadOptions changed = copy();
        changed.mayBeEmpty = mayBeEmpty;
        return changed;
    }

    public boolean saysHeader() {
        return header != null && header;
    }

    public boolean saysNoHeader() {
        return header != null && !header;
    }

    public boolean saysNoSkip() {
        return skip != null && skip.isEmpty();
    }

    /** Whether {@code --format} says what a table's rows are, and so that its names are meant as they are written. */
    public boolean takesNamesAsWritten() {
        return format != null && format.content() != Format.Content.TABLE;
    }

    /** Whether any flag says that the file is a plain table, which settles it against formats with a count line. */
    public boolean describesTable() {
        return !tableFlag().isEmpty();
    }

    /** One such flag, or "". */
    public String tableFlag() {
        if (header != null) {
            return header ? "--header" : "--no-header";
        }
        if (missing != null) {
            return missing.isEmpty() ? "--no-missing" : "--missing";
        }
        if (delimiter != null || split != null) {
            return delimiter != null ? "--delimiter" : "--split";
        }
        return bipartite ? "--bipartite" : columns.isEmpty() ? "" : "--columns";
    }

    private ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.format = format;
        copy.directed = directed;
        copy.header = header;
        copy.encoding = encoding;
        copy.delimiter = delimiter;
        copy.columns = columns;
        copy.decimal = decimal;
        copy.split = split;
        copy.missing = missing;
        copy.skip = skip;
        copy.inspection = inspection;
        copy.bipartite = bipartite;
        copy.multigraph = multigraph;
        copy.weighted = weighted;
        copy.product = product;
        copy.weight = weight;
        copy.directionless = directionless;
        copy.mayBeEmpty = mayBeEmpty;
        return copy;
    }
}
