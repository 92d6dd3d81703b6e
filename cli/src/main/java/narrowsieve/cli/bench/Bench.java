package narrowsieve.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.Graph;
import narrowsieve.GraphBatch;
import narrowsieve.LimitException;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.Plan;
import narrowsieve.Problem;
import narrowsieve.Tuples;
import narrowsieve.simd.Backend;
import narrowsieve.simd.Batches;
import narrowsieve.simd.Field;
import narrowsieve.simd.VectorSupport;
import narrowsieve.simd.internal.KernelProbe;
import narrowsieve.simd.internal.Workspace;

/**
 * Fixed work whose rates compare one machine with another. Each figure is the best of several rounds, so that neither
 * the compiler's warm-up nor a busy neighbour counts.
 */
public final class Bench {
    private static final Field FIELD = Field.ofBits(12);
    private static final int RUN = 16;
    private static final int ORDER = 20;
    private static final double MEASURE_SECONDS = 0.3;

    /** An error that three trials in GF(2^12) just reach, so that every sieve uses the kernels' field. */
    private static final double ERROR = 2e-7;

    private static final int ENTRIES = ORDER * ORDER;
    private static final int STREAM_GRAPHS_A_THREAD = 1 << 17;
    private static final int LONGEST_SCALED_PATH = 22;

    private final Options options;
    private final int threads;
    private final List<Measurement> rows = new ArrayList<>();

    private Bench(Options options) {
        this.options = options.withSeed(1).withError(ERROR);
        threads = options.threads().orElseThrow();
    }

    public static Scorecard run(Options options) {
        boolean scalar = options.backend() == Backend.SCALAR
                || (options.backend() == Backend.AUTO
                        && (VectorSupport.bits() == 0 || !compiles(VectorSupport.bits())));
        return new Bench(options.withBackend(scalar ? Backend.SCALAR : Backend.VECTOR)).run();
    }

    /** The last argument of each row is its rate on the reference machine, as {@link Scorecard} names it. */
    private Scorecard run() {
        Batches batches = filled(Batches.allocate(FIELD, 2 * ENTRIES + 1, options.backend()));
        Scorecard.Width widest = width(batches);
        add("multiply in " + FIELD, 1, widest.productsPerSecond(), "products", 42e9);
        double seconds = bestSeconds(MEASURE_SECONDS, 256, () -> batches.invert(ENTRIES, 0));
        add("invert", 1, batches.lanes() / seconds, "inverses", 4e9);
        add("determinant, order " + ORDER, 1, widest.matricesPerSecond(), "matrices", 12.8e6);
        add(
                "Pfaffian, order " + ORDER,
                1,
                matricesPerSecond(batches, () -> batches.pfaffian(2 * ENTRIES, ENTRIES, ORDER)),
                "matrices",
                26e6);
        double rate = subsetsPerSecond(Problem.path(wheels(40, 12, false), 15), Method.PLAIN, threads, 5);
        add("plain path sieve, k = 15", threads, rate, "subsets", 5.1e6);
        // The narrow sieve drops components that are too small, so its wheels are joined.
        rate = subsetsPerSecond(Problem.path(wheels(65, 7, true), 18), Method.NARROW, threads, 3);
        add("narrow path sieve, k = 18", threads, rate, "subsets", 1.5e6);
        rate = subsetsPerSecond(Problem.matching(additionTable(18), 18), Method.SIEVE, threads, 3);
        add("matching sieve, p = 18", threads, rate, "subsets", 64e6);
        add("stream: longest cycles, 10 vertices", threads, graphsPerSecond(), "graphs", 70e6);
        List<Scorecard.Scaling> scaling = scaling();
        List<Scorecard.Width> widths = new ArrayList<>();
        for (int lanes = Workspace.SCALAR_LANES; lanes < batches.lanes(); lanes *= 2) {
            if (compiles(lanes)) {
                widths.add(width(filled(new Workspace(FIELD, lanes, 2 * ENTRIES + 1, () -> {}))));
            }
        }
        widths.add(widest);
        return new Scorecard(rows, widths, scaling);
    }

    private static boolean compiles(int lanes) {
        return lanes == Workspace.SCALAR_LANES
                || new KernelProbe(FIELD.bits(), lanes, KernelProbe.Operation.PRODUCTS).warmUp(() -> {});
    }

    private static Batches filled(Batches batches) {
        SplittableRandom random = new SplittableRandom(1);
        for (int batch = 0; batch < ENTRIES; batch++) {
            batches.linearForm(batch, random.ints(RUN, 0, FIELD.size()).toArray(), 1 << (RUN - 1));
        }
        return batches;
    }

