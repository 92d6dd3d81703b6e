package narrowsieve.internal.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import narrowsieve.CheckpointException;
import narrowsieve.Options;
import narrowsieve.simd.VectorSupport;
import org.jspecify.annotations.Nullable;

/**
 * What a run has done so far, for its checkpoint. A seed decides every step of a run, so a resumed run simply starts
 * again: each sum that it asks for is found here under its job's fingerprint, whole or in part. That covers witnesses
 * and optimisation without their knowing. Safe for use by several threads.
 */
public final class Journal {
    private static final long SAVE_INTERVAL_NANOS = 1_000_000_000;

    private final @Nullable Path file;
    private final CheckpointFile.Header header;
    private final boolean resumed;
    private final Map<Long, Progress> entries;
    private String plan;
    private boolean changed;
    private Consumer<String> failures = message -> {};
    private volatile long lastSave = System.nanoTime();

    private Journal(@Nullable Path file, CheckpointFile.Contents contents, boolean resumed) {
        this.file = file;
        this.header = contents.header();
        this.plan = contents.plan();
        this.entries = new LinkedHashMap<>(contents.entries());
        this.resumed = resumed;
    }

    /** A journal that keeps nothing. */
    static Journal none(long seed) {
        return new Journal(null, empty(new CheckpointFile.Header(CheckpointFile.VERSION, 0, "", "", seed, 0)), false);
    }

    /** Resumes from the file, or creates it at once, so that a bad path is found before any work is done. */
    static Journal open(Path file, String question, long input, Options options, long freshSeed) {
        String method = options.method() + "/" + options.partitions();
        var header = new CheckpointFile.Header(
                CheckpointFile.VERSION, input, question, method, freshSeed, VectorSupport.bits());
        CheckpointFile.Contents stored = CheckpointFile.read(file);
        if (stored == null) {
            CheckpointFile.write(file, empty(header));
            return new Journal(file, empty(header), false);
        }
        String difference = difference(stored.header(), header, options.seed());
        if (difference != null) {
            throw new CheckpointException(file + ": this checkpoint " + difference
                    + "; it is left as it was. Name another file, or delete this one");
        }
        return new Journal(file, stored, true);
    }

    private static @Nullable String difference(
            CheckpointFile.Header stored, CheckpointFile.Header wanted, OptionalLong seed) {
        if (!stored.question().equals(wanted.question())) {
            return "is for another question (" + stored.question() + ")";
        }
        if (stored.input() != wanted.input()) {
            return "is for another input";
        }
        if (!stored.method().equals(wanted.method())) {
            String words = stored.method()
                    .toLowerCase(Locale.ROOT)
                    .replace("/auto", "")
                    .replace("/", ", partitions ");
            return "is for another method (" + words + ")";
        }
        return seed.orElse(stored.seed()) == stored.seed() ? null : "is for another seed (" + stored.seed() + ")";
    }

    private static CheckpointFile.Contents empty(CheckpointFile.Header header) {
        return new CheckpointFile.Contents(header, "", Map.of());
    }

    long seed() {
        return header.seed();
    }

    /** A resumed run plans for the machine that it started on, so that it reaches the same result anywhere. */
    public boolean plansForWideVectors() {
        return (file == null ? VectorSupport.bits() : header.vectorBits()) == 512;
    }

    public boolean isKept() {
        return file != null;
    }

    public boolean isResumed() {
        return resumed;
    }

    /** Whether the file was begun before checkpoints held what the reductions left. */
    public boolean isVersion1() {
        return header.version() == 1;
    }

    public synchronized boolean isEmpty() {
        return entries.isEmpty();
    }

    public synchronized @Nullable Progress progress(long key) {
        return entries.get(key);
    }

    /** Names the latest plan in the file, for people. */
    public synchronized void describe(SievePlan.Estimate estimate) {
        if (file != null) {
            plan = estimate.sieve() + " (" + estimate.detail() + "): " + estimate.trials() + " trials of 2^"
                    + estimate.labels() + " subsets in GF(2^" + estimate.fieldBits() + ")";
        }
    }

    public boolean isSaveDue() {
        return file != null && System.nanoTime() - lastSave >= SAVE_INTERVAL_NANOS;
    }

    /** Records progress, and writes the file if that is due. */
    public synchronized void put(long key, Progress progress) {
        if (file != null) {
            entries.put(key, progress);
            changed = true;
            if (isSaveDue()) {
                trySave();
            }
        }
    }

    void tellFailuresTo(Consumer<String> listener) {
        failures = listener;
    }

    /** The run's work is worth more than its file, and the next save may succeed. */
    private void trySave() {
        try {
            flush();
        } catch (CheckpointException e) {
            lastSave = System.nanoTime();
            failures.accept(e.getMessage() + "; the run goes on, and will try again");
        }
    }

    synchronized void flush() {
        if (file != null && changed) {
            CheckpointFile.write(file, new CheckpointFile.Contents(header, plan, entries));
            changed = false;
            lastSave = System.nanoTime();
        }
    }

    /**
     * For a sieve: all earlier trials summed to zero, and this one has these sums over its first subsets. {@link SearchEntry}
     * uses the same fields for a search.
     *
     * @param nonzeroSums pairs of an output and its sum
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Progress(long trial, long subsets, int[] nonzeroSums) {}
}
