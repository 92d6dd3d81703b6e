package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathQuestion.FREE;

import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.Locality;
import org.jspecify.annotations.Nullable;

/** Runs the searches on a kernel in turns, always the one that has had the fewest steps. */
final class PathPortfolio {
    private static final int TURN = 5000;

    /** The Hamiltonian search reads every vertex at each guess. */
    private static final int MOST_HAMILTONIAN_VERTICES = 20_000;

    private final Goal goal;
    private final int weight;
    private final SplittableRandom random;
    private final RotationSearch rotations;
    private final PathBacktracking backtracking;
    private @Nullable HamiltonianSearch hamiltonian;
    private boolean mayBeHamiltonian;
    private long rotationSteps;
    private long backtrackingSteps;
    private long hamiltonianSteps;

    PathPortfolio(Goal goal, PathKernel kernel, Run run) {
        this.goal = goal;
        weight = Locality.stepWeight(goal.graph.vertexCount());
        Adjacency reversed = goal.graph.reversed();
        random = run.random("path search");
        rotations = new RotationSearch(goal, reversed, kernel::ceiling, random);
        backtracking = new PathBacktracking(goal, reversed, kernel::ceiling, run.memoryLimit() / 8);
        int n = goal.graph.vertexCount();
        mayBeHamiltonian = goal.most == n && n <= MOST_HAMILTONIAN_VERTICES;
        hamiltonianSteps = 10L * goal.graph.arcCount();
        offerShortestPath(kernel);
    }

    /** A shortest path is a start for the others to beat. Between the farthest vertices of a tree, it is the longest. */
    private void offerShortestPath(PathKernel kernel) {
        int start = goal.from;
        if (start == FREE) {
            start = 0;
            for (int v = 0; v < goal.graph.vertexCount(); v++) {
                start = kernel.ceiling(v) > kernel.ceiling(start) ? v : start;
            }
            start = goal.graph.directed() ? start : new Distances(goal.graph, start, FREE).farthest();
        }
        Distances distances = new Distances(goal.graph, start, goal.to);
        int end = goal.to == FREE ? distances.farthest() : goal.to;
        if (distances.of(end) != Distances.UNREACHABLE) {
            goal.offer(distances.pathTo(end), distances.of(end) + 1);
        }
    }

    /** Whether the goal is met, or no path is left that it wants. */
    boolean finished() {
        int n = goal.graph.vertexCount();
        return goal.met()
                || backtracking.exhausted()
                || (hamiltonian != null && hamiltonian.exhausted() && goal.wanted() == n);
    }

    void takeTurn(Budget budget) {
        long before = budget.spent();
        long until = before + TURN;
        if (mayBeHamiltonian && hamiltonianSteps < Math.min(rotationSteps, backtrackingSteps)) {
            if (hamiltonian == null) {
                hamiltonian = new HamiltonianSearch(goal, random);
            }
            while (!goal.met() && !hamiltonian.exhausted() && budget.spent() < until) {
                budget.spend(hamiltonian.step());
            }
            mayBeHamiltonian = !hamiltonian.exhausted();
            hamiltonianSteps += budget.spent() - before;
        } else if (rotationSteps < backtrackingSteps) {
            while (!goal.met() && budget.spent() < until) {
                budget.spend(weight * rotations.step());
            }
            rotationSteps += budget.spent() - before;
        } else {
            while (!goal.met() && !backtracking.exhausted() && budget.spent() < until) {
                budget.spend(weight * backtracking.step());
            }
            backtrackingSteps += budget.spent() - before;
        }
    }
}
