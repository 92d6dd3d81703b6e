package narrowsieve.internal.path.clauses;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.clauses.ClauseSearch.Status;
import narrowsieve.internal.path.width.WidthMethods;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Splits a graph into {@link GraphPiece}s, and works on them in rotation, since any one may refute the whole. A piece of a wide
 * graph may be narrow, and then is often hard for clause learning, so the dynamic program gets turns on it too.
 */
final class Pieces {
    private static final int STEPS_PER_ARC = 12;

    private final Run run;
    private final SplittableRandom random;
    private final int mostForProgram;
    private final Tour tour;
    private final ArrayDeque<GraphPiece> unsplit = new ArrayDeque<>();
    private final ArrayDeque<Work> unsolved = new ArrayDeque<>();

    /** Unless {@code programOnWhole}, a dynamic program is taken to be at work on the whole graph already. */
    Pieces(Adjacency graph, boolean programOnWhole, Run run) {
        this.run = run;
        random = run.random(MethodNames.CLAUSES);
        mostForProgram = graph.vertexCount() - (programOnWhole ? 0 : 1);
        tour = new Tour(graph.vertexCount());
        unsplit.add(GraphPiece.whole(graph));
    }

    Status advance(Budget budget, long memory) {
        while (!unsplit.isEmpty() || !unsolved.isEmpty()) {
            if (budget.remaining() == 0) {
                return Status.RUNNING;
            }
            if (!unsplit.isEmpty()) {
                GraphPiece piece = unsplit.pop();
                List<GraphPiece> sides = piece.split(tour, random);
                unsplit.addAll(sides);
                if (sides.isEmpty()) {
                    unsolved.add(new Work(piece));
                }
                budget.spend((long) STEPS_PER_ARC * piece.graph().arcCount());
                continue;
            }
            Work work = unsolved.remove();
            Status status = work.advance(budget, memory / (unsolved.size() + 1));
            if (status == Status.REFUTED) {
                return status;
            }
            if (status == Status.RUNNING) {
                unsolved.add(work);
            }
        }
        return Status.FOUND;
    }

    int[] cycle() {
        return tour.cycle();
    }

    private final class Work {
        private final GraphPiece piece;
        private final ClauseSearch search;
        private final @Nullable Subsolver program;

        /** The turns that the dynamic program is owed. */
        private double credit = 1;

        Work(GraphPiece piece) {
            this.piece = piece;
            Adjacency graph = piece.graph();
            search = new ClauseSearch(graph, random);
            PathTask task = new PathTask(graph, true, PathTask.FREE, PathTask.FREE, graph.vertexCount(), null);
            program = graph.vertexCount() > mostForProgram
                    ? null
                    : WidthMethods.solvers(task, run).get(0);
        }

        Status advance(Budget budget, long memory) {
            int n = piece.graph().vertexCount();
            PartState state = new PartState(null, n, n, n, 0, memory / 2, 0, 0, Map.of());
            if (program != null && program.estimate(state) instanceof Estimate.Open open) {
                if (credit >= 1) {
                    credit--;
                    Turn turn = new Turn(state, budget);
                    program.advance(turn);
                    return conclude(turn);
                }
                credit += open.share();
            }
            // The clauses' array is there three times while it doubles.
            Status status = search.advance(budget, memory / 6);
            if (status == Status.FOUND) {
                piece.solved(search.cycle(), tour);
            }
            return status;
        }

        private Status conclude(Turn turn) {
            for (Finding finding : turn.findings()) {
                if (finding instanceof Finding.Solution solution && solution.witness() != null) {
                    piece.solved(solution.witness(), tour);
                    return Status.FOUND;
                }
            }
            return turn.findings().stream()
                            .anyMatch(
                                    finding -> finding instanceof Finding.Bound bound && bound.score() < turn.wanted())
                    ? Status.REFUTED
                    : Status.RUNNING;
        }
    }
}
