package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.graph.Subgraphs;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.reduce.ReducedTask;
import narrowsieve.internal.path.reduce.WantedSizes;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The complete search for cycles. It takes one vertex after another as the root, searches the paths from the root to a
 * copy of it, and then deletes it. High degrees go first, and for an exact size only the ball that can hold the cycle is
 * cut out, so short cycles take little time in a large sparse graph. With gains, {@link CycleBounds} put the best root
 * first, and delete the vertices that no wanted cycle can pass.
 */
final class CycleSearch extends CompleteSearch {
    /** Up to this size, walk bounds are all the pruning that pays. */
    private static final int SHORT = 8;

    private final Adjacency reversed;
    private final boolean byWalks;
    private final long tableBytes;
    private final Run run;
    private final CycleBalls balls;
    private final Subgraphs subgraphs;
    private final boolean[] deleted;

    /** The last is the next. */
    private final int[] roots;

    /** The roots that other workers have. Once there are any, the order of the roots must stay. */
    private final BitSet given = new BitSet();

    private int rootsLeft;
    private int verticesLeft;

    private @Nullable CompleteSearch paths;
    private IntUnaryOperator pathNumbers = v -> v;
    private long steps;
    private long stepsUntilBounds;
    private long bound = Scores.UNBOUNDED;

    CycleSearch(Goal goal, boolean byWalks, long tableBytes, Run run) {
        super(goal);
        this.byWalks = byWalks || (goal.exact && goal.most <= SHORT && goal.most < goal.graph.vertexCount() / 2);
        reversed = goal.graph.reversed();
        this.tableBytes = tableBytes;
        this.run = run;
        subgraphs = new Subgraphs(goal.graph);
        verticesLeft = goal.graph.vertexCount();
        deleted = new boolean[verticesLeft];
        balls = new CycleBalls(goal, reversed, deleted);
        roots = goal.from == FREE ? Groups.byDegree(goal.graph) : new int[] {goal.from};
        rootsLeft = roots.length;
    }

    @Override
    public boolean finished() {
        return paths == null && (rootsLeft == 0 || verticesLeft < goal.wantedSize());
    }

    @Override
    protected long bound() {
        return bound;
    }

    @Override
    protected long tableBytes() {
        return paths == null ? 0 : paths.tableBytes();
    }

    @Override
    public long step() {
        long taken = paths != null ? resume(paths.goal, paths) : isDueForBounds() ? rankRoots() : takeRoot();
        stepsUntilBounds -= taken;
        return taken;
    }

    @Override
    public int spareDepth() {
        long own = IntStream.range(0, verticesLeft < goal.wantedSize() ? 0 : rootsLeft)
                .filter(i -> !given.get(roots[rootsLeft - 1 - i]))
                .limit(2)
                .count();
        return own > (paths == null ? 1 : 0) ? 0 : paths == null ? NO_SPARE : paths.spareDepth();
    }

    @Override
    CompleteSearch helper(Goal own) {
        return new CycleSearch(own, byWalks, tableBytes, run);
    }

    @Override
    public void giveTo(CompleteSearch worker, Budget budget) {
        CycleSearch idle = (CycleSearch) worker;
        idle.bound = bound;
        if (spareDepth() > 0) {
            CompleteSearch search = Objects.requireNonNull(paths);
            CompleteSearch helper = search.helper(idle.open(search.goal.task, pathNumbers, search.goal.most));
            budget.charge(10L * search.goal.graph.arcCount());
            search.giveTo(helper, budget);
            idle.paths = helper;
            idle.rootsLeft = 0;
            return;
        }
        System.arraycopy(roots, 0, idle.roots, 0, rootsLeft);
        System.arraycopy(deleted, 0, idle.deleted, 0, deleted.length);
        idle.paths = null;
        idle.rootsLeft = rootsLeft;
        idle.verticesLeft = verticesLeft;
        idle.given.set(0, deleted.length);
        for (int place : everyOther(0, rootsLeft, i -> !given.get(roots[i]))) {
            given.set(roots[place]);
            idle.given.clear(roots[place]);
        }
        budget.charge(2L * deleted.length);
    }

    private boolean isDueForBounds() {
        // A directed cycle on two vertices steps straight back, which the bounds leave out.
        return byWalks
                && goal.weighted
                && goal.most > 2
                && goal.from == FREE
                && stepsUntilBounds <= 0
                && given.isEmpty();
    }

