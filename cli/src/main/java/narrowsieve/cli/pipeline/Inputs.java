package narrowsieve.cli.pipeline;

import java.util.List;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.text.Source;
import org.jspecify.annotations.Nullable;

/** The tasks of several files, in order. An error ends its own file, and the next file is still read. */
public final class Inputs implements AutoCloseable {
    private final List<Source> sources;
    private final Opener opener;
    private final InputKind kind;
    private final int chunkBytes;
    private volatile @Nullable Feed feed;
    private int file = -1;

    public interface Opener {
        Feed open(Source source) throws InputException;
    }

    public Inputs(List<Source> sources, Opener opener, InputKind kind, int chunkBytes) {
        this.kind = kind;
        this.sources = sources;
        this.opener = opener;
        this.chunkBytes = chunkBytes;
    }

    /** Call this first. Without {@code mayLookAhead}, a format that can hold several instances is taken to. */
    public boolean holdsJustOne(boolean mayLookAhead) throws InputException {
        if (sources.size() != 1) {
            return false;
        }
        try {
            Feed only = opener.open(sources.get(++file));
            feed = only;
            return !only.isCollection() || (mayLookAhead && only.holdsJustOne());
        } catch (InputException e) {
            throw withPointer(e);
        }
    }

    /** The number of the file that the last task came from, counted from 0. */
    int file() {
        return file;
    }

    int fileCount() {
        return sources.size();
    }

    /** Skips what is left of the first {@code endedFiles}. A failure comes as an outcome, and null comes at the end. */
    @Nullable
    Task next(int endedFiles) {
        if (file < endedFiles) {
            close();
        }
        try {
            return read();
        } catch (InputException | RuntimeException | OutOfMemoryError e) {
            close();
            return Outcome.endingFile(e instanceof InputException refusal ? withPointer(refusal) : e);
        }
    }

    private InputException withPointer(InputException refusal) {
        return refusal.isAboutContent()
                ? refusal.withAdvice("'narrowsieve inspect --as " + kind.word() + "' shows the reading")
                : refusal;
    }

    private @Nullable Task read() throws InputException {
        for (Feed open = feed; open != null || file + 1 < sources.size(); open = null) {
            open = open == null ? opener.open(sources.get(++file)) : open;
            feed = open;
            Task next = open.next(chunkBytes);
            if (next == null || !open.isCollection()) {
                close();
            }
            if (next != null) {
                return next;
            }
        }
        return null;
    }

    @Override
    public void close() {
        Feed open = feed;
        feed = null;
        if (open != null) {
            open.close();
        }
    }
}
