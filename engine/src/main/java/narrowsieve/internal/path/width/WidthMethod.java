package narrowsieve.internal.path.width;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Purpose;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.width.Planner;
import org.jspecify.annotations.Nullable;

/** The dynamic program as a method of the coordinator. It takes the paths of one vertex itself, which have no edge. */
final class WidthMethod implements Subsolver {
    /** Search settles most small tasks sooner than a tree can be planned. */
    private static final long DELAY_STEPS = 20_000;

    private static final long DELAY_STEPS_PER_ARC = 100;

    /** With more, it takes seconds just to learn that a graph is wide, as most such graphs are. */
    private static final int MANY_ARCS = 200_000;

    /** TableSizes of some seconds and of some minutes. The sooner the method expects to finish, the larger its share. */
    private static final double CHEAP = 2e9;

    private static final double DEAR = 3e10;

    private final PathTask task;
    private final Purpose purpose;
    private final Supplier<SplittableRandom> random;
    private @Nullable PlannedProgram program;
    private @Nullable String obstacle;
    private int nextSingle;
    private long singles;

    WidthMethod(PathTask task, Purpose purpose, Supplier<SplittableRandom> random) {
        this.task = task;
        this.purpose = purpose;
        this.random = random;
        obstacle = Planner.isTooDense(task.graph()) ? PlannedProgram.TOO_WIDE : null;
    }

    @Override
    public String name() {
        return MethodNames.WIDTH;
    }

    @Override
    public String description() {
        return "width: dynamic programming over a decomposition";
    }

    @Override
    public boolean needsMemory() {
        return obstacle == null;
    }

    @Override
    public Estimate estimate(PartState state) {
        if (obstacle != null) {
            return new Estimate.Idle(obstacle);
        }
        double work = program == null ? Double.POSITIVE_INFINITY : program.work();
        if (work == Double.POSITIVE_INFINITY) {
            int arcs = task.graph().arcCount();
            return Estimate.share(arcs < MANY_ARCS ? 2 : 0.25, DELAY_STEPS + DELAY_STEPS_PER_ARC * arcs);
        }
        return Estimate.share(work < CHEAP ? 8 : work < DEAR ? 2 : 0.25, 0);
    }

    @Override
    public void advance(Turn turn) {
        boolean onlySingles = task.size() == 1 || (task.to() != PathTask.FREE && task.from() == task.to());
        if (onlySingles || task.graph().arcCount() == 0) {
            finish(turn, BigInteger.ZERO);
        } else if (program != null) {
            work(program, turn);
        } else if (Planner.leastBytes(task.graph()) > turn.state().memoryBytes()) {
            obstacle = PlannedProgram.TOO_LARGE;
        } else {
            program = new PlannedProgram(task, purpose, flatScore(turn.wanted()), random.get());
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
        return purpose != Purpose.BEST && floor <= lowest ? floor : null;
    }

    private void work(PlannedProgram active, Turn turn) {
        while (turn.goesOn() && !active.finished() && obstacle == null) {
            active.advance(turn.wanted(), turn.state().memoryBytes(), turn.budget());
            obstacle = active.obstacle();
            int[] witness = purpose == Purpose.BEST ? active.nextWitness(turn.budget()) : null;
            if (witness != null) {
                turn.found(task.score(witness), witness);
            }
        }
        if (obstacle != null) {
            program = null;
        } else if (active.finished() && (purpose != Purpose.LIST || list(active, turn))) {
            finish(turn, active.count());
        }
    }

    /** Returns whether the list is at its end. */
    private static boolean list(PlannedProgram active, Turn turn) {
        while (turn.goesOn()) {
            int[] witness = active.nextWitness(turn.budget());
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
