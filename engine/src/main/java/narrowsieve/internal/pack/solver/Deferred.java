package narrowsieve.internal.pack.solver;

import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;

/** A sieve that is not even planned until search has had about as many steps as that takes on a large family. */
final class Deferred implements Subsolver {
    private static final long PLANNING_STEPS = 500;

    private final Subsolver sieve;
    private final long delay;
    private boolean due;

    Deferred(Subsolver sieve, long total) {
        this.sieve = sieve;
        delay = PLANNING_STEPS * total;
    }

    @Override
    public String name() {
        return sieve.name();
    }

    @Override
    public String description() {
        return sieve.description();
    }

    @Override
    public Estimate estimate(PartState state) {
        due |= state.steps() >= delay;
        return due ? sieve.estimate(state) : Estimate.share(1, delay);
    }

    @Override
    public void advance(Turn turn) {
        if (due) {
            sieve.advance(turn);
        }
        // A turn that comes early means that no other method can go on.
        due = true;
    }
}
