package narrowsieve.oracle;

import java.util.concurrent.atomic.AtomicInteger;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;

/** Options and budgets for tests of the searches. */
public final class Runs {
    private Runs() {}

    public static Options searching(long seed) {
        return Options.defaults().withMethod(Method.SEARCH).withSeed(seed);
    }

    /** Stands in for a time limit, without a clock: the run is cancelled when it has asked so many times. */
    public static Options cancelledAfter(int polls) {
        AtomicInteger left = new AtomicInteger(polls);
        return searching(polls).withCancellation(() -> left.getAndDecrement() <= 0);
    }

    public static Budget endless() {
        return new Budget(new Run(searching(0)), Long.MAX_VALUE);
    }
}
