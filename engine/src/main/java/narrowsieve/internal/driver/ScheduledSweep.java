package narrowsieve.internal.driver;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.Scheduler;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;

/**
 * Sums a ledger's pieces on a scheduler, in waves. Between waves the sums are added up, so a "yes" ends the job early
 * and a checkpoint stays recent. {@link WaveSizes} says how large they are.
 */
final class ScheduledSweep {
    private static final int PARTS_FOR_EACH_SLOT = 2;
    private static final int MAX_PIECES_IN_A_PART = 4096;

    private final Job job;
    private final Ledger ledger;
    private final Runnable report;
    private final Run run;

    ScheduledSweep(Job job, Ledger ledger, Runnable report, Run run) {
        this.job = job;
        this.ledger = ledger;
        this.report = report;
        this.run = run;
    }

    void run(Scheduler scheduler, long trials) {
        double subsets = job.meanSubsets();
        double blockSeconds = Speed.blockNanos(job) / 1e9;
        WaveSizes sizes = new WaveSizes(PARTS_FOR_EACH_SLOT * blockSeconds);
        while (!ledger.finished()) {
            int parts = PARTS_FOR_EACH_SLOT * Math.max(1, scheduler.parallelism());
            double mostSubsets = subsets * Math.min(MAX_PIECES_IN_A_PART, (double) trials / parts);
            long blocks = sizes.blocksInAPart(Math.min(1L << 52, Math.ceil(mostSubsets / Speed.REFERENCE_LANES)));
            List<List<Piece>> wave = takeWave(parts, blocks * Speed.REFERENCE_LANES);
            long started = System.nanoTime();
            RemoteTask task = new RemoteTask(job, wave, run);
            List<byte[]> results = scheduler.run(task, wave.size(), this::isStopped);
            run.checkStop();
            for (byte[] result : results) {
                task.deliver(result, ledger, run);
            }
            if (!ledger.settled()) {
                throw new IllegalStateException("the scheduler left out a range of subsets");
            }
            report.run();
            sizes.waveTook((System.nanoTime() - started) / 1e9);
        }
    }

    private List<List<Piece>> takeWave(int parts, long size) {
        List<List<Piece>> wave = new ArrayList<>();
        while (wave.size() < parts) {
            List<Piece> part = new ArrayList<>();
            for (long taken = 0; taken < size && part.size() < MAX_PIECES_IN_A_PART; ) {
                Piece piece = ledger.takeUpTo(size - taken);
                if (piece == null) {
                    break;
                }
                part.add(piece);
                taken += Math.max(piece.to() - piece.from(), Speed.REFERENCE_LANES);
            }
            if (part.isEmpty()) {
                break;
            }
            wave.add(part);
        }
        return wave;
    }

    private boolean isStopped() {
        try {
            run.checkStop();
            return false;
        } catch (Stopped stopped) {
            return true;
        }
    }
}
