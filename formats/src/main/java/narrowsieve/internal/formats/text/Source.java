package narrowsieve.internal.formats.text;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import narrowsieve.internal.formats.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Where input comes from: a file, or a stream that the caller owns and closes.
 *
 * @param name the name in messages, whose extension also helps detection
 * @param path the file, or null for a stream
 * @param stream the stream, or null if the reader opens the source
 * @param opener what fetches the bytes of a remote file, else null
 */
public record Source(
        String name,
        @Nullable Path path,
        @Nullable InputStream stream,
        @Nullable Opener opener) {
    /** Fetches bytes when they are read. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** A file elsewhere. The reader closes its stream, as it does a local file's. */
    public static Source remote(String name, Opener opener) {
        return new Source(name, null, null, opener);
    }

    /**
     * Names a file.
     *
     * @param path the file, which is opened when it is read
     * @return the source
     */
    public static Source file(Path path) {
        return new Source(path.toString(), path, null, null);
    }

    /**
     * Wraps a stream, such as standard input.
     *
     * @param name the name in messages
     * @param stream the bytes, which can be read once
     * @return the source
     */
    public static Source stream(String name, InputStream stream) {
        return new Source(name, null, stream, null);
    }

    /** An error at a line, or about the whole source if {@code line} is 0. */
    public InputException error(long line, String cause) {
        return new InputException(Text.escape(name), line, cause);
    }

    public InputStream open() throws InputException {
        if (opener != null) {
            try {
                return opener.open();
            } catch (FileNotFoundException e) {
                throw error(0, "no such file");
            } catch (IOException e) {
                throw error(0, "cannot be read: " + Text.escape(String.valueOf(e.getMessage())));
            }
        }
        if (path == null) {
            return Objects.requireNonNull(stream);
        }
        try {
            // Files.newInputStream would load the channel classes, which slows start-up.
            return path.getFileSystem() == FileSystems.getDefault()
                    ? new FileInputStream(path.toFile())
                    : Files.newInputStream(path);
        } catch (IOException e) {
            if (Files.isDirectory(path)) {
                throw error(0, "is a directory, not a file");
            }
            throw error(0, Files.notExists(path) ? "no such file" : "cannot be opened for reading");
        }
    }
}
