package narrowsieve.internal.path.heuristics;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import narrowsieve.internal.graph.BreadthFirst;
import narrowsieve.internal.graph.Subgraphs;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.NestedRun;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.path.Closure;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.search.Goal;
import narrowsieve.internal.path.search.PathSearch;
import narrowsieve.internal.path.width.WidthMethod;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;

/**
 * Improves the best solution by solving one {@link Window} after another exactly, with the dynamic program. A window is a
 * ball round a random vertex, as large as the program can manage quickly.
 *
 * <p>It wins at a time limit, in mazes and power grids.
 */
public final class WindowSearch extends PathSearch {
    private static final long STEPS_PER_WINDOW = 1_500_000;
    private static final int SMALLEST = 16;

    private final long memoryBytes;
    private final Run run;
    private final SplittableRandom random;
    private final BreadthFirst ball;
    private final Subgraphs subgraphs;
    private final int[] numbers;
    private int[] best = {};
    private long bestScore = Scores.NONE;
    private int size = 4 * SMALLEST;

    public WindowSearch(Goal goal, long memoryBytes, Run run) {
        super(goal);
        this.memoryBytes = memoryBytes;
        this.run = run;
        random = run.random("windows");
        ball = new BreadthFirst(goal.graph.undirected());
        subgraphs = new Subgraphs(goal.graph);
        numbers = new int[goal.graph.vertexCount()];
        Arrays.fill(numbers, -1);
    }

    @Override
    protected void learn(long score, int[] route) {
        if (score > bestScore) {
            bestScore = score;
            best = route;
        }
    }

    @Override
    public long step() {
        ball.clear();
        ball.from(best[random.nextInt(best.length)]);
        long steps = 4L * best.length + 10 * ball.run(v -> ball.reachedCount() < size, v -> ball.reachedCount() < size);
        int[] vertices = ball.order();
        for (int i = 0; i < vertices.length; i++) {
            numbers[vertices[i]] = i;
        }
        Budget budget = new Budget(run, STEPS_PER_WINDOW);
        if (Arrays.stream(best).filter(v -> numbers[v] >= 0).count() > 1) {
            solve(new Window(goal.task, turned(), vertices, numbers, subgraphs), budget);
        }
        for (int v : vertices) {
            numbers[v] = -1;
        }
        return steps + budget.spent();
    }

    /** A cycle is cut open where it is to stay as it is: at its fixed vertex, or else anywhere. */
    private int[] turned() {
        if (!goal.task.cycle()) {
            return best;
        }
        return Closure.startingAt(goal.from == PathTask.FREE ? best[random.nextInt(best.length)] : goal.from, best);
    }

    private void solve(Window window, Budget budget) {
        NestedRun attempt = new NestedRun(
                new WidthMethod(window.task(), Purpose.BEST, random), new Target(window.score() + 1, Scores.UNBOUNDED));
        attempt.advance(budget, STEPS_PER_WINDOW, memoryBytes);
        Finding.Solution better = attempt.best();
        int[] route = better == null ? null : window.expand(Objects.requireNonNull(better.witness()));
        if (route != null && route.length >= goal.least) {
            learn(goal.task.score(route), route);
            goal.offer(route, route.length, bestScore);
        }
        size = attempt.isSettled() ? Math.min(numbers.length, size + size / 16) : Math.max(SMALLEST, size - size / 4);
    }
}
