package narrowsieve.internal.driver;

import narrowsieve.simd.internal.Workspace;

/** Sums pieces of a job on one thread. */
final class Summer {
    private final Job job;
    private final Workspace space;
    private final Job.Evaluator evaluator;
    private final Runnable poll;
    private long trial = -1;

    Summer(Job job, int lanes, Runnable poll) {
        this.job = job;
        this.poll = poll;
        space = new Workspace(job.field(), lanes, Math.toIntExact(job.cost().batches()), poll);
        evaluator = job.evaluator(space);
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