    private long rankRoots() {
        Budget budget = Budget.endless(run);
        long[] bounds = CycleBounds.of(goal.task, reversed, deleted, budget);
        int[] order = RankedArcs.falling(bounds);
        bound = bounds[order[0]];
        rootsLeft = 0;
        for (int i = order.length - 1; i >= 0; i--) {
            deleted[order[i]] |= bounds[order[i]] < goal.wanted();
            if (!deleted[order[i]]) {
                roots[rootsLeft++] = order[i];
            }
        }
        verticesLeft = rootsLeft;
        stepsUntilBounds = 3 * budget.spent();
        return budget.spent();
    }

    private long takeRoot() {
        steps = 20;
        int root = roots[--rootsLeft];
        if (!given.get(root)) {
            open(balls.around(root));
            steps += balls.steps();
        }
        deleted[root] = true;
        verticesLeft--;
        return steps;
    }

    private long resume(Goal part, PathSearch search) {
        part.want(goal.wantedWhenOpened());
        long before = part.halves();
        long taken = part.met() || search.finished() ? 1 : search.step();
        goal.addHalves(goal.purpose == Purpose.COUNT ? part.halves() - before : 0);
        if (part.met() || search.finished()) {
            paths = null;
        }
        return taken;
    }

    private void open(int[] vertices) {
        if (vertices.length < goal.wantedSize()) {
            return;
        }
        Adjacency ball = subgraphs.induced(vertices);
        for (int v : vertices) {
            steps += 10 + 4L * goal.graph.degree(v);
        }
        if (ball.edgeCount() < vertices.length) {
            return;
        }
        int[] originals = Arrays.copyOf(vertices, vertices.length + 1);
        originals[vertices.length] = vertices[0];
        PathTask task = splitAtRoot(ball, originals);
        steps += 200 + 20L * task.graph().arcCount();
        // The reductions have little to say of a cycle that is small beside its ball.
        if (byWalks || (goal.exact && goal.most < vertices.length / 4)) {
            start(task, v -> originals[v], v -> originals.length, originals.length);
            return;
        }
        Budget budget = Budget.endless(run);
        WantedSizes wanted = new WantedSizes(
                goal.wantedSize() + 1,
                goal.exact ? goal.most + 1 : Integer.MAX_VALUE,
                goal.purpose,
                goal.wantedSize() > SHORT);
        ReducedTask reduced = ReducedTask.of(task, wanted, budget);
        steps += budget.spent();
        if (reduced.refutation() == null) {
            start(
                    reduced.task(),
                    v -> originals[reduced.originals()[v]],
                    reduced::ceiling,
                    reduced.bound().vertices());
        }
    }

    /** The paths from vertex 0 to a new last vertex, which takes over the arcs into 0 but not its gain. */
    private PathTask splitAtRoot(Adjacency ball, int[] originals) {
        int copy = ball.vertexCount();
        int[] ends = ball.edgeEnds();
        if (ball.directed()) {
            for (int i = 1; i < ends.length; i += 2) {
                ends[i] = ends[i] == 0 ? copy : ends[i];
            }
        } else {
            int next = ends.length;
            ends = Arrays.copyOf(ends, next + 2 * ball.degree(0));
            for (int arc = ball.start(0); arc < ball.end(0); arc++) {
                ends[next++] = ball.head(arc);
                ends[next++] = copy;
            }
        }
        Adjacency split = Adjacency.of(copy + 1, ends, ball.directed());
        Gains gains = goal.task.gains();
        if (gains != null) {
            gains = gains.restricted(goal.graph, split, originals);
            gains.vertices()[copy] = 0;
        }
        return new PathTask(split, false, 0, copy, goal.exact ? goal.most + 1 : ANY, gains);
    }

    private void start(PathTask task, IntUnaryOperator numbers, IntUnaryOperator ceilings, int most) {
        paths = CompleteSearch.of(open(task, numbers, most), byWalks, ceilings, tableBytes, run);
    }

    /** The goal for the paths that stand for a root's cycles, whose vertices have these numbers here. */
    private Goal open(PathTask task, IntUnaryOperator numbers, int most) {
        pathNumbers = numbers;
        return goal.opened(task, most, (path, size, score) -> {
            int[] cycle = new int[size - 1];
            Arrays.setAll(cycle, i -> numbers.applyAsInt(path[i]));
            goal.offerOnce(cycle, cycle.length, goal.weighted ? score : score - 1);
        });
    }
}
