package narrowsieve.internal.coordinator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import narrowsieve.Options;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.PartState;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;

/** Drives a method without the coordinator, in turns of a chosen length, and checks every finding on the way. */
public final class Solo {
    private static final long MEMORY_BYTES = 1L << 28;
    private static final int MOST_TURNS = 50_000_000;

    private Solo() {}

    public static Run run(long seed) {
        return new Run(Options.defaults().withSeed(seed).withThreads(1));
    }

    /**
     * Asserts that the method finds the optimum and proves it, or proves that nothing reaches {@code least}.
     *
     * @param least the least score of interest, or {@link Scores#ANY}
     * @param optimum the true best score, or {@link Scores#NONE}
     * @param checker a witness's true score, or {@link Scores#NONE}
     */
    public static void assertSolves(
            Subsolver method, long least, long optimum, ToLongFunction<int[]> checker, long turnSteps, Run run) {
        Finding.Solution best = null;
        long wanted = least;
        long bound = Scores.UNBOUNDED;
        for (int turns = 0; wanted <= bound; turns++) {
            for (Finding finding : turn(
                    method,
                    turns,
                    PartState.of(best, wanted, bound, turns * turnSteps, MEMORY_BYTES),
                    turnSteps,
                    run)) {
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
            for (Finding finding : turn(
                    subsolver,
                    turns,
                    PartState.of(null, floor, Scores.UNBOUNDED, turns * turnSteps, MEMORY_BYTES),
                    turnSteps,
                    run)) {
                if (finding instanceof Finding.Bound bound && bound.score() < floor) {
                    return all;
                }
                all.add(finding);
            }
        }
    }

    /** A portfolio's method, set up in its first turn. */
    public static Subsolver of(MethodRow row) {
        Subsolver[] method = {null};
        return turn -> {
            method[0] = method[0] == null ? row.setUp(turn) : method[0];
            method[0].advance(turn);
        };
    }

    /** Why a method gives up in so much memory, without a finding. */
    public static String obstacle(Subsolver method, long memoryBytes, Run run) {
        while (true) {
            Turn turn = new Turn(PartState.of(null, 1, Scores.UNBOUNDED, 0, memoryBytes), new Budget(run, 1 << 22));
            turn.give(method);
            assertEquals(List.of(), turn.findings());
            if (turn.hasRetired()) {
                return turn.obstacle();
            }
        }
    }

    private static List<Finding> turn(Subsolver method, int turns, PartState state, long steps, Run run) {
        assertTrue(turns < MOST_TURNS, "the method does not finish");
        Turn turn = new Turn(state, new Budget(run, steps));
        turn.give(method);
        assertTrue(!turn.hasRetired() || !turn.findings().isEmpty(), "the method retired");
        return turn.findings();
    }
}
