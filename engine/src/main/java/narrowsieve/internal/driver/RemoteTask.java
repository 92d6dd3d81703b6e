package narrowsieve.internal.driver;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import narrowsieve.LimitException;
import narrowsieve.Options;
import narrowsieve.Scheduler;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Units;
import narrowsieve.simd.Backend;
import narrowsieve.simd.internal.Workspace;

/** One wave of a job, and the bytes that its parts send back. Each machine picks its own width. */
final class RemoteTask implements Scheduler.Task {
    private static final long serialVersionUID = 1L;

    /** A worker lives through many waves, so it plans as if it had this many trials to repay a warm-up. */
    private static final long MANY_TRIALS = 1_000_000;

    @SuppressWarnings("serial") // a job is serialisable
    private final Job job;

    private final Backend backend;
    private final long maxMemory;

    /** For each part, its pieces as trial, from, to. */
    private final long[][][] parts;

    RemoteTask(Job job, List<List<Piece>> wave, Run run) {
        this.job = job;
        backend = run.options().backend();
        maxMemory = SieveMemory.partLimit(run);
        parts = wave.stream()
                .map(part -> part.stream()
                        .map(piece -> new long[] {piece.trial(), piece.from(), piece.to()})
                        .toArray(long[][]::new))
                .toArray(long[][][]::new);
    }

    @Override
    public byte[] run(int part) {
        Options options = Options.defaults().withThreads(1).withBackend(backend).withMaxMemory(maxMemory);
        return Run.withinLimits(options, run -> {
            Layout layout = KernelWarmUp.layout(job, MANY_TRIALS, Machine.worker(run), run::checkStop);
            if (layout == null) {
                throw new LimitException("the sieve needs " + Units.bytes(Layout.leastBytes(job))
                        + " of memory, and a worker may use " + Units.bytes(run.memoryLimit()));
            }
            return SharedHeap.OF_THIS_JVM.within(layout.bytes(), () -> sum(part, layout, run));
        });
    }

    private byte[] sum(int part, Layout layout, Run run) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(part);
            out.writeUTF(
                    layout.lanes() == Workspace.SCALAR_LANES
                            ? Machine.worker(run).vectorObstacle().orElse("")
                            : "");
            Summer summer = new Summer(job, layout.lanes(), 1, run::checkStop);
            if (layout.isLong()) {
                summer.expectLongSweep();
            }
            for (long[] piece : parts[part]) {
                int[] pairs = SparseSums.pairs(summer.sum(piece(piece)));
                out.writeInt(pairs.length / 2);
                for (int value : pairs) {
                    out.writeInt(value);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    void deliver(byte[] result, Ledger ledger, Run run) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(result))) {
            long[][] pieces = parts[in.readInt()];
            String obstacle = in.readUTF();
            if (!obstacle.isEmpty()) {
                run.note("a remote worker is using the slower scalar back end: " + obstacle);
            }
            for (long[] piece : pieces) {
                int[] sums = new int[job.outputs()];
                for (int left = in.readInt(); left > 0; left--) {
                    int output = in.readInt();
                    sums[output] = in.readInt();
                }
                ledger.add(piece(piece), sums);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("the scheduler returned a damaged result", e);
        }
    }

    private static Piece piece(long[] fields) {
        return new Piece(fields[0], fields[1], fields[2]);
    }
}
