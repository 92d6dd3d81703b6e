package narrowsieve.cli.input;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file. Whatever is null is detected.
 *
 * @param format from {@code --format}
 * @param directed from {@code --directed} or {@code --undirected}
 * @param header from {@code --header} or {@code --no-header}
 * @param encoding from {@code --encoding}
 * @param delimiter from {@code --delimiter}; a space stands for any run of spaces and tabs
 */
public record ReadOptions(
        @Nullable Format format,
        @Nullable Boolean directed,
        @Nullable Boolean header,
        @Nullable Charset encoding,
        @Nullable Character delimiter) {
    /** Detects everything. */
    public static final ReadOptions DETECT = new ReadOptions(null, null, null, null, null);

    boolean saysHeader() {
        return header != null && header;
    }

    boolean saysNoHeader() {
        return header != null && !header;
    }

    /** Whether any flag says that the file is a plain table, which settles it against formats with a count line. */
    boolean describesTable() {
        return header != null || delimiter != null;
    }
}
