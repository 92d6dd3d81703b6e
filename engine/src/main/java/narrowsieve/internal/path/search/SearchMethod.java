package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.function.Function;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Purpose;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.MethodNames;
import org.jspecify.annotations.Nullable;

/** A {@link Search} for the best solution, as a method of the coordinator. It is set up in its first turn. */
final class SearchMethod implements Subsolver {
    private static final long SMALL_TABLE_BYTES = 16 << 20;
    private static final long LEAST_PATIENCE = 8_000_000;

    @FunctionalInterface
    interface Maker {
        Search make(Goal goal, PartState state);
    }

    private final String description;
    private final ReducedTask reduced;
    private final boolean ignoresGains;
    private final Function<PartState, Estimate> estimates;
    private final Maker maker;
    private @Nullable Goal goal;
    private @Nullable Search search;
    private int @Nullable [] found;
    private boolean finished;
    private boolean needsMemory;
    private double fadedFactor = 1;
    private long steps;
    private long stepsAtLastFind;

    /** One that {@code ignoresGains} serves a weighted task of exact size only until some solution is known. */
    SearchMethod(
            String description,
            ReducedTask reduced,
            boolean ignoresGains,
            Function<PartState, Estimate> estimates,
            Maker maker) {
        this.description = description;
        this.reduced = reduced;
        this.ignoresGains = ignoresGains && reduced.task().gains() != null;
        this.estimates = estimates;
        this.maker = maker;
    }

    @Override
    public String name() {
        return MethodNames.SEARCH;
    }

    @Override
    public String description() {
        return MethodNames.SEARCH + ": " + description;
    }

    /** Marks it as living on large tables, if they are so. */
    SearchMethod withTables(long bytes) {
        needsMemory = bytes > SMALL_TABLE_BYTES;
        return this;
    }

    /** Makes it a heuristic whose share is multiplied by this once it has failed for longer than it was of use. */
    SearchMethod fadingTo(double factor) {
        fadedFactor = factor;
        return this;
    }

    @Override
    public boolean needsMemory() {
        return needsMemory;
    }

    @Override
    public Estimate estimate(PartState state) {
        Estimate estimate = finished || (ignoresGains && state.best() != null) ? Estimate.IDLE : estimates.apply(state);
        boolean faded = steps > LEAST_PATIENCE + 2 * stepsAtLastFind;
        return faded && estimate instanceof Estimate.Open open
                ? Estimate.share(fadedFactor * open.share(), 0)
                : estimate;
    }

    @Override
    public void advance(Turn turn) {
        PartState state = turn.state();
        if (goal == null || search == null) {
            PathTask task = ignoresGains ? reduced.task().withGains(null) : reduced.task();
            // The state's bound may rest on a sieve. A proof can use it only where longer paths hold shorter ones.
            boolean mayCut = reduced.task().gains() == null && !task.cycle() && task.to() == FREE;
            int most = reduced.bound().vertices();
            goal = new Goal(
                    task,
                    Purpose.BEST,
                    ignoresGains ? Scores.ANY : turn.wanted(),
                    mayCut ? (int) Math.min(most, state.most()) : most,
                    (route, size, score) -> found = Arrays.copyOf(route, size));
            search = maker.make(goal, state);
            turn.budget().charge(4L * (task.graph().vertexCount() + task.graph().arcCount()));
        }
        if (!ignoresGains) {
            goal.want(turn.wanted(), state.unfound());
        }
        Finding.Solution best = state.best();
        if (best != null && best.witness() != null) {
            search.learn(best.score(), best.witness());
        }
        try {
            Budget budget = turn.budget();
            long most = ignoresGains ? Scores.UNBOUNDED : state.most();
            while (budget.remaining() > 0 && goal.wanted() <= most && !goal.met() && !search.finished()) {
                budget.spend(search.step());
            }
        } finally {
            steps += turn.budget().spent();
            if (found != null) {
                stepsAtLastFind = steps;
                turn.found(reduced.task().score(found), found);
                found = null;
            }
        }
        finished = search.finished() || goal.met();
        report(search.bound(), goal, turn);
        if (finished) {
            search = null;
        }
    }

    private void report(long bound, Goal own, Turn turn) {
        if (own.met()) {
            return;
        }
        if (bound < own.least && ignoresGains) {
            turn.exhausted();
        } else if (bound < turn.state().most() && !ignoresGains) {
            turn.bounded(Math.max(bound, turn.wanted() - 1), null);
        }
    }
}
