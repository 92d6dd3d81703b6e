package narrowsieve.internal.driver;

import narrowsieve.simd.internal.Workspace;

/** Sums pieces of a job on one thread. */
final class Summer {
    private final Job job;
    private final Workspace space;
    private final Job.Evaluator evaluator;
    private final Runnable poll;
    private long trial = -1;

    Summer(Job job, Layout layout, Runnable poll) {
        this(job, layout.lanes(), layout.seconds() > Speed.LONG_SWEEP_SECONDS, poll);
    }

    Summer(Job job, int lanes, boolean longSweep, Runnable poll) {
        this.job = job;
        this.poll = poll;
        space = new Workspace(job.field(), lanes, Math.toIntExact(job.cost().batches()), poll);
        evaluator = job.evaluator(space);
        if (longSweep) {
            space.useWinogradFrom(Speed.LEAST_WINOGRAD_ORDER);
        }
    }

    /** The piece need not be aligned to blocks: a checkpoint may come from a narrower machine. */
    int[] sum(Piece piece) {
        if (trial != piece.trial()) {
            evaluator.startTrial(piece.trial());
            trial = piece.trial();
        }
        int[] sums = new int[job.outputs()];
        for (long first = piece.from() & -space.lanes(); first < piece.to(); first += space.lanes()) {
            poll.run();
            space.selectBlock(first, piece.from(), piece.to());
            evaluator.addBlock(sums);
        }
        return sums;
    }
}
