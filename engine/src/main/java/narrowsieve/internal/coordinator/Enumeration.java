package narrowsieve.internal.coordinator;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import org.jspecify.annotations.Nullable;

/** Counts or lists a question's solutions, in one part after another. */
final class Enumeration {
    private final Question question;
    private final Floor floor;
    private final @Nullable Predicate<int[]> receiver;
    private final Run run;
    private BigInteger count = BigInteger.ZERO;
    private BigInteger largest = BigInteger.ZERO;
    private String method = MethodNames.REDUCTION;

    /** Without a receiver, it only counts. */
    Enumeration(Question question, Floor floor, @Nullable Predicate<int[]> receiver, Run run) {
        this.question = question;
        this.floor = floor;
        this.receiver = receiver;
        this.run = run;
    }

    /** Returns whether it got through all solutions, rather than being ended by the receiver. Throws {@link Stopped} at a limit. */
    boolean run() {
        try {
            Purpose purpose = receiver == null ? Purpose.COUNT : Purpose.LIST;
            long started = System.nanoTime();
            List<? extends Part> parts = question.partsToEnumerate(purpose, floor.score(), run);
            run.statistics().ofPreparation().addTurn(System.nanoTime() - started);
            for (Part part : parts) {
                Tally tally = new Tally(part, floor, receiver, floor.rises() ? null : new FirstListed(question, run));
                if (!tally.isSettled() && !finishes(tally)) {
                    return false;
                }
            }
            return true;
        } catch (OutOfMemoryError e) {
            throw new Stopped(Run.OUT_OF_MEMORY);
        }
    }

    private boolean finishes(Tally tally) {
        try {
            new TurnScheduler(tally, run, receiver == null || floor.rises() ? run.threads() : 1).run();
        } finally {
            count = count.add(tally.count());
        }
        String finisher = tally.finisher();
        if (finisher != null && tally.count().compareTo(largest) > 0) {
            largest = tally.count();
            method = finisher;
        }
        return !tally.wasDeclined();
    }

    /** The solutions so far. */
    BigInteger count() {
        return count;
    }

    /** The name of the method that got through the part with the most solutions. */
    String method() {
        return method;
    }
}
