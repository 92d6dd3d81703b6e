package narrowsieve.internal.path.sieve;

import narrowsieve.simd.internal.Workspace;

/** A batch for each number of runs, in which a {@link WalkJoin} adds up the whole walks of one block. */
final class JoinSums {
    private final NarrowJob job;
    private final Workspace space;
    private final int firstBatch;
    private int mostWanted;

    JoinSums(NarrowJob job, Workspace space, int firstBatch) {
        this.job = job;
        this.space = space;
        this.firstBatch = firstBatch;
    }

    static int batches(NarrowJob job) {
        return job.mostRuns() - job.leastRuns() + 1;
    }

    /** The batch after these. */
    int end() {
        return firstBatch + batches(job);
    }

    void clear() {
        space.clear(firstBatch, batches(job));
        mostWanted = job.leastRuns();
        while (mostWanted < job.mostRuns()
                && job.firstSubsetFor(mostWanted + 1) < space.firstSubset() + space.lanes()) {
            mostWanted++;
        }
    }

    /** Whether walks with so many runs count in this block. */
    boolean wants(int runs) {
        return runs >= job.leastRuns() && runs <= mostWanted;
    }

    int batch(int runs) {
        return firstBatch + runs - job.leastRuns();
    }

    /** Adds the products of two layers, vertex by vertex, if they are wanted. */
    void addProducts(int runs, int left, int right, int length) {
        if (wants(runs)) {
            space.dot(batch(runs), left, right, length);
        }
    }

    /** The first output is for the most runs. */
    void addTo(int[] sums) {
        for (int runs = job.leastRuns(); wants(runs) && space.dropSubsetsBelow(job.firstSubsetFor(runs)); runs++) {
            space.addSums(sums, job.mostRuns() - runs, batch(runs));
        }
    }
}
