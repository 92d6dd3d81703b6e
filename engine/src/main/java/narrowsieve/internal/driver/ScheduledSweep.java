package narrowsieve.internal.driver;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.Scheduler;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;

/**
 * Sums a ledger's pieces on a scheduler, in waves. Between waves the sums are added up, so a "yes" ends the job early
 * and a checkpoint stays a few seconds old. Each wave is sized from the time that the last one took.
 */
final class ScheduledSweep {
    private static final double WAVE_SECONDS = 3;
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
        double subsets = Math.pow(2, job.labels());
        double blockSeconds = Speed.blockNanos(job, Speed.REFERENCE_LANES) / 1e9;
        double partSubsets = Speed.REFERENCE_LANES * WAVE_SECONDS / PARTS_FOR_EACH_SLOT / blockSeconds / 4;
        while (!ledger.finished()) {
            int parts = PARTS_FOR_EACH_SLOT * Math.max(1, scheduler.parallelism());
            partSubsets = Math.min(partSubsets, subsets * Math.min(MAX_PIECES_IN_A_PART, (double) trials / parts));
            List<List<Piece>> wave = takeWave(parts, partSubsets);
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
            double seconds = (System.nanoTime() - started) / 1e9;
            partSubsets *= Math.max(0.7, Math.min(2, WAVE_SECONDS / seconds));
        }
    }

    private List<List<Piece>> takeWave(int parts, double partSubsets) {
        long size = Math.max(1, (long) Math.min(1L << 52, partSubsets / Speed.REFERENCE_LANES)) * Speed.REFERENCE_LANES;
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
