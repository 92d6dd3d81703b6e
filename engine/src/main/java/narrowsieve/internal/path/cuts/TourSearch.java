package narrowsieve.internal.path.cuts;

import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.lp.BranchAndCut;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Team;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Branch and cut on one task. Solutions too short to be tours are tried first, one by one.
 *
 * <p>It wins at proving optima in networks, and on tours.
 */
public final class TourSearch implements Subsolver {
    private final PathTask task;
    private final Purpose purpose;
    private final Run run;
    private @Nullable Subsolver tree;

    public TourSearch(PathTask task, Purpose purpose, Run run) {
        this.purpose = purpose;
        this.task = task;
        this.run = run;
    }

    /** The linear program's rows before any cut. */
    public static long rows(PathTask task) {
        return task.graph().vertexCount() * (task.graph().directed() ? 2L : 1L);
    }

    public static long columns(PathTask task) {
        return task.graph().vertexCount() + task.graph().edgeCount() + (task.cycle() ? 0 : rows(task));
    }

    public static long bytes(PathTask task) {
        return BranchAndCut.bytes(columns(task), rows(task), 2 * columns(task)) + 120 * columns(task);
    }

    @Override
    public void advance(Turn turn) {
        if (tree == null) {
            reportShortSolutions(turn);
            if (!mayHaveTours()) {
                turn.exhausted();
                return;
            }
            Circuit circuit = new Circuit(task);
            turn.budget().spend(100L * circuit.gains.length);
            SplittableRandom random = run.random("cuts");
            tree = new Team<>(
                    new BranchAndCut(
                            circuit.gains, circuit.rows(), new TourFormulation(circuit, random), purpose, random),
                    run);
        }
        tree.advance(turn);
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
                if (graph.hasArc(graph.head(arc), v) && (task.from() == v || v < graph.head(arc))) {
                    offer(turn, v, graph.head(arc));
                }
            }
        }
    }

    private boolean allowsSize(int size) {
        return task.size() == PathTask.ANY || task.size() == size;
    }

    private void offer(Turn turn, int... witness) {
        if (task.score(witness) < turn.wanted()) {
            return;
        }
        if (purpose == Purpose.BEST) {
            turn.found(task.score(witness), witness);
        } else {
            turn.listed(witness);
        }
    }
}
