package narrowsieve.internal.driver;

import java.util.List;
import narrowsieve.simd.internal.KernelProbe;
import narrowsieve.simd.internal.Workspace;

/** Sums pieces of a job on one thread. */
final class Summer {
    private static final long REALIGN_NANOS = 20_000_000;

    private final Job job;
    private final Workspace space;
    private final Job.Evaluator evaluator;
    private final Runnable poll;
    private long trial = -1;
    private boolean isLong;
    private long realigned = System.nanoTime();

    Summer(Job job, int lanes, int slots, Runnable poll) {
        this.job = job;
        this.poll = poll;
        space = new Workspace(
                job.field(), lanes, slots, Math.toIntExact(job.cost().batches()), poll);
        evaluator = job.evaluator(space);
    }

    /** Says that the sweep will repay the compilation of another kernel. It never changes the sums. */
    void expectLongSweep() {
        isLong = true;
    }

    private void considerWinograd() {
        if (isLong
                && space.wouldGainByWinogradFrom(Speed.LEAST_WINOGRAD_ORDER)
                && KernelWarmUp.isReady(space, KernelProbe.Operation.PRODUCTS_OF_SUMS, poll)) {
            space.useWinogradFrom(Speed.LEAST_WINOGRAD_ORDER);
        }
    }

    private void realignIfDue() {
        if (space.lanes() > Workspace.SCALAR_LANES && System.nanoTime() - realigned > REALIGN_NANOS) {
            space.realign();
            realigned = System.nanoTime();
        }
    }

    /** The piece need not be aligned to blocks: a checkpoint may come from a narrower machine. */
    int[] sum(Piece piece) {
        return sumInSlots(piece, 1);
    }

    /** The sums of each piece of one of the {@link PieceGroups}. */
    int[][] sum(List<Piece> group) {
        int[] together = sumInSlots(group.get(0), group.size());
        if (group.size() == 1) {
            return new int[][] {together};
        }
        int[][] sums = new int[group.size()][job.outputs()];
        for (int i = 0; i < together.length; i++) {
            sums[i % group.size()][i / group.size()] = together[i];
        }
        return sums;
    }

    private int[] sumInSlots(Piece piece, int slots) {
        if (trial != piece.trial() || slots != space.usedSlots()) {
            space.useSlots(slots);
            evaluator.startTrial(piece.trial());
            trial = piece.trial();
        }
        int[] sums = new int[slots * job.outputs()];
        for (long first = piece.from() & -space.lanes(); first < piece.to(); first += space.lanes()) {
            poll.run();
            considerWinograd();
            realignIfDue();
            space.selectBlock(first, piece.from(), piece.to());
            evaluator.addBlock(sums);
        }
        return sums;
    }
}
