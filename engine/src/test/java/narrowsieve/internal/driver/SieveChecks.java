package narrowsieve.internal.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import narrowsieve.Answer;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.SieveVerdict;
import narrowsieve.simd.Backend;

/** What the tests of all the sieves have in common. Search is off throughout. */
public final class SieveChecks {
    /** Low enough that thousands of seeded cases all come out right. */
    public static final double ERROR = 1e-7;

    /** In GF(2^6), misses are frequent enough to count. */
    public static final List<Integer> SMALL_FIELD = List.of(6);

    /** So lax that a plan has a single round. */
    public static final double ONE_ROUND = 0.999999;

    private int yeses;
    private int noes;

    public static Options sieveOnly(long seed) {
        return Options.defaults()
                .withMethod(Method.SIEVE)
                .withBackend(Backend.SCALAR)
                .withThreads(1)
                .withSeed(seed);
    }

    /** Checks the answer, and returns the witness of a yes. Only answers that a sieve gave are counted. */
    public int[] expect(boolean truth, Options options, Function<Run, SievePlan> planner, String context) {
        try (Run run = new Run(options)) {
            SievePlan plan = planner.apply(run);
            SieveVerdict verdict = plan.decide(true);
            assertEquals(truth ? Answer.YES : Answer.NO, verdict.answer(), context);
            assertTrue(verdict.risk() <= ERROR, context);
            if (plan.estimate().trials() > 0) {
                yeses += truth ? 1 : 0;
                noes += truth ? 0 : 1;
            }
            if (truth) {
                assertNotNull(verdict.witness(), context);
            }
            return verdict.witness();
        }
    }

    public void assertSieved(int leastYeses, int leastNoes) {
        assertTrue(yeses >= leastYeses && noes >= leastNoes, yeses + " yes and " + noes + " no from the sieve");
    }

    /** For a question that has a solution: some seeds miss it, but no more than the reported bound allows. */
    public static void assertMissesWithinBound(Options options, int seeds, Function<Run, SievePlan> planner) {
        int misses = 0;
        double bound = 0;
        for (int seed = 0; seed < seeds; seed++) {
            try (Run run = new Run(options.withSeed(seed))) {
                SieveVerdict verdict = planner.apply(run).decide(false);
                misses += verdict.answer() == Answer.NO ? 1 : 0;
                bound = verdict.risk();
            }
        }
        assertTrue(bound < 0.9, "a bound of " + bound + " says too little");
        assertTrue(misses > 0 && misses <= bound * seeds, misses + " misses in " + seeds + ", bound " + bound);
    }
}
