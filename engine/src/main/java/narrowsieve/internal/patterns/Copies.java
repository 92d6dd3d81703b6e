package narrowsieve.internal.patterns;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.EdgeNumbers;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;

/** Lists the copies of some patterns in a graph. Throws {@link Stopped} if they are too many for the memory limit. */
public final class Copies {
    /** Listing so many takes less than the start of a JVM. */
    private static final int CHEAP_COPIES = 50_000;

    private final Host host;
    private final List<Shape> shapes;
    private final Run run;

    /** How many copies there was room for, when they last did not fit. */
    private long capacity;

    /** Copies with their gains, whose absolute values may add up to more than the graph's do. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Listing(Sets sets, long[] gains, Shape[] shapes) {}

    /** Copies that are as good as one that is kept, and for each the index of that one. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Further(Listing listing, int[] originals) {}

    public Copies(Host host, List<Shape> shapes, Run run) {
        this.host = host;
        this.shapes = shapes;
        this.run = run;
    }

    /** One set for each vertex set that holds a copy: a best copy, whose i-th element plays its pattern's vertex i. */
    public Listing all() {
        return listing(everyCopy(false));
    }

    /** One set for each copy. Copies differ if their edges do. */
    public Listing every() {
        return listing(everyCopy(true));
    }

    /**
     * Enough of those that, for each size up to {@code most}, a best packing of that size is among them. If there are many
     * copies, the best one is taken, then the best one beside it, and so on. A better packing can have only copies that gain
     * nearly as much as those, and without gains there is none.
     */
    public Listing enoughFor(int most) {
        CopyStore store = new CopyStore(host, shapes, false, run.memoryLimit());
        // Each best copy takes a pass over the graph, or with gains a search.
        long asDear = host.gains() == null
                ? CHEAP_COPIES + (long) most * host.graph().arcCount() / 20
                : (long) CHEAP_COPIES * most;
        // A checkpoint may be from a release that listed all.
        if (fill(
                store,
                Scores.ANY,
                run.options().checkpoint().isPresent()
                        ? Integer.MAX_VALUE
                        : run.pace().shrunk(asDear))) {
            return listing(store);
        }
        store = new CopyStore(host, shapes, false, run.memoryLimit());
        long floor = Scores.UNBOUNDED;
        Host rest = host;
        for (int taken = 0; taken < most; taken++) {
            int number = addBest(rest, store);
            if (number == CopyStore.FULL) {
                return all();
            }
            floor = taken == 0 ? store.gain(0) + 1 : Math.max(Scores.ANY, floor - store.gain(0) + store.gain(number));
            floor = Math.max(Scores.ANY, floor - host.blur(shapes.get(store.shape(number)), store.row(number).length));
            rest = rest.without(store.row(number));
        }
        require(most == 0 || floor > store.gain(0) || fill(store, floor, Integer.MAX_VALUE));
        return listing(store);
    }

    /** Returns the copy's number, or {@link CopyStore#FULL} if none could be added. */
    private int addBest(Host rest, CopyStore store) {
        int[] best = null;
        int bestShape = 0;
        for (int shape = 0; shape < shapes.size() && (best == null || host.gains() != null); shape++) {
            int[] copy = shapes.get(shape).best(rest, run);
            if (copy != null && (best == null || gain(shape, copy) > gain(bestShape, best))) {
                best = copy;
                bestShape = shape;
            }
        }
        return best == null ? CopyStore.FULL : store.add(bestShape, best, gain(bestShape, best));
    }

    /** The copies that {@link #all} leaves out, though they are as good as the one that it keeps. */
    public Further further() {
        boolean hasNone = shapes.stream().allMatch(shape -> shape instanceof GraphShape graph && graph.isClique());
        CopyStore all = hasNone ? new CopyStore(host, shapes, true, 0) : everyCopy(true);
        CopyStore best = new CopyStore(host, shapes, false, run.memoryLimit());
        Budget polling = Budget.endless(run);
        int[] kept = new int[all.count()];
        for (int copy = 0; copy < kept.length; copy++) {
            int[] row = all.row(copy);
            kept[copy] = best.add(all.shape(copy), row, all.gain(copy));
            polling.spend(20L * row.length);
        }
        int[] twins = IntStream.of(all.order())
                .filter(copy -> best.outweighs(all.shape(copy), all.row(copy), all.gain(copy), kept[copy]) == 0
                        && best.compare(all.shape(copy), all.row(copy), kept[copy]) != 0)
                .toArray();
        int[] order = best.order();
        int[] indices = new int[order.length];
        for (int index = 0; index < order.length; index++) {
            indices[order[index]] = index;
        }
        return new Further(
                all.listing(host.graph().vertexCount(), twins),
                IntStream.of(twins).map(copy -> indices[kept[copy]]).toArray());
    }

    private CopyStore everyCopy(boolean byEdges) {
        CopyStore store = new CopyStore(host, shapes, byEdges, run.memoryLimit());
        require(fill(store, Scores.ANY, Integer.MAX_VALUE));
        return store;
    }

    /** Adds the copies that gain at least the floor, and says whether they were no more than fit, and than {@code most}. */
    private boolean fill(CopyStore store, long floor, long most) {
        for (int i = 0; i < shapes.size(); i++) {
            int number = i;
            Shape shape = shapes.get(i);
            if (floor == Scores.ANY && shape instanceof GraphShape graph) {
                capacity = store.count() + store.room(graph.size());
                if (graph.leastCopies(host) > capacity) {
                    return false;
                }
            }
            Predicate<int[]> adding =
                    copy -> store.add(number, copy, gain(number, copy)) != CopyStore.FULL && store.count() <= most;
            if (!shape.list(host, floor, adding, run)) {
                capacity = store.count();
                return false;
            }
        }
        return true;
    }

    private void require(boolean fits) {
        if (!fits) {
            throw new Stopped("too many copies of the pattern: there are more than " + capacity
                    + ", which is all that the memory limit allows");
        }
    }

    private long gain(int shape, int[] copy) {
        return host.gain(shapes.get(shape), copy);
    }

    private Listing listing(CopyStore store) {
        return store.listing(host.graph().vertexCount(), store.order());
    }

    /** Triangles as the numbers of their edges in an undirected graph. */
    public static Sets asEdges(Sets triangles, Adjacency graph, Run run) {
        EdgeNumbers numbers = new EdgeNumbers(graph);
        Budget polling = Budget.endless(run);
        int[][] rows = new int[triangles.size()][];
        for (int set = 0; set < rows.length; set++) {
            // The rows are ours alone, and so are reused.
            int[] triangle = triangles.get(set);
            int first = triangle[0];
            for (int i = 0; i < 3; i++) {
                triangle[i] = numbers.between(triangle[i], i == 2 ? first : triangle[i + 1]);
            }
            rows[set] = triangle;
            polling.spend(30);
        }
        return new Sets(graph.edgeCount(), rows);
    }
}
