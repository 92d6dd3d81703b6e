package narrowsieve.internal.path.clauses;

import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Finds one path or cycle through all vertices, or proves that there is none. It ignores gains. */
final class ClauseMethod implements Subsolver {
    /** Plain search settles most small tasks sooner than this method is set up. */
    private static final long DELAY_STEPS = 20_000;

    private static final long DELAY_STEPS_PER_ARC = 100;

    /** It settles most of what it can within some seconds. Until then it gets a core, if all vertices are asked for. */
    private static final long PROMISING_STEPS = 2_000_000_000;

    /** With more, each step misses the cache, and each restart takes seconds. */
    private static final long MANY_ARCS = 2_000_000;

    private static final long SET_UP_STEPS_PER_ARC = 20;
    private static final long BYTES_PER_ARC = 100;

    private final PathTask task;
    private final boolean viaCycle;
    private final Run run;
    private @Nullable CycleForm form;
    private @Nullable Pieces pieces;
    private boolean over;

    /**
     * Makes a method that may go by way of a cycle.
     *
     * @param viaCycle whether to find a path with a free end by opening a cycle. That can refute nothing, but it keeps
     *     the small cuts that an apex would bridge.
     */
    ClauseMethod(PathTask task, boolean viaCycle, Run run) {
        this.task = task;
        this.viaCycle = viaCycle;
        this.run = run;
    }

    @Override
    public String name() {
        return MethodNames.CLAUSES;
    }

    @Override
    public String description() {
        return viaCycle ? "clauses: clause learning, for a cycle to open" : "clauses: clause learning";
    }

    @Override
    public Estimate estimate(PartState state) {
        boolean useful = task.gains() == null ? state.most() >= task.graph().vertexCount() : state.best() == null;
        if (over || !useful) {
            return Estimate.IDLE;
        }
        if (pieces == null && BYTES_PER_ARC * arcs() > state.memoryBytes()) {
            return new Estimate.Idle("clause learning would exceed the memory limit");
        }
        if (arcs() > MANY_ARCS) {
            return Estimate.share(task.size() == PathTask.ANY ? 0.1 : 0.5, 5 * DELAY_STEPS_PER_ARC * arcs());
        }
        double share = (task.size() == PathTask.ANY ? 2 : 8) * (state.steps() < PROMISING_STEPS ? 1 : 0.25);
        return Estimate.share(share, DELAY_STEPS + DELAY_STEPS_PER_ARC * arcs());
    }

    @Override
    public void advance(Turn turn) {
        if (form == null || pieces == null) {
            form = new CycleForm(viaCycle ? closed() : task);
            pieces = new Pieces(form.graph(), viaCycle, run);
            turn.budget().spend(SET_UP_STEPS_PER_ARC * arcs());
        }
        ClauseSearch.Status status = pieces.advance(turn.budget(), turn.state().memoryBytes() - BYTES_PER_ARC * arcs());
        over = status != ClauseSearch.Status.RUNNING;
        if (status == ClauseSearch.Status.FOUND) {
            int[] route = form.witness(pieces.cycle());
            int[] witness = viaCycle ? opened(route) : route;
            turn.found(task.score(witness), witness);
        } else if (status == ClauseSearch.Status.REFUTED && !viaCycle) {
            turn.bounded(task.size() == PathTask.ANY ? task.graph().vertexCount() - 1 : Scores.NONE, null);
        }
    }

    private PathTask closed() {
        return new PathTask(task.graph(), true, PathTask.FREE, PathTask.FREE, task.size(), null);
    }

    private int[] opened(int[] cycle) {
        int n = cycle.length;
        int first = IntStream.range(0, n)
                .filter(i -> cycle[i] == task.from() || cycle[(i + n - 1) % n] == task.to())
                .findFirst()
                .orElse(0);
        return IntStream.range(0, n).map(i -> cycle[(first + i) % n]).toArray();
    }

    /** Of the graph that is searched, roughly. */
    private long arcs() {
        return task.graph().arcCount() + 2L * task.graph().vertexCount();
    }
}
