package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.BreadthFirst;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.search.Throttle;
import org.jspecify.annotations.Nullable;

/**
 * The complete search for paths. It extends a path depth first, by Warnsdorff's rule or else by gain, and prunes by
 * {@link Lookahead}, {@link GainBounds} and {@link StateMemo}.
 *
 * <p>It wins on counts and lists in graphs too wide for the dynamic program.
 */
final class PathBacktracking extends CompleteSearch {
    private static final int GIVEN = -1;

    private final Adjacency graph;
    private final Adjacency reversed;
    private final long tableBytes;
    private final Adjacency undirected;
    private final IntUnaryOperator ceilings;
    private final boolean[] used;
    private final int[] freeDegrees;
    private final int[] distancesToEnd;
    private final @Nullable GainBounds gains;
    private final Throttle throttle;
    private final StateMemo memo;
    private final int[] path;

    /** By the path's size: bounds on the size and the score of its extensions, and its own score. */
    private final int[] limits;

    private final long[] gainLimits;
    private final long[] scores;

    /** By the path's size: where its untried choices start, whether it was examined, and the halves before them. */
    private final int[] choiceStarts;

    private final boolean[] examined;
    private final long[] earlierHalves;

    /** Each size's untried arcs, the best on top; for the empty path, vertices. Another worker has those that are {@link #GIVEN}. */
    private final int[] choices;

    private final long[] ranking;
    private @Nullable Lookahead lookahead;
    private int choiceCount;
    private int size;

    /** Up to this size, other workers have some of the path's extensions. So what lies beyond it cannot be remembered. */
    private int sharedSize;

