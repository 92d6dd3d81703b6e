package narrowsieve.internal.path.clauses;

import java.util.ArrayDeque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.NestedRun;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.width.WidthMethod;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an undirected graph has a Hamiltonian cycle, which scores its number of vertices. It splits the graph
 * into {@link GraphPiece}s, and works on them in rotation, since any one may refute the whole. A piece of a wide graph
 * may be narrow, and then is often hard for clause learning, so the dynamic program gets turns on it too.
 *
 * <p>It wins in wide sparse graphs.
 */
public final class ClauseLearning implements Subsolver {
    private static final int STEPS_PER_ARC = 12;

    private final Run run;
    private final SplittableRandom random;
    private final int vertexCount;
    private final int mostForProgram;
    private final DoubleUnaryOperator programShare;
    private final Tour tour;
    private final ArrayDeque<GraphPiece> unsplit = new ArrayDeque<>();
    private final ArrayDeque<Work> unsolved = new ArrayDeque<>();
    private long tableBytes;

    /**
     * Unless {@code programOnWhole}, a dynamic program is taken to be at work on the whole graph already.
     *
     * @param programShare the program's turns for each of clause learning, by the steps that it expects to take
     */
    public ClauseLearning(Adjacency graph, boolean programOnWhole, DoubleUnaryOperator programShare, Run run) {
        this.run = run;
        this.programShare = programShare;
        random = run.random(MethodNames.CLAUSES);
        vertexCount = graph.vertexCount();
        mostForProgram = vertexCount - (programOnWhole ? 0 : 1);
        tour = new Tour(vertexCount);
        unsplit.add(GraphPiece.whole(graph));
    }

    @Override
    public void advance(Turn turn) {
        if (!unsplit.isEmpty()) {
            split(unsplit.pop(), turn.budget());
            return;
        }
        Work work = unsolved.remove();
        tableBytes -= work.tableBytes();
        NestedRun worked = work.next();
        worked.advance(
                turn.budget(), turn.budget().remaining(), turn.state().memoryBytes() / 2 / (unsolved.size() + 1));
        int[] cycle = worked.enough();
        if (cycle != null) {
            work.piece.solved(cycle, tour);
        } else if (worked.isSettled()) {
            turn.bounded(Scores.NONE, null);
        } else {
            unsolved.add(work);
            tableBytes += work.tableBytes();
        }
        turn.holds(tableBytes);
        if (cycle != null && unsolved.isEmpty()) {
            turn.found(vertexCount, tour.cycle());
        }
        turn.budget().spend(STEPS_PER_ARC);
    }

    private void split(GraphPiece piece, Budget budget) {
        List<GraphPiece> sides = piece.split(tour, random);
        unsplit.addAll(sides);
        if (sides.isEmpty()) {
            unsolved.add(new Work(piece));
        }
        budget.spend(STEPS_PER_ARC * (piece.graph().arcCount() + 1L));
    }

    private final class Work {
        private final GraphPiece piece;
        private final NestedRun search;
        private final @Nullable NestedRun program;
        /** The turns that the dynamic program is owed. */
        private double credit = 1;

        Work(GraphPiece piece) {
            this.piece = piece;
            Adjacency graph = piece.graph();
            int n = graph.vertexCount();
            search = new NestedRun(new ClauseSearch(graph, random), Target.atLeast(n));
            PathTask task = new PathTask(graph, true, PathTask.FREE, PathTask.FREE, n, null);
            program = n > mostForProgram
                    ? null
                    : new NestedRun(
                            new WidthMethod(task, Purpose.BEST, run.random(MethodNames.WIDTH)), Target.atLeast(n));
        }

        NestedRun next() {
            if (program == null || program.isOver()) {
                return search;
            }
            boolean isOwed = credit >= 1;
            credit += isOwed ? -1 : programShare.applyAsDouble(program.forecast());
            return isOwed ? program : search;
        }

        long tableBytes() {
            return search.tableBytes() + (program == null || program.isOver() ? 0 : program.tableBytes());
        }
    }
}
