package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Purpose;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.EdgeNumbers;
import narrowsieve.internal.path.PathTask;
import org.jspecify.annotations.Nullable;

/**
 * A complete search for a path or cycle through every vertex, which decides edges anywhere in the graph and so can use the rule
 * that each vertex takes exactly two.
 *
 * <p>A path is sought as a cycle through an extra vertex, the apex, joined to every possible end. A directed graph's vertices
 * are each split into an entrance and an exit, with an edge between them that is chosen from the start.
 */
public final class HamiltonianSearch implements Search {
    private static final byte OPEN = 0;
    private static final byte CHOSEN = 1;
    private static final byte DROPPED = 2;

    private final Goal goal;
    private final SplittableRandom random;
    private final int apex;
    private final int cycleSize;
    private final Adjacency graph;
    private final EdgeNumbers numbers;
    private final int[] ends;
    private final byte[] fates;
    private final int[] chosenAt;
    private final int[] openAt;

    /** For the end of a stretch of chosen edges, its other end. */
    private final int[] farEnds;

    /** How often each vertex was where a branch failed. The search branches first where that is frequent. */
    private final int[] blame;

    private final int[] trail;
    private int trailSize;
    private int propagated;
    private int chosenCount;

    /** Where on the trail each guess is. */
    private final int[] guesses;

    private int guessCount;
    private boolean consistent = true;
    private int restarts = 1;
    private long failuresLeft;
    private long steps;

    HamiltonianSearch(Goal goal, SplittableRandom random) {
        this.goal = goal;
        this.random = random;
        apex = goal.graph.vertexCount();
        cycleSize = goal.task.cycle() ? apex : apex + 1;
        graph = goal.task.cycle() && !goal.graph.directed() ? goal.graph : searchedGraph();
        numbers = new EdgeNumbers(graph);
        ends = graph.edgeEnds();
        int n = graph.vertexCount();
        fates = new byte[graph.edgeCount()];
        chosenAt = new int[n];
        openAt = new int[n];
        Arrays.setAll(openAt, graph::degree);
        farEnds = new int[n];
        Arrays.setAll(farEnds, v -> v);
        blame = new int[n];
        trail = new int[fates.length];
        guesses = new int[n];
        for (int v = 0; v < cycleSize && goal.graph.directed(); v++) {
            consistent = consistent && choose(numbers.between(v, exit(v)));
        }
        if (goal.from != FREE && !goal.task.cycle()) {
            consistent = consistent && choose(numbers.between(exit(apex), goal.from));
        }
        for (int v = 0; v < n; v++) {
            consistent = consistent && settle(v);
        }
    }

    /**
     * Searches by itself, on a graph of 3 or more vertices. Returns a solution, an empty array if there is none, or null if
     * the steps ran out.
     */
    public static int @Nullable [] within(long steps, Adjacency graph, boolean cycle, SplittableRandom random) {
        int n = graph.vertexCount();
        int[] found = new int[n];
        PathTask task = new PathTask(graph, cycle, FREE, FREE, n, null);
        Goal goal = new Goal(task, Purpose.BEST, n, n, (route, size, score) -> System.arraycopy(route, 0, found, 0, n));
        HamiltonianSearch search = new HamiltonianSearch(goal, random);
        for (long left = steps; !goal.met(); left -= search.step()) {
            if (search.finished() || left < 0) {
                return search.finished() ? new int[0] : null;
            }
        }
        return found;
    }

    private int exit(int v) {
        return goal.graph.directed() ? cycleSize + v : v;
    }

    private Adjacency searchedGraph() {
        IntStream.Builder pairs = IntStream.builder();
        int[] arcs = goal.graph.edgeEnds();
        for (int i = 0; i < arcs.length; i += 2) {
            pairs.add(exit(arcs[i])).add(arcs[i + 1]);
        }
        for (int v = 0; v < cycleSize; v++) {
            pairs.add(v).add(exit(v));
        }
        for (int v = 0; v < apex && !goal.task.cycle(); v++) {
            if (goal.from == FREE || v == goal.from) {
                pairs.add(exit(apex)).add(v);
            }
            if (goal.to == FREE || v == goal.to) {
                pairs.add(exit(v)).add(apex);
            }
        }
        return Adjacency.of(exit(cycleSize - 1) + 1, pairs.build().toArray(), false);
    }

    /** Whether it has shown that no solution goes through every vertex. */
    @Override
    public boolean finished() {
        return !consistent && guessCount == 0;
    }

    @Override
    public long bound() {
        return finished() ? apex - 1 : apex;
    }

