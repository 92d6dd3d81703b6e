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
    private final long floor;
    private final @Nullable Predicate<int[]> receiver;
    private final Run run;
    private BigInteger count = BigInteger.ZERO;
    private BigInteger largest = BigInteger.ZERO;
    private String method = MethodNames.REDUCTION;

    /** Without a receiver, it only counts. */
    Enumeration(long floor, @Nullable Predicate<int[]> receiver, Run run) {
        this.floor = floor;
        this.receiver = receiver;
        this.run = run;
    }

    /** Returns null if it got through all solutions, and else why not. */
    @Nullable
    String run(Question question) {
        try {
            Purpose purpose = receiver == null ? Purpose.COUNT : Purpose.LIST;
            long started = System.nanoTime();
            List<? extends Part> parts = question.partsToEnumerate(purpose, floor, run);
            run.statistics().ofPreparation().addTurn(System.nanoTime() - started);
            for (Part part : parts) {
                long ownFloor = part.scores().atLeast(floor);
                if (ownFloor <= part.bound().score()
                        && !finishes(new Tally(part, ownFloor, receiver == null ? witness -> true : receiver))) {
                    return "the listing was ended early";
                }
            }
            return null;
        } catch (Stopped stopped) {
            return stopped.reason();
        } catch (OutOfMemoryError e) {
            return Run.OUT_OF_MEMORY;
        }
    }

    private boolean finishes(Tally tally) {
        try {
            new TurnScheduler(tally, run, receiver == null ? run.threads() : 1).run();
        } finally {
            count = count.add(tally.count());
        }
        String finisher = tally.finisher();
        if (finisher != null && tally.count().compareTo(largest) > 0) {
            largest = tally.count();
            method = finisher;
        }
        return finisher != null;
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
