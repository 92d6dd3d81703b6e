package narrowsieve.internal.coordinator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import narrowsieve.Options;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;

/** Drives methods without the coordinator, in turns of a chosen length, and checks every finding on the way. */
public final class Solo {
    private static final long MEMORY_BYTES = 1L << 28;
    private static final int MOST_TURNS = 50_000_000;

    private Solo() {}

    public static Run run(long seed) {
        return new Run(Options.defaults().withSeed(seed).withThreads(1));
    }

    /**
     * Asserts that the methods find the optimum and prove it, or prove that nothing reaches {@code least}.
     *
     * @param least the least score of interest, or {@link Scores#ANY}
     * @param optimum the true best score, or {@link Scores#NONE}
     * @param checker a witness's true score, or {@link Scores#NONE}
     */
    public static void assertSolves(
            List<Subsolver> subsolvers,
            long least,
            long optimum,
            ToLongFunction<int[]> checker,
            long turnSteps,
            Run run) {
        Finding.Solution best = null;
        long wanted = least;
        long bound = Scores.UNBOUNDED;
        for (int turns = 0; wanted <= bound; turns++) {
            for (Finding finding : turn(subsolvers, turns, best, wanted, bound, turnSteps, run)) {
                if (finding instanceof Finding.Solution solution) {
                    assertNotNull(solution.witness());
                    assertEquals(solution.score(), checker.applyAsLong(solution.witness()), "the witness's score");
                    best = best == null || solution.score() > best.score() ? solution : best;
                    wanted = Math.max(wanted, solution.score() + 1);
                } else if (finding instanceof Finding.Bound proved) {
                    assertTrue(proved.score() >= optimum, "the bound " + proved.score() + " is below " + optimum);
                    bound = Math.min(bound, proved.score());
                }
            }
        }
        assertEquals(Math.max(least, optimum + 1), wanted);
    }

    /** Runs a counter to its end. */
    public static BigInteger count(Subsolver counter, long floor, long turnSteps, Run run) {
        BigInteger count = BigInteger.ZERO;
        for (Finding finding : all(counter, floor, turnSteps, run)) {
            count = finding instanceof Finding.Count counted ? counted.soFar() : count;
        }
        return count;
    }

    /** Runs a lister to its end. */
    public static List<int[]> list(Subsolver lister, long floor, long turnSteps, Run run) {
        List<int[]> witnesses = new ArrayList<>();
        for (Finding finding : all(lister, floor, turnSteps, run)) {
            if (finding instanceof Finding.Listed listed) {
                witnesses.add(listed.witness());
            }
        }
        return witnesses;
    }

    private static List<Finding> all(Subsolver subsolver, long floor, long turnSteps, Run run) {
        List<Finding> all = new ArrayList<>();
        for (int turns = 0; ; turns++) {
            for (Finding finding : turn(List.of(subsolver), turns, null, floor, Scores.UNBOUNDED, turnSteps, run)) {
                if (finding instanceof Finding.Bound bound && bound.score() < floor) {
                    return all;
                }
                all.add(finding);
            }
        }
    }

    private static List<Finding> turn(
            List<Subsolver> subsolvers, int turns, Finding.Solution best, long wanted, long most, long steps, Run run) {
        assertTrue(turns < MOST_TURNS, "the methods do not finish");
        PartState state = new PartState(best, wanted, most, wanted, turns * steps, MEMORY_BYTES, 1e-9, 1e-9, Map.of());
        for (int i = 0; i < subsolvers.size(); i++) {
            Subsolver subsolver = subsolvers.get((turns + i) % subsolvers.size());
            if (!(subsolver.estimate(state) instanceof Estimate.Idle)) {
                Turn turn = new Turn(state, new Budget(run, steps));
                subsolver.advance(turn);
                return turn.findings();
            }
        }
        throw new AssertionError("every method is idle");
    }
}
