package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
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
final class CycleSearch extends PathSearch {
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

    private int rootsLeft;
    private int verticesLeft;
    private @Nullable Goal opened;
    private @Nullable PathSearch paths;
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
        long taken =
                paths != null && opened != null ? resume(opened, paths) : isDueForBounds() ? rankRoots() : takeRoot();
        stepsUntilBounds -= taken;
        return taken;
    }

    private boolean isDueForBounds() {
        // A directed cycle on two vertices steps straight back, which the bounds leave out.
        return byWalks && goal.weighted && goal.most > 2 && goal.from == FREE && stepsUntilBounds <= 0;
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
        open(balls.around(root));
        steps += balls.steps();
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

    private void start(PathTask task, IntUnaryOperator originals, IntUnaryOperator ceilings, int most) {
        opened = goal.opened(task, most, (path, size, score) -> {
            int[] cycle = new int[size - 1];
            Arrays.setAll(cycle, i -> originals.applyAsInt(path[i]));
            goal.offerOnce(cycle, cycle.length, goal.weighted ? score : score - 1);
        });
        paths = complete(opened, byWalks, ceilings, tableBytes, run);
    }
}
