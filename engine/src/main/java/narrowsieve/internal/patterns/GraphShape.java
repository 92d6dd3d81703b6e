package narrowsieve.internal.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** The copies of a small graph, by {@link Embeddings}. Their order is part of what checkpoints depend on. */
public final class GraphShape implements Shape {
    private final Adjacency pattern;
    private final int[] edges;

    public GraphShape(Adjacency graph, Adjacency sought) {
        pattern = graph.directed() ? sought : sought.undirected();
        edges = pattern.edgeEnds();
    }

    @Override
    public boolean isDirected() {
        return pattern.directed();
    }

    @Override
    public int[] edges(int size) {
        return edges;
    }

    int size() {
        return pattern.vertexCount();
    }

    /** Whether a copy's vertices tell its edges. */
    boolean isClique() {
        return !isDirected() && pattern.edgeCount() == size() * (size() - 1L) / 2;
    }

    /** A lower bound on the number of vertex sets that hold a copy. A star has many at one vertex. */
    double leastCopies(Host host) {
        int leaves = size() - 1;
        if (isDirected()
                || pattern.edgeCount() != leaves
                || pattern.maxDegree() != leaves
                || host.blocked().length > 0) {
            return 0;
        }
        int degree = host.graph().undirected().maxDegree();
        double choices = degree < leaves ? 0 : 1;
        for (int i = 0; i < Math.min(leaves, degree - leaves); i++) {
            choices = choices * (degree - i) / (i + 1);
        }
        return choices;
    }

    @Override
    public boolean list(Host host, long floor, Predicate<int[]> receiver, Run run) {
        return search(host, floor == Scores.ANY ? null : () -> floor, receiver, run);
    }

    @Override
    public int @Nullable [] best(Host host, Run run) {
        List<int[]> best = new ArrayList<>();
        long[] floor = {Scores.ANY};
        search(
                host,
                () -> floor[0],
                copy -> {
                    best.clear();
                    best.add(copy.clone());
                    floor[0] = host.gain(this, copy) + 1;
                    return host.gains() != null;
                },
                run);
        return best.isEmpty() ? null : best.get(0);
    }

    private boolean search(Host host, @Nullable LongSupplier floor, Predicate<int[]> receiver, Run run) {
        Adjacency graph = isDirected() ? host.graph() : host.graph().undirected();
        // Symmetry breaking then starts each clique at its vertex of least degree, which keeps clear of the hubs.
        int[] byDegree = Groups.byDegree(graph);
        int[] free = host.blocked().length == 0
                ? byDegree
                : IntStream.of(byDegree)
                        .filter(v -> Arrays.binarySearch(host.blocked(), v) < 0)
                        .toArray();
        if (size() > free.length || pattern.edgeCount() > graph.edgeCount()) {
            return true;
        }
        Budget polling = Budget.endless(run);
        Pattern prepared = new Pattern(pattern, polling);
        Embeddings embeddings = new Embeddings(prepared, graph.induced(free));
        Gains gains = host.gains();
        if (floor != null && gains != null) {
            embeddings.pruneBy(reaching(floor, host, gains, prepared, place -> free[embeddings.image(place)]));
        }
        int[] copy = new int[size()];
        while (embeddings.next(polling)) {
            for (int i = 0; i < copy.length; i++) {
                copy[prepared.original(i)] = free[embeddings.image(i)];
            }
            // A symmetry maps a copy's edges onto themselves, so the embeddings left out gain the same.
            if (!receiver.test(copy)) {
                return false;
            }
            polling.spend(20L * copy.length);
        }
        return true;
    }

    /** Whether the vertices up to one that was just placed, and the best of all gains for the rest, reach the floor. */
    private IntPredicate reaching(
            LongSupplier floor, Host host, Gains gains, Pattern prepared, IntUnaryOperator images) {
        long bestVertex = Arrays.stream(gains.vertices()).max().orElse(0);
        long bestArc = Arrays.stream(gains.arcs()).max().orElse(0);
        Adjacency outward = prepared.outward();
        Adjacency inward = prepared.inward();
        int[] pairs = outward.edgeEnds();
        long[] beyond = new long[size()];
        for (int i = 0; i < pairs.length; i += 2) {
            int before = Math.max(pairs[i], pairs[i + 1]) - 1;
            beyond[before] = hopefulSum(beyond[before], bestArc);
        }
        for (int v = size() - 2; v >= 0; v--) {
            beyond[v] = hopefulSum(hopefulSum(beyond[v], bestVertex), beyond[v + 1]);
        }
        long[] before = new long[size() + 1];
        return v -> {
            int image = images.applyAsInt(v);
            long gain = before[v] + gains.vertices()[image];
            for (int arc = outward.start(v); arc < outward.end(v) && outward.head(arc) < v; arc++) {
                gain += host.edgeGain(gains, this, image, images.applyAsInt(outward.head(arc)));
            }
            for (int arc = inward.start(v); isDirected() && arc < inward.end(v) && inward.head(arc) < v; arc++) {
                gain += host.edgeGain(gains, this, images.applyAsInt(inward.head(arc)), image);
            }
            before[v + 1] = gain;
            return gain + beyond[v] >= floor.getAsLong();
        };
    }

    /** A sum that never overflows, and is never too low. */
    private static long hopefulSum(long one, long other) {
        return Math.max(one, other) >= Scores.UNBOUNDED
                ? Scores.UNBOUNDED
                : Math.max(Scores.NONE, Math.min(Scores.UNBOUNDED, one + other));
    }
}
