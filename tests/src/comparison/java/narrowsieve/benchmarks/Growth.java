package narrowsieve.benchmarks;

import static narrowsieve.benchmarks.Instances.generated;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.Graph;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.Partitions;
import narrowsieve.Problem;
import narrowsieve.SetFamily;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.pack.Sets;
import narrowsieve.simd.Backend;

/** Measures how each sieve's time grows with its parameter, in one warm JVM, and draws it. */
final class Growth {
    private static final Options SIEVE =
            Options.defaults().withMethod(Method.SIEVE).withBackend(Backend.VECTOR);

    private Growth() {}

    static void plot() {
        Graph<Integer> blobs = graph("blobs 2 3 1000 1");
        IntFunction<Problem<?>> path = k -> Problem.path(blobs, k);
        Table.start("Growth", "Sieve", "Parameter", "Measured base", "Base in theory");
        List<Plot.Series> all = List.of(
                measure("plain path", "k", 2, SIEVE.withMethod(Method.PLAIN), path, 15, 21, 1),
                measure("narrow path, random", "k", 1.657, SIEVE.withPartitions(Partitions.RANDOM), path, 14, 22, 2),
                measure(
                        "narrow path, 3 covering",
                        "k",
                        1.587,
                        SIEVE.withPartitions(Partitions.COVERING),
                        path,
                        18,
                        27,
                        3),
                measure("matching, q = 3", "p", 2, SIEVE, p -> Problem.packing(family("latin " + p), p), 18, 24, 2),
                measure(
                        "packing, q = 3",
                        "p",
                        3.343,
                        SIEVE,
                        p -> Problem.packing(family("triples " + p + " 200 3000 1"), p),
                        8,
                        12,
                        1),
                measure(
                        "colouring, cubic",
                        "n",
                        2,
                        SIEVE,
                        n -> Problem.edgeColoring(graph("flower " + n / 4), 3),
                        20,
                        28,
                        8));
        Instances.write(Path.of("docs/growth.svg"), Plot.svg(all));
    }

    private static Plot.Series measure(
            String name,
            String parameter,
            double theory,
            Options options,
            IntFunction<Problem<?>> problem,
            int from,
            int to,
            int step) {
        List<Plot.Sample> samples = new ArrayList<>();
        for (int size = from; size <= to; size += step) {
            double best = Double.POSITIVE_INFINITY;
            // Short runs are repeated until any compilation is behind them.
            for (double spent = 0; spent < 2.5; ) {
                long start = System.nanoTime();
                if (problem.apply(size).solve(options).answer() != Answer.NO) {
                    throw new IllegalStateException(name + " did not answer no at " + size);
                }
                double seconds = (System.nanoTime() - start) / 1e9;
                best = Math.min(best, seconds);
                spent += seconds;
            }
            samples.add(new Plot.Sample(size, best));
        }
        Plot.Series series = new Plot.Series(name, parameter, theory, samples);
        Table.row(name, parameter + " from " + from + " to " + to, series.base(), theory);
        return series;
    }

    private static Graph<Integer> graph(String family) {
        Adjacency graph = Instances.graph(generated(family));
        return Graph.numbered(graph.vertexCount(), graph.edgeEnds(), false);
    }

    private static SetFamily<Integer> family(String family) {
        Sets sets = Instances.sets(generated(family));
        return SetFamily.numbered(
                sets.elementCount(),
                IntStream.range(0, sets.size()).mapToObj(sets::get).toArray(int[][]::new));
    }
}
