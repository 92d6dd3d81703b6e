package narrowsieve.cli.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** Standard output, buffered and in UTF-8. A failed write is remembered, so that work can stop. Safe for threads. */
public final class Results implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final long FLUSH_MILLIS = 50;

    private final OutputStream out;
    private volatile @Nullable IOException failure;
    private @Nullable Timer flusher;

    public Results(OutputStream out) {
        this.out = new BufferedOutputStream(out, BUFFER_BYTES);
    }

    /** Prints a command's whole output, and returns 0, or 1 if it could not be written. */
    public static int printAll(OutputStream out, String text) {
        try (Results results = new Results(out)) {
            results.print(text);
            results.flush();
            return results.hasFailed() ? 1 : 0;
        }
    }

    /** For a listing, whose reader should not have to wait for a full buffer. */
    public void flushRegularly() {
        flusher = new Timer("narrowsieve-output", true);
        flusher.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        flush();
                    }
                },
                FLUSH_MILLIS,
                FLUSH_MILLIS);
    }

    public void print(String text) {
        Bytes.of(text).printTo(this);
    }

    /** In pieces, since the JDK copies each write to memory that it would otherwise have to map. */
    void print(byte[] bytes, int length) {
        try {
            for (int start = 0; start < length; start += BUFFER_BYTES) {
                out.write(bytes, start, Math.min(BUFFER_BYTES, length - start));
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            failure = e;
        }
    }

    public boolean hasFailed() {
        return failure != null;
    }

    /** What to say about a failed write. A reader that has gone away, as {@code head} does, needs no comment. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure)
                .map(e -> "the output cannot be written: " + e.getMessage())
                .filter(message -> !message.endsWith("Broken pipe"));
    }

    @Override
    public void close() {
        if (flusher != null) {
            flusher.cancel();
        }
        flush();
    }
}
