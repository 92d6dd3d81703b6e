package narrowsieve.internal.path.width;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.width.Planner;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic program as a method of the coordinator. It takes the paths of one vertex itself, which have no edge.
 *
 * <p>It wins in mazes, meshes and chains of gadgets.
 */
public final class WidthMethod implements Subsolver {

    private final PathTask task;
    private final Purpose purpose;
    private final SplittableRandom random;
    private @Nullable PlannedProgram program;

    private int nextSingle;
    private long singles;

    public WidthMethod(PathTask task, Purpose purpose, SplittableRandom random) {
        this.task = task;
        this.purpose = purpose;
        this.random = random;
    }

    @Override
    public void advance(Turn turn) {
        boolean onlySingles = task.size() == 1 || (task.to() != PathTask.FREE && task.from() == task.to());
        if (onlySingles || task.graph().arcCount() == 0) {
            finish(turn, BigInteger.ZERO);
        } else if (program != null) {
            work(program, turn);
        } else if (Planner.isTooDense(task.graph())) {
            turn.giveUp(PlannedProgram.TOO_WIDE);
        } else {
            program = new PlannedProgram(task, purpose, flatScore(turn.wanted()), random);
            turn.budget().spend(10L * (task.graph().vertexCount() + task.graph().arcCount()));
            work(program, turn);
        }
    }

    /** A score that stands for that of every solution, if their differences do not matter. */
    private @Nullable Long flatScore(long floor) {
        Gains gains = task.gains();
        if (gains == null && task.size() != PathTask.ANY) {
            return (long) task.size();
        }
        long lowest = Math.max(2, task.smallestSize());
        if (gains != null) {
            lowest = LongStream.concat(Arrays.stream(gains.vertices()), Arrays.stream(gains.arcs()))
                    .filter(gain -> gain < 0)
                    .sum();
        }
        // The floor of a list with gains may rise.
        boolean isFixed = purpose == Purpose.COUNT || (purpose == Purpose.LIST && gains == null);
        return isFixed && floor <= lowest ? floor : null;
    }

    private void work(PlannedProgram active, Turn turn) {
        while (turn.goesOn() && !active.finished() && active.obstacle() == null) {
            active.advance(turn.wanted(), turn.state().bound(), turn.state().memoryBytes(), turn.hands());
            int[] witness = purpose == Purpose.BEST ? active.nextWitness(turn.wanted(), turn.budget()) : null;
            if (witness != null) {
                turn.found(task.score(witness), witness);
            }
        }
        turn.holds(active.tableBytes());
        turn.expects(active.work());
        turn.couldUse(active.usefulHands());
        String obstacle = active.obstacle();
        if (obstacle != null) {
            program = null;
            turn.giveUp(obstacle);
        } else if (active.finished() && (purpose != Purpose.LIST || list(active, turn))) {
            finish(turn, active.count());
        }
    }

    /** Returns whether the list is at its end. */
    private static boolean list(PlannedProgram active, Turn turn) {
        while (turn.goesOn()) {
            int[] witness = active.nextWitness(turn.wanted(), turn.budget());
            if (witness == null) {
                return true;
            }
            turn.listed(witness);
        }
        return false;
    }

    /** The single vertices come last, since a lister that has started must be sure to finish. */
    private void finish(Turn turn, BigInteger longer) {
        boolean allowed = !task.cycle() && (task.size() == PathTask.ANY || task.size() == 1);
        while (allowed && nextSingle < task.graph().vertexCount()) {
            int v = nextSingle++;
            boolean fits = (task.from() == PathTask.FREE || task.from() == v)
                    && (task.to() == PathTask.FREE || task.to() == v);
            if (fits && task.vertexGain(v) >= turn.wanted()) {
                switch (purpose) {
                    case BEST -> turn.found(task.vertexGain(v), new int[] {v});
                    case COUNT -> singles++;
                    case LIST -> turn.listed(new int[] {v});
                }
                if (purpose == Purpose.LIST && !turn.goesOn()) {
                    return;
                }
            }
        }
        if (purpose == Purpose.COUNT) {
            turn.counted(longer.add(BigInteger.valueOf(singles)));
        }
        turn.exhausted();
    }
}