    /** {@code ceilings} bounds the size of the paths that start at each vertex. */
    PathBacktracking(Goal goal, Adjacency reversed, IntUnaryOperator ceilings, long tableBytes) {
        super(goal);
        this.ceilings = ceilings;
        this.reversed = reversed;
        this.tableBytes = tableBytes;
        graph = goal.graph;
        undirected = graph.undirected();
        int n = graph.vertexCount();
        used = new boolean[n];
        freeDegrees = new int[n];
        Arrays.setAll(freeDegrees, undirected::degree);
        distancesToEnd = new int[n];
        if (goal.to != FREE) {
            BreadthFirst backwards = new BreadthFirst(reversed).from(goal.to);
            backwards.run(v -> true, v -> v != goal.from);
            Arrays.setAll(distancesToEnd, backwards::distance);
        }
        gains = goal.weighted ? new GainBounds(goal, reversed) : null;
        throttle = new Throttle(4L * graph.arcCount());
        memo = new StateMemo(goal, tableBytes);
        path = new int[n];
        limits = new int[n + 1];
        gainLimits = new long[n + 1];
        scores = new long[n + 1];
        choiceStarts = new int[n + 1];
        examined = new boolean[n + 1];
        earlierHalves = new long[goal.purpose == Purpose.BEST ? 0 : n + 1];
        choices = new int[n + graph.arcCount()];
        ranking = new long[graph.maxDegree()];
        limits[0] = goal.most;
        gainLimits[0] = gains == null ? Scores.UNBOUNDED : Scores.NONE;
        listStarts();
        for (int i = 0; gains != null && i < choiceCount; i++) {
            int v = choices[i];
            gainLimits[0] = Math.max(gainLimits[0], gainLimit(gains, v, 1, goal.task.vertexGain(v)));
        }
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

    @Override
    public boolean finished() {
        return size == 0 && choiceCount == 0;
    }

    @Override
    protected long bound() {
        return gainLimits[0];
    }

    @Override
    protected long tableBytes() {
        return memo.bytes();
    }

    @Override
    public int spareDepth() {
        for (int level = 0; level < size; level++) {
            boolean isOpen = limits[level] >= goal.wantedSize() && gainLimits[level] >= goal.wanted();
            for (int i = choiceStarts[level + 1] - 1; isOpen && i >= choiceStarts[level]; i--) {
                if (choices[i] != GIVEN) {
                    return level;
                }
            }
        }
        return NO_SPARE;
    }

    @Override
    CompleteSearch helper(Goal own) {
        return new PathBacktracking(own, reversed, ceilings, tableBytes);
    }

    @Override
    public void giveTo(CompleteSearch worker, Budget budget) {
        PathBacktracking idle = (PathBacktracking) worker;
        int level = spareDepth();
        while (idle.size > 0) {
            idle.mark(idle.path[--idle.size], false);
        }
        for (; idle.size < level; idle.size++) {
            idle.path[idle.size] = path[idle.size];
            idle.mark(path[idle.size], true);
            budget.charge(4L + 2L * undirected.degree(path[idle.size]));
        }
        System.arraycopy(limits, 0, idle.limits, 0, level + 1);
        System.arraycopy(gainLimits, 0, idle.gainLimits, 0, level + 1);
        System.arraycopy(scores, 0, idle.scores, 0, level + 1);
        Arrays.fill(idle.choiceStarts, 0, level + 1, 0);
        Arrays.fill(idle.examined, 0, level + 1, false);
        Arrays.fill(examined, 0, level + 1, false);
        idle.sharedSize = level;
        sharedSize = Math.max(sharedSize, level);
        int[] given = everyOther(choiceStarts[level], choiceStarts[level + 1], i -> choices[i] != GIVEN);
        for (idle.choiceCount = 0; idle.choiceCount < given.length; idle.choiceCount++) {
            idle.choices[idle.choiceCount] = choices[given[idle.choiceCount]];
            choices[given[idle.choiceCount]] = GIVEN;
        }
    }

    /** Examines, extends or shortens the path. */
    @Override
    public long step() {
        int untried = choiceCount - choiceStarts[size];
        if (size > 0 && (untried == 0 || isHopeless())) {
            return earning(retreat());
        }
        if (size > sharedSize && untried > 1 && !examined[size] && throttle.allows()) {
            return examine();
        }
        int choice = choices[--choiceCount];
        if (choice == GIVEN) {
            return 1;
        }
        int v = size == 0 ? choice : graph.head(choice);
        long score = scores[size] + goal.task.vertexGain(v) + (size == 0 ? 0 : goal.task.arcGain(choice));
        int limit = Math.min(limits[size], size + ceilings.applyAsInt(v));
        long gainLimit =
                gains == null ? gainLimits[0] : Math.min(gainLimits[size], gainLimit(gains, v, size + 1, score));
        return earning(
                limit < goal.wantedSize() || gainLimit < goal.wanted() ? 3 : advance(v, score, limit, gainLimit));
    }

    /** Bounds the solutions that start with the path and v, which make up this size and score. */
    private long gainLimit(GainBounds bounds, int v, int newSize, long score) {
        if (v == goal.to || newSize == goal.most) {
            return score;
        }
        return score + (goal.to == FREE && newSize >= goal.least ? Math.max(0, bounds.beyond(v)) : bounds.beyond(v));
    }

    private boolean isHopeless() {
        return limits[size] < goal.wantedSize() || gainLimits[size] < goal.wanted();
    }

    private long earning(long steps) {
        throttle.earn(steps);
        return steps;
    }

    private long advance(int v, long score, int limit, long gainLimit) {
        path[size++] = v;
        scores[size] = score;
        limits[size] = limit;
        gainLimits[size] = gainLimit;
        choiceStarts[size] = choiceCount;
        examined[size] = false;
        mark(v, true);
        int count = 0;
        boolean goesOnFreely = false;
        for (int arc = graph.start(v); v != goal.to && size < limit && arc < graph.end(v); arc++) {
            int w = graph.head(arc);
            if (!used[w] && size + distancesToEnd[w] < limit) {
                ranking[count++] = ((long) (gains == null ? promise(w) : promise(gains, arc)) << Integer.SIZE) | arc;
                goesOnFreely |= goal.task.vertexGain(w) + goal.task.arcGain(arc) > 0;
            }
        }
        Arrays.sort(ranking, 0, count);
        for (int i = 0; i < count; i++) {
            choices[choiceCount++] = (int) ranking[i];
        }
        long steps = 8 + 2L * undirected.degree(v) + 6L * count;
        boolean mayEnd = goal.to == FREE ? !goesOnFreely || goal.purpose != Purpose.BEST : v == goal.to;
        if (mayEnd && score >= goal.wanted()) {
            goal.offer(path, size, score);
            steps += goal.purpose == Purpose.COUNT ? 0 : size;
        }
        if (goal.purpose != Purpose.BEST) {
            earlierHalves[size] = goal.halves();
        }
        return steps;
    }

    /** Prefers a high ceiling, then few ways on, then a long way to the fixed last end. */
    private int promise(int v) {
        int shortfall = Math.max(0, goal.most - size - ceilings.applyAsInt(v));
        int waysOn = v == goal.to ? 0xFF : Math.min(freeDegrees[v], 0xFF);
        return shortfall > 0 ? -shortfall : ((0xFF - waysOn) << 20) | Math.min(distancesToEnd[v], 0xFFFFF);
    }

    /** Prefers a high gain, less the shortfall on the way to the end. A float's bits keep that order in an int. */
    private int promise(GainBounds bounds, int arc) {
        int v = graph.head(arc);
        long gain = goal.task.arcGain(arc) + goal.task.vertexGain(v) - bounds.shortfall(v);
        return Long.signum(gain) * Float.floatToIntBits((float) Math.abs(gain));
    }

    private long retreat() {
        if (examined[size]) {
            memo.leave(size, scores[size], goal.purpose == Purpose.BEST ? 0 : goal.halves() - earlierHalves[size]);
        }
        choiceCount = choiceStarts[size];
        int v = path[--size];
        sharedSize = Math.min(sharedSize, size);
        mark(v, false);
        return 4L + undirected.degree(v);
    }

    private void mark(int v, boolean onPath) {
        used[v] = onPath;
        if (gains != null) {
            gains.mark(v, onPath);
            return;
        }
        for (int arc = undirected.start(v); arc < undirected.end(v); arc++) {
            freeDegrees[undirected.head(arc)] += onPath ? -1 : 1;
        }
    }

    private long examine() {
        if (lookahead == null) {
            lookahead = new Lookahead(goal, undirected, used, distancesToEnd, gains, memo.regionWords());
        }
        int tip = path[size - 1];
        int beyond = lookahead.beyond(tip, goal.most - size);
        limits[size] = beyond == 0 ? 0 : Math.min(limits[size], size + beyond);
        if (gains != null) {
            gainLimits[size] = Math.min(gainLimits[size], scores[size] + gains.beyond(tip, lookahead.worth()));
        }
        if (!isHopeless()) {
            recall(memo.enter(lookahead.region(), tip, size, scores[size]));
        }
        examined[size] = !isHopeless();
        throttle.tested(lookahead.steps(), !examined[size]);
        return lookahead.steps() + 20;
    }

    private void recall(long stored) {
        if (goal.purpose != Purpose.BEST) {
            if (stored != StateMemo.UNKNOWN) {
                // Some choices may have been counted before the path was examined.
                goal.addHalves(stored - (goal.halves() - earlierHalves[size]));
                limits[size] = 0;
            }
        } else if (stored != StateMemo.UNKNOWN && gains == null) {
            limits[size] = (int) Math.min(limits[size], size + stored - 1);
        } else if (stored != StateMemo.UNKNOWN) {
            gainLimits[size] = Math.min(gainLimits[size], scores[size] + stored - 1);
        }
    }
}
