package narrowsieve.internal.run;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The threads that one turn may keep busy. This is the one way in which a method uses several: it cuts its work into jobs
 * that share no mutable state, gives each some steps, and waits for all. So a result depends on the number of hands, and
 * never on the clock.
 */
public final class Hands {
    /** One of the jobs. */
    @FunctionalInterface
    public interface Job {
        void run(int index, Budget own);
    }

    private final Budget budget;
    private final int count;
    private long helped;

    /** The budget is that of each hand. */
    public Hands(Budget budget, int count) {
        this.budget = budget;
        this.count = count;
    }

    public int count() {
        return count;
    }

    public Budget budget() {
        return budget;
    }

    /** The steps that were taken beside the longest chain, which is what the budget has been charged. */
    public long helped() {
        return helped;
    }

    /** A threshold for sharing work, which tests lower. */
    public long shrunk(long threshold) {
        return budget.run().pace().shrunk(threshold);
    }

    /** The steps for each of so many jobs that use up the budget together. */
    public long portion(int jobs) {
        return Math.max(1, jobs <= count ? budget.remaining() : budget.remaining() / jobs * count);
    }

    /** Runs some jobs, each with a budget of so many steps. If one throws, this does too, once all have ended. */
    public void run(int jobs, long steps, Job job) {
        Budget[] budgets = new Budget[jobs];
        Arrays.setAll(budgets, index -> budget.portion(steps));
        // They are kept rather than thrown, because the pool would throw a copy.
        @Nullable Throwable[] failures = new Throwable[jobs];
        AtomicInteger next = new AtomicInteger();
        Runnable hand = () -> {
            for (int index = next.getAndIncrement(); index < jobs; index = next.getAndIncrement()) {
                try {
                    job.run(index, budgets[index]);
                } catch (RuntimeException | Error e) {
                    failures[index] = e;
                }
            }
        };
        Deque<ForkJoinTask<?>> helpers = new ArrayDeque<>();
        while (helpers.size() + 1 < Math.min(jobs, count)) {
            helpers.push(budget.run().pool().submit(hand));
        }
        hand.run();
        helpers.forEach(ForkJoinTask::quietlyJoin);
        charge(budgets);
        for (Throwable failure : failures) {
            rethrow(failure);
        }
    }

    private void charge(Budget[] budgets) {
        long total = 0;
        long longest = 0;
        for (Budget own : budgets) {
            total += own.spent();
            longest = Math.max(longest, own.spent());
        }
        long chain = Math.max(longest, total / count);
        budget.charge(chain);
        helped += total - chain;
    }

    /** Throws what a job or a turn threw, if anything. */
    public static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }
}
