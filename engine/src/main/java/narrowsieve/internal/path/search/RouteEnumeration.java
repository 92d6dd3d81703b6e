package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.ANY;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import narrowsieve.internal.coordinator.Purpose;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Counts or lists the solutions that reach a floor, depth first, in one reduced part after another. */
final class RouteEnumeration implements Subsolver {
    private final PathTask task;
    private final Purpose purpose;
    private final UnaryOperator<int[]> lift;
    private final boolean byWalks;
    private final Run run;
    private final List<int[]> listed = new ArrayList<>();
    private @Nullable Iterator<ReducedTask> parts;
    private @Nullable Goal goal;
    private @Nullable Search search;
    private BigInteger halves = BigInteger.ZERO;

    RouteEnumeration(PathTask task, Purpose purpose, boolean byWalks, UnaryOperator<int[]> lift, Run run) {
        this.task = task;
        this.purpose = purpose;
        this.lift = lift;
        this.byWalks = byWalks;
        this.run = run;
    }

    @Override
    public String name() {
        return MethodNames.SEARCH;
    }

    @Override
    public void advance(Turn turn) {
        if (parts == null) {
            long least = task.size() != ANY ? task.size() : task.gains() == null ? turn.wanted() : 0;
            int size = (int) Math.max(task.smallestSize(), least);
            WantedSizes demand = new WantedSizes(
                    size, task.size() != ANY, purpose, task.size() == ANY && size > task.smallestSize());
            parts = ReducedTask.parts(task, demand, turn.budget()).iterator();
        }
        try {
            while (turn.budget().remaining() > 0 && (search != null || parts.hasNext())) {
                if (goal == null || search == null) {
                    start(parts.next(), turn);
                } else {
                    search = resume(goal, search, turn) ? null : search;
                }
            }
        } finally {
            if (purpose == Purpose.COUNT) {
                turn.counted(halves.shiftRight(1));
            }
        }
        if (search == null && !parts.hasNext()) {
            turn.exhausted();
        }
    }

    private void start(ReducedTask part, Turn turn) {
        if (part.refutation() == null) {
            goal = new Goal(part.task(), purpose, turn.wanted(), part.bound().vertices(), (route, size, score) -> {
                listed.add(lift.apply(part.inOriginalNumbers(Arrays.copyOf(route, size))));
            });
            long bytes = turn.state().memoryBytes();
            search = SearchMethods.complete(
                    goal, byWalks && WalkBounds.bytes(part.task()) <= bytes, part::ceiling, bytes, run);
        }
        turn.budget().spend(20L + 4L * part.task().graph().arcCount());
    }

    /** Returns whether the part is done. */
    private boolean resume(Goal part, Search depthFirst, Turn turn) {
        long before = part.halves();
        try {
            while (turn.budget().remaining() > 0 && !depthFirst.finished()) {
                long steps = depthFirst.step();
                for (int i = 0; i < listed.size(); i++) {
                    turn.listed(listed.get(i));
                }
                listed.clear();
                turn.budget().spend(steps);
            }
        } finally {
            halves = halves.add(BigInteger.valueOf(part.halves() - before));
        }
        return depthFirst.finished();
    }
}
