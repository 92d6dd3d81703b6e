package narrowsieve.internal.small;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.Partitions;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Settles what it can of a batch, and keeps the verdicts. Threads take slices of the batch in turn. */
public final class FastPath {
    private static final int[] NO_WITNESS = {};

    /** A slice has about this many words of matrices, so a few lanes' worth of tiny graphs, or fewer larger ones. */
    private static final int WORDS_FOR_A_SLICE = 1 << 15;

    private final Matrices matrices;
    private final SmallQuestion question;
    private final Options options;
    private final List<Worker> workers = new ArrayList<>();
    private long[] verdicts = new long[0];
    private int[][] witnesses = new int[0][];
    private int sifted;

    /** The options have a seed. */
    public FastPath(Matrices matrices, SmallQuestion question, Options options) {
        this.matrices = matrices;
        this.question = question;
        this.options = options;
    }

    /** Works on the graphs that were added since the last call. */
    public void sift() {
        int from = sifted;
        int count = matrices.count();
        if (from == count || options.method() != Method.AUTO || options.partitions() != Partitions.AUTO) {
            return;
        }
        makeRoom(from, count);
        Thread caller = Thread.currentThread();
        BooleanSupplier stopped =
                () -> caller.isInterrupted() || options.cancellation().getAsBoolean();
        int slice = (int) Math.max(1, (long) WORDS_FOR_A_SLICE * count / Math.max(count, matrices.totalWords()));
        try (Run run = new Run(options)) {
            int threads = Math.min(run.threads(), (count - from - 1) / slice + 1);
            while (workers.size() < threads) {
                workers.add(new Worker());
            }
            AtomicInteger next = new AtomicInteger(from);
            List<ForkJoinTask<?>> helpers = new ArrayList<>();
            try {
                for (Worker helper : workers.subList(1, threads)) {
                    helpers.add(run.pool().submit(() -> helper.siftSlices(next, slice, stopped)));
                }
                workers.get(0).siftSlices(next, slice, stopped);
            } finally {
                helpers.forEach(ForkJoinTask::quietlyJoin);
            }
            helpers.forEach(ForkJoinTask::join);
        }
    }

    private void makeRoom(int from, int count) {
        if (count > verdicts.length) {
            verdicts = Arrays.copyOf(verdicts, Math.max(count, 2 * verdicts.length));
            witnesses = Arrays.copyOf(witnesses, options.witness() ? verdicts.length : 0);
        }
        Arrays.fill(verdicts, from, count, Verdict.OPEN);
        sifted = count;
    }

    public long verdict(int graph) {
        return graph < sifted ? verdicts[graph] : Verdict.OPEN;
    }

    public int[] witness(int graph) {
        return !options.witness() || Verdict.value(verdict(graph)) < 0 ? NO_WITNESS : witnesses[graph];
    }

    public void clear() {
        sifted = 0;
    }

    /** One thread's methods: lanes for the orders that they suit, and a search for each other graph. */
    private final class Worker {
        private final GraphSolver solver;

        /** Lanes give sizes only. Where a witness is needed, its search costs more than they would save. */
        private final @Nullable LaneRoutes lanes;

        Worker() {
            boolean colors = question.kind() == SmallQuestion.Kind.COLORING;
            long seed = options.seed().orElseThrow();
            solver = colors
                    ? new ColorSolver(matrices, question, options.witness(), seed)
                    : new RouteSolver(matrices, question, seed);
            lanes = colors || options.witness() ? null : new LaneRoutes(matrices, question, options.backend());
        }

        void siftSlices(AtomicInteger next, int slice, BooleanSupplier stopped) {
            for (int from = next.getAndAdd(slice);
                    from < sifted && !stopped.getAsBoolean();
                    from = next.getAndAdd(slice)) {
                int to = Math.min(sifted, from + slice);
                if (lanes == null || lanes.sift(from, to, verdicts) < to - from) {
                    searchEach(from, to, stopped);
                }
            }
        }

        private void searchEach(int from, int to, BooleanSupplier stopped) {
            for (int graph = from; graph < to && (graph % 16 != 0 || !stopped.getAsBoolean()); graph++) {
                if (verdicts[graph] == Verdict.OPEN) {
                    verdicts[graph] = solver.solve(graph);
                    if (options.witness() && Verdict.value(verdicts[graph]) >= 0) {
                        witnesses[graph] = solver.witness();
                    }
                }
            }
        }
    }
}