    private Scorecard.Width width(Batches batches) {
        double seconds = bestSeconds(2 * MEASURE_SECONDS, 256, () -> batches.multiplyAdd(RUN + 1, RUN, 0, RUN));
        return new Scorecard.Width(
                batches.lanes(),
                RUN * batches.lanes() / seconds,
                matricesPerSecond(batches, () -> batches.determinant(2 * ENTRIES, ENTRIES, ORDER)));
    }

    private double matricesPerSecond(Batches batches, Runnable elimination) {
        return batches.lanes()
                / bestSeconds(2 * MEASURE_SECONDS, 4, () -> {
                    batches.copy(ENTRIES, 0, ENTRIES);
                    elimination.run();
                });
    }

    /** The instance has no solution, so every trial runs. */
    private double subsetsPerSecond(Problem<?> problem, Method method, int on, int periods) {
        Options chosen = options.withMethod(method).withThreads(on);
        Plan plan = problem.plan(chosen);
        double seconds = bestSeconds(periods * MEASURE_SECONDS, 1, () -> {
            if (problem.solve(chosen).answer() == Answer.YES) {
                throw new IllegalStateException("the " + plan.sieve() + " found a solution that does not exist");
            }
        });
        return Math.scalb((double) plan.trials(), plan.labels()) / seconds;
    }

    /** The path grows with the threads, so that each has as much to do. A subset costs a product for each vertex and step. */
    private List<Scorecard.Scaling> scaling() {
        Graph<Integer> graph = wheels(40, 12, false);
        List<Scorecard.Scaling> scaling = new ArrayList<>();
        for (int on = 1, k = 16, last = 0; last < threads; on = (int) Math.min(2L * on, threads)) {
            double subsets = subsetsPerSecond(Problem.path(graph, k), Method.PLAIN, on, 1);
            scaling.add(new Scorecard.Scaling(
                    on, subsets * (k - 1) * graph.vertices().size()));
            k = Math.min(k + 1, LONGEST_SCALED_PATH);
            last = on;
        }
        return scaling;
    }

    /** Each pair of vertices is joined with even chances. */
    private double graphsPerSecond() {
        int count =
                STREAM_GRAPHS_A_THREAD * Math.min(threads, Runtime.getRuntime().availableProcessors());
        long[] matrices = new SplittableRandom(1).longs(count, 0, 1L << 45).toArray();
        GraphBatch batch = GraphBatch.cycles(GraphBatch.OPTIMAL, options.withWitness(false));
        return count
                / bestSeconds(3 * MEASURE_SECONDS, 1, () -> {
                    batch.clear();
                    batch.addMatrices(10, matrices, count, false);
                    batch.solve();
                });
    }

    private void add(String name, int on, double perSecond, String unit, double reference) {
        String backend = options.backend() == Backend.SCALAR ? "scalar" : "vector";
        rows.add(new Measurement(name, backend, on, perSecond, unit, reference));
    }

    private double bestSeconds(double duration, int repeats, Runnable work) {
        long start = System.nanoTime();
        long best = Long.MAX_VALUE;
        for (int round = 0; round < 2 || System.nanoTime() - start < duration * 1e9; round++) {
            long before = System.nanoTime();
            for (int i = 0; i < repeats; i++) {
                work.run();
            }
            best = Math.min(best, System.nanoTime() - before);
            if (options.cancellation().getAsBoolean()) {
                throw new LimitException("cancelled");
            }
        }
        return best / 1e9 / repeats;
    }

    /** Wheels, whose hubs may all be joined to one more vertex. A path then runs through at most two of them. */
    private static Graph<Integer> wheels(int count, int rim, boolean joined) {
        int centre = count * (rim + 1);
        IntStream.Builder ends = IntStream.builder();
        for (int hub = 0; hub < centre; hub += rim + 1) {
            for (int spoke = 0; spoke < rim; spoke++) {
                ends.add(hub).add(hub + 1 + spoke).add(hub + 1 + spoke).add(hub + 1 + (spoke + 1) % rim);
            }
            if (joined) {
                ends.add(hub).add(centre);
            }
        }
        return Graph.numbered(joined ? centre + 1 : centre, ends.build().toArray(), false);
    }

    private static Tuples<Integer> additionTable(int n) {
        return Tuples.of(IntStream.range(0, n * n)
                .mapToObj(i -> List.of(i / n, i % n, (i / n + i % n) % n))
                .toList());
    }
}