    /** Makes or reverses one guess. */
    @Override
    public long step() {
        steps = 10;
        while (consistent && propagated < trailSize) {
            int edge = trail[propagated++];
            consistent = settle(ends[2 * edge]) && settle(ends[2 * edge + 1]);
        }
        if (!consistent) {
            if (guessCount > 0) {
                int edge = trail[guesses[--guessCount]];
                undoTo(guesses[guessCount]);
                drop(edge);
                consistent = true;
                failuresLeft--;
            }
        } else if (chosenCount == graph.vertexCount()) {
            offer();
        } else if (failuresLeft <= 0) {
            // The allowances have no upper limit, which keeps the search complete.
            failuresLeft = 100L * Integer.lowestOneBit(restarts++);
            if (guessCount > 0) {
                undoTo(guesses[0]);
                guessCount = 0;
            }
        } else {
            guesses[guessCount++] = trailSize;
            consistent = choose(randomOpenEdge(tightestVertex()));
        }
        return steps;
    }

    private int tightestVertex() {
        int n = graph.vertexCount();
        int best = -1;
        long bestOpen = 1;
        long bestBlame = 0;
        for (int i = 0, v = random.nextInt(n); i < n; i++, v = v + 1 == n ? 0 : v + 1) {
            if (openAt[v] > 0 && (blame[v] + 1L) * bestOpen > bestBlame * openAt[v]) {
                best = v;
                bestOpen = openAt[v];
                bestBlame = blame[v] + 1L;
            }
        }
        steps += n;
        return best;
    }

    private int randomOpenEdge(int v) {
        int arc = graph.start(v) - 1;
        for (int skips = random.nextInt(openAt[v]); skips >= 0; ) {
            skips -= fates[numbers.ofArc(++arc)] == OPEN ? 1 : 0;
        }
        steps += graph.degree(v);
        return numbers.ofArc(arc);
    }

    /** Decides a vertex's open edges if it needs none of them, or all. */
    private boolean settle(int v) {
        steps += 3;
        if (chosenAt[v] + openAt[v] < 2) {
            return fail(v);
        }
        boolean saturated = chosenAt[v] == 2;
        if (openAt[v] > 0 && (saturated || chosenAt[v] + openAt[v] == 2)) {
            steps += graph.degree(v);
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                int edge = numbers.ofArc(arc);
                if (fates[edge] == OPEN && saturated) {
                    drop(edge);
                } else if (fates[edge] == OPEN && !choose(edge)) {
                    return fail(v);
                }
            }
        }
        return true;
    }

    private boolean fail(int v) {
        blame[v] += blame[v] < Integer.MAX_VALUE ? 1 : 0;
        return false;
    }

    private boolean choose(int edge) {
        int u = ends[2 * edge];
        int v = ends[2 * edge + 1];
        int first = farEnds[u];
        int last = farEnds[v];
        int missing = graph.vertexCount() - chosenCount;
        if (chosenAt[u] == 2 || chosenAt[v] == 2 || (first == v && missing > 1)) {
            return false;
        }
        decide(edge, CHOSEN);
        chosenAt[u]++;
        chosenAt[v]++;
        chosenCount++;
        farEnds[first] = last;
        farEnds[last] = first;
        int shortcut = missing > 2 ? numbers.between(first, last) : -1;
        if (shortcut >= 0 && fates[shortcut] == OPEN) {
            drop(shortcut);
        }
        return true;
    }

    private void drop(int edge) {
        decide(edge, DROPPED);
    }

    private void decide(int edge, byte fate) {
        fates[edge] = fate;
        openAt[ends[2 * edge]]--;
        openAt[ends[2 * edge + 1]]--;
        trail[trailSize++] = edge;
        steps += 10;
    }

    private void undoTo(int size) {
        while (trailSize > size) {
            int edge = trail[--trailSize];
            for (int side = 0; side < 2; side++) {
                int v = ends[2 * edge + side];
                openAt[v]++;
                if (fates[edge] == CHOSEN) {
                    // A vertex inside a stretch still names the far end it had when it was last an end.
                    farEnds[--chosenAt[v] == 0 ? v : farEnds[v]] = v;
                }
            }
            chosenCount -= fates[edge] == CHOSEN ? 1 : 0;
            fates[edge] = OPEN;
        }
        propagated = size;
    }

    private void offer() {
        int[] path = new int[apex];
        int size = 0;
        int previous = exit(cycleSize - 1);
        int at = goal.from != FREE && !goal.task.cycle() ? goal.from : successor(previous, cycleSize - 1);
        while (size < apex) {
            if (at < apex) {
                path[size++] = at;
            }
            int next = successor(at, previous);
            previous = at;
            at = next;
        }
        goal.offer(path, size, size);
    }

    private int successor(int v, int previous) {
        int arc = graph.start(v);
        while (fates[numbers.ofArc(arc)] != CHOSEN || graph.head(arc) == previous) {
            arc++;
        }
        return graph.head(arc);
    }
}
