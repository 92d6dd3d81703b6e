package narrowsieve.internal.small;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.EdgeNumbers;
import narrowsieve.internal.path.HamiltonianForm;
import narrowsieve.internal.path.PathTask;
import org.jspecify.annotations.Nullable;

/**
 * A complete search for a Hamiltonian cycle in an undirected graph. It decides edges anywhere in the graph, and so can
 * use the rule that each vertex takes exactly two. On the graphs of a stream it is quicker than clause learning.
 */
final class EdgeSearch {
    private static final byte OPEN = 0;
    private static final byte CHOSEN = 1;
    private static final byte DROPPED = 2;

    private final SplittableRandom random;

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
    private boolean found;
    private int restarts = 1;
    private long failuresLeft;
    private long steps;

    private EdgeSearch(Adjacency graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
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

        for (int v = 0; v < n; v++) {
            consistent = consistent && settle(v);
        }
    }

    /**
     * For a graph of 3 or more vertices. Returns a path or cycle through all of them, an empty array if there is none,
     * or null if the steps ran out.
     */
    static int @Nullable [] within(long steps, Adjacency graph, boolean cycle, SplittableRandom random) {
        HamiltonianForm form = new HamiltonianForm(new PathTask(graph, cycle, FREE, FREE, graph.vertexCount(), null));
        EdgeSearch search = new EdgeSearch(form.graph(), random);
        for (long left = steps; !search.found && (search.consistent || search.guessCount > 0); left -= search.step()) {
            if (left < 0) {
                return null;
            }
        }
        return search.found ? form.witness(search.cycle()) : new int[0];
    }

    /** Makes or reverses one guess. */
    private long step() {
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
            found = true;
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

    private int[] cycle() {
        int[] cycle = new int[graph.vertexCount()];
        for (int i = 1; i < cycle.length; i++) {
            cycle[i] = successor(cycle[i - 1], i == 1 ? -1 : cycle[i - 2]);
        }
        return cycle;
    }

    private int successor(int v, int previous) {
        int arc = graph.start(v);
        while (fates[numbers.ofArc(arc)] != CHOSEN || graph.head(arc) == previous) {
            arc++;
        }
        return graph.head(arc);
    }
}
