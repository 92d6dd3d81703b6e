package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathQuestion.FREE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.search.StateTable;
import narrowsieve.internal.search.Throttle;
import org.jspecify.annotations.Nullable;

/**
 * The complete search. It extends a path depth first, by Warnsdorff's rule, and prunes by {@link Lookahead}. On small
 * graphs it remembers each tip and region that it has exhausted.
 */
final class PathBacktracking {
    private static final int MOST_VERTICES_TO_REMEMBER = 2048;

    private final Goal goal;
    private final Adjacency graph;
    private final Adjacency undirected;
    private final IntUnaryOperator ceilings;
    private final boolean[] used;
    private final int[] freeDegrees;
    private final int[] distancesToEnd;

    private final Throttle throttle;
    private final StateTable failures;
    private final int stateWords;
    private final int[] path;

    /** By the path's size: a bound on its extensions, where its untried choices start, and whether it was examined. */
    private final int[] limits;

    private final int[] choiceStarts;
    private final boolean[] examined;
    private final long[] states;

    /** Each size's untried vertices, the best on top. */
    private final int[] choices;

    private final long[] ranking;
    private @Nullable Lookahead lookahead;
    private int choiceCount;
    private int size;

    PathBacktracking(Goal goal, Adjacency reversed, IntUnaryOperator ceilings, long tableBytes) {
        this.goal = goal;
        this.ceilings = ceilings;
        graph = goal.graph;
        undirected = graph.undirected();
        int n = graph.vertexCount();
        used = new boolean[n];
        freeDegrees = new int[n];
        Arrays.setAll(freeDegrees, undirected::degree);
        distancesToEnd = new int[n];
        if (goal.to != FREE) {
            Arrays.setAll(distancesToEnd, new Distances(reversed, goal.to, goal.from)::of);
        }
        int regionWords = n <= MOST_VERTICES_TO_REMEMBER ? (n + Long.SIZE - 1) / Long.SIZE : 0;
        throttle = new Throttle(4L * graph.arcCount());
        stateWords = regionWords == 0 ? 0 : regionWords + 1;
        failures = new StateTable(stateWords, tableBytes);
        path = new int[n];
        limits = new int[n + 1];
        choiceStarts = new int[n + 1];
        examined = new boolean[n + 1];
        states = new long[(n + 1) * stateWords];
        choices = new int[n + graph.arcCount()];
        ranking = new long[graph.maxDegree()];
        limits[0] = goal.most;
        listStarts();
    }

    /** The highest ceiling comes first, and then the lowest degree. */
    private void listStarts() {
        if (goal.from != FREE) {
            choices[choiceCount++] = goal.from;
            return;
        }
        int[] byDegree = Groups.byDegree(undirected);
        int[] shortfalls = new int[byDegree.length];
        Arrays.setAll(shortfalls, i -> Math.max(0, goal.most - ceilings.applyAsInt(byDegree[i])));
        int[] order = Groups.ascending(shortfalls);
        for (int i = order.length - 1; i >= 0; i--) {
            choices[choiceCount++] = byDegree[order[i]];
        }
    }

    /** Whether it has shown that no path meets the goal. */
    boolean exhausted() {
        return size == 0 && choiceCount == 0;
    }

    /** Examines, extends or shortens the path, and returns the steps taken. */
    long step() {
        int untried = choiceCount - choiceStarts[size];
        if (size > 0 && (untried == 0 || limits[size] < goal.wanted())) {
            return earning(retreat());
        }
        if (size > 0 && untried > 1 && !examined[size] && throttle.allows()) {
            return examine();
        }
        int v = choices[--choiceCount];
        int limit = Math.min(limits[size], size + ceilings.applyAsInt(v));
        return earning(limit < goal.wanted() ? 3 : advance(v, limit));
    }

    private long earning(long steps) {
        throttle.earn(steps);
        return steps;
    }

    private long advance(int v, int limit) {
        path[size++] = v;
        limits[size] = limit;
        choiceStarts[size] = choiceCount;
        examined[size] = false;
        mark(v, true);
        int count = 0;
        for (int arc = graph.start(v); v != goal.to && size < limit && arc < graph.end(v); arc++) {
            int w = graph.head(arc);
            if (!used[w] && size + distancesToEnd[w] < limit) {
                ranking[count++] = ((long) promise(w) << Integer.SIZE) | w;
            }
        }
        Arrays.sort(ranking, 0, count);
        for (int i = 0; i < count; i++) {
            choices[choiceCount++] = (int) ranking[i];
        }
        long steps = 8 + 2L * undirected.degree(v) + 6L * count;
        if (size >= goal.wanted() && (goal.to == FREE ? count == 0 : v == goal.to)) {
            goal.offer(path, size);
            steps += size;
        }
        return steps;
    }

    /** Prefers a high ceiling, then few ways on, then a long way to the fixed last end. */
    private int promise(int v) {
        int shortfall = Math.max(0, goal.most - size - ceilings.applyAsInt(v));
        int waysOn = v == goal.to ? 0xFF : Math.min(freeDegrees[v], 0xFF);
        return shortfall > 0 ? -shortfall : ((0xFF - waysOn) << 20) | Math.min(distancesToEnd[v], 0xFFFFF);
    }

    private long retreat() {
        if (examined[size] && stateWords > 0) {
            failures.put(states, size * stateWords, Math.max(1, goal.wanted() - size));
        }
        choiceCount = choiceStarts[size];
        int v = path[--size];
        mark(v, false);
        return 4L + undirected.degree(v);
    }

    private void mark(int v, boolean onPath) {
        used[v] = onPath;
        for (int arc = undirected.start(v); arc < undirected.end(v); arc++) {
            freeDegrees[undirected.head(arc)] += onPath ? -1 : 1;
        }
    }

    private long examine() {
        if (lookahead == null) {
            lookahead = new Lookahead(goal, undirected, used, distancesToEnd, Math.max(0, stateWords - 1));
        }
        int tip = path[size - 1];
        int beyond = lookahead.beyond(tip, goal.most - size);
        limits[size] = beyond == 0 ? 0 : Math.min(limits[size], size + beyond);
        if (stateWords > 0 && limits[size] >= goal.wanted()) {
            int offset = size * stateWords;
            System.arraycopy(lookahead.region(), 0, states, offset, stateWords - 1);
            states[offset + stateWords - 1] = goal.exact ? ((long) size << Integer.SIZE) | tip : tip;
            int tooMany = failures.get(states, offset);
            if (tooMany > 0) {
                limits[size] = Math.min(limits[size], size + tooMany - 1);
            }
        }
        examined[size] = limits[size] >= goal.wanted();
        throttle.tested(lookahead.steps(), !examined[size]);
        return lookahead.steps() + 20;
    }
}
