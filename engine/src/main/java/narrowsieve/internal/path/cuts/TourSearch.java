package narrowsieve.internal.path.cuts;

import java.util.SplittableRandom;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.lp.BranchAndCut;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Branch and cut on one task. Solutions too short to be tours are tried first, one by one. */
final class TourSearch implements Subsolver {
    private static final double LEAST_SHARE = 0.25;
    private static final double PATIENCE = 1e8;
    private static final int FEW_VERTICES = 40;

    private record Started(Circuit circuit, TourFormulation formulation, BranchAndCut search) {}

    private final PathTask task;
    private final Run run;
    private @Nullable Started started;
    private long reportedBound = Long.MAX_VALUE;
    private long suggestedScore = Long.MIN_VALUE;
    /** The steps since it last found a solution or lowered its bound. */
    private long idleSteps;

    TourSearch(PathTask task, Run run) {
        this.task = task;
        this.run = run;
    }

    @Override
    public String name() {
        return MethodNames.CUTS;
    }

    @Override
    public String description() {
        return MethodNames.CUTS + ": branch and cut";
    }

    @Override
    public Estimate estimate(PartState state) {
        Adjacency graph = task.graph();
        long rows = graph.vertexCount() * (graph.directed() ? 2L : 1L);
        long columns = graph.vertexCount() + graph.edgeCount() + (task.cycle() ? 0 : rows);
        if (started == null && BranchAndCut.bytes(columns, rows, 2 * columns) + 120 * columns > state.memoryBytes()) {
            return new Estimate.Idle("the linear program does not fit in the memory limit");
        }
        // The first relaxation takes about a pivot for each row. Whatever is quicker than that should finish first.
        double rootSteps = 100.0 * columns + (double) rows * rows;
        double share = Math.max(LEAST_SHARE, firstShare(state) / (1 + idleSteps / (PATIENCE + 10 * rootSteps)));
        return Estimate.share(share, (long) (100_000 + rootSteps / 4));
    }

    /**
     * The relaxation is usually tight if the size is free. It adds little to a search for a few vertices, and nothing
     * bounds a search for all of them without gains.
     */
    private double firstShare(PartState state) {
        int n = task.graph().vertexCount();
        boolean spanning = task.gains() == null && state.wanted() >= n;
        return spanning ? 1 : task.size() == PathTask.ANY ? 8 : task.size() > FEW_VERTICES ? 3 : 0.5;
    }

    @Override
    public void advance(Turn turn) {
        if (started == null) {
            reportShortSolutions(turn);
            if (!mayHaveTours()) {
                turn.exhausted();
                return;
            }
            started = start(turn);
        }
        BranchAndCut search = started.search;
        search.want(turn.wanted());
        Finding.Solution best = turn.state().best();
        if (best != null && best.witness() != null && best.score() > suggestedScore) {
            suggestedScore = best.score();
            started.formulation.suggest(best.witness(), best.score());
        }
        boolean over;
        do {
            over = search.advance(turn.budget());
            int[] columns = search.takeSolution();
            if (columns != null) {
                int[] witness = started.circuit.witnessOf(columns);
                turn.found(task.score(witness), witness);
            }
        } while (!over && turn.goesOn());
        long bound = over ? turn.wanted() - 1 : search.bound();
        if (bound < reportedBound) {
            reportedBound = bound;
            turn.bounded(bound, null);
        }
        idleSteps = turn.findings().isEmpty() ? idleSteps + turn.budget().spent() : 0;
    }

    private Started start(Turn turn) {
        Circuit circuit = new Circuit(task);
        turn.budget().spend(100L * circuit.gains.length);
        SplittableRandom random = run.random(MethodNames.CUTS);
        TourFormulation formulation = new TourFormulation(circuit, random);
        long memory = turn.state().memoryBytes();
        return new Started(
                circuit, formulation, new BranchAndCut(circuit.gains, circuit.rows(), formulation, memory, random));
    }

    private boolean mayHaveTours() {
        int least = task.cycle() ? 3 : 2;
        boolean endsMeet = task.from() != PathTask.FREE && task.from() == task.to();
        int n = task.graph().vertexCount();
        return !endsMeet && n >= least && (task.size() == PathTask.ANY || (task.size() >= least && task.size() <= n));
    }

    /** Paths of one vertex, and directed cycles of two. */
    private void reportShortSolutions(Turn turn) {
        Adjacency graph = task.graph();
        boolean singles = !task.cycle() && allowsSize(1);
        boolean pairs = task.cycle() && graph.directed() && allowsSize(2);
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (task.from() != PathTask.FREE && task.from() != v) {
                continue;
            }
            if (singles && (task.to() == PathTask.FREE || task.to() == v)) {
                offer(turn, v);
            }
            for (int arc = graph.start(v); pairs && arc < graph.end(v); arc++) {
                if (graph.hasArc(graph.head(arc), v)) {
                    offer(turn, v, graph.head(arc));
                }
            }
        }
    }

    private boolean allowsSize(int size) {
        return task.size() == PathTask.ANY || task.size() == size;
    }

    private void offer(Turn turn, int... witness) {
        if (task.score(witness) >= turn.wanted()) {
            turn.found(task.score(witness), witness);
        }
    }
}
