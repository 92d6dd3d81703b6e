package narrowsieve.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Families of small simple graphs, and their paths and cycles by trying every sequence of vertices. */
public final class SmallGraphs {
    private SmallGraphs() {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Sample(int n, int[] ends, boolean directed) {
        public boolean[][] arcs() {
            boolean[][] arcs = new boolean[n][n];
            for (int i = 0; i < ends.length; i += 2) {
                arcs[ends[i]][ends[i + 1]] = true;
                arcs[ends[i + 1]][ends[i]] |= !directed;
            }
            return arcs;
        }

        public Sample relabelled(SplittableRandom random) {
            List<Integer> names = IntStream.range(0, n).boxed().collect(Collectors.toList());
            Collections.shuffle(names, new Random(random.nextLong()));
            return new Sample(n, Arrays.stream(ends).map(names::get).toArray(), directed);
        }

        /** Puts a new vertex in the middle of an edge. */
        public Sample subdivided(int edge) {
            int[] more = Arrays.copyOf(ends, ends.length + 2);
            more[ends.length] = n;
            more[ends.length + 1] = ends[2 * edge + 1];
            more[2 * edge + 1] = n;
            return new Sample(n + 1, more, directed);
        }

        /** Both graphs, and the given edges between them. The other's vertices come after this one's. */
        public Sample beside(Sample other, int... links) {
            IntStream both = IntStream.concat(
                    Arrays.stream(ends), Arrays.stream(other.ends).map(v -> v + n));
            return new Sample(
                    n + other.n, IntStream.concat(both, Arrays.stream(links)).toArray(), directed);
        }

        @Override
        public String toString() {
            return n + (directed ? " directed " : " ") + Arrays.toString(ends);
        }
    }

    /** Every graph on n vertices, in at least one labelling: those in which the vertices are sorted by an invariant. */
    public static List<Sample> all(int n) {
        int[] pairs = Instances.complete(n);
        List<Sample> graphs = new ArrayList<>();
        for (int chosen = 0; chosen < 1 << (pairs.length / 2); chosen++) {
            int[] degrees = new int[n];
            for (int i = 0; i < pairs.length; i++) {
                degrees[pairs[i]] += chosen >> (i / 2) & 1;
            }
            int[] invariants = new int[n];
            for (int i = 0; i < pairs.length; i++) {
                invariants[pairs[i]] +=
                        (chosen >> (i / 2) & 1) * (1000 + degrees[pairs[i ^ 1]] * degrees[pairs[i ^ 1]]);
            }
            if (isSorted(invariants)) {
                graphs.add(new Sample(n, select(pairs, chosen), false));
            }
        }
        return graphs;
    }

    private static boolean isSorted(int[] values) {
        for (int i = 1; i < values.length; i++) {
            if (values[i - 1] > values[i]) {
                return false;
            }
        }
        return true;
    }

    /** Every labelled digraph on n vertices. */
    public static List<Sample> allDirected(int n) {
        int[] arcs = Instances.graph(new SplittableRandom(0), n, 1, true);
        return IntStream.range(0, 1 << (arcs.length / 2))
                .mapToObj(chosen -> new Sample(n, select(arcs, chosen), true))
                .toList();
    }

    private static int[] select(int[] pairs, int chosen) {
        return IntStream.range(0, pairs.length)
                .filter(i -> (chosen >> (i / 2) & 1) != 0)
                .map(i -> pairs[i])
                .toArray();
    }

    public static Sample random(SplittableRandom random, int n, double meanDegree, boolean directed) {
        return new Sample(n, Instances.graph(random, n, meanDegree / (n - 1), directed), directed);
    }

    /** Pairs the ends at random until the graph is simple, which takes long for degrees above 5. */
    public static Sample regular(SplittableRandom random, int n, int degree) {
        while (true) {
            int[] ends =
                    new Sample(n * degree, IntStream.range(0, n * degree).toArray(), false).relabelled(random).ends;
            Arrays.setAll(ends, i -> ends[i] / degree);
            Set<Integer> arcs = new HashSet<>();
            if (IntStream.range(0, ends.length).allMatch(i -> arcs.add(ends[i] * n + ends[i ^ 1]))) {
                return new Sample(n, ends, false);
            }
        }
    }

    /** The generalised Petersen graph GP(n, 2). It has no Hamiltonian cycle exactly if n is 5 modulo 6. */
    public static Sample petersen(int n) {
        int[] ends = IntStream.range(0, n)
                .flatMap(i -> IntStream.of(i, (i + 1) % n, i, n + i, n + i, n + (i + 2) % n))
                .toArray();
        return new Sample(2 * n, ends, false);
    }

    /** Every number of vertices that a path, or a cycle, can have. */
    public static BitSet sizes(Sample graph, boolean cycle) {
        BitSet sizes = new BitSet();
        boolean[][] arcs = graph.arcs();
        for (int first = 0; first < graph.n; first++) {
            extend(arcs, cycle ? first : -1, first, 1L << first, sizes);
        }
        if (cycle && !graph.directed) {
            sizes.clear(2);
        }
        return sizes;
    }

    private static void extend(boolean[][] arcs, int root, int last, long visited, BitSet sizes) {
        if (root < 0 || arcs[last][root]) {
            sizes.set(Long.bitCount(visited));
        }
        for (int next = root + 1; next < arcs.length; next++) {
            if (arcs[last][next] && (visited >>> next & 1) == 0) {
                extend(arcs, root, next, visited | 1L << next, sizes);
            }
        }
    }
}
