package narrowsieve.internal.coordinator;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import narrowsieve.Answer;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Statistics;
import narrowsieve.internal.run.Stopped;
import org.jspecify.annotations.Nullable;

/** Solves, counts or lists. Every witness that leaves here has been checked against the input. */
public final class Coordinator {
    /** Hears an optimisation's best score and proved bound as they move. */
    @FunctionalInterface
    public interface Observer {
        Observer DEAF = (best, bound) -> {};

        void moved(long best, long bound);

        /** Hears of each better solution. The supplier puts its witness together, if it has one, only during the call. */
        default void improved(Supplier<int @Nullable []> witness) {}
    }

    /** An outcome with its number of solutions: all of them unless the outcome is unknown. */
    public record Counted(Outcome outcome, BigInteger count) {}

    private Coordinator() {}

    public static Outcome solve(Question question, Run run) {
        return solve(question, null, Observer.DEAF, run);
    }

    /** Solves a question, of which {@code start} may be a solution. A limit makes the outcome unknown. */
    public static Outcome solve(Question question, int @Nullable [] start, Observer observer, Run run) {
        Outcome outcome = stored(question, run);
        if (outcome != null) {
            return outcome;
        }
        Statistics.Line preparation = run.statistics().ofPreparation();
        Scoreboard board = new Scoreboard(question.target(), run.options().error(), observer, preparation);
        String obstacle = null;
        try {
            if (start != null) {
                board.report(new Finding.Solution(question.score(start), start), run.stage());
            }
            Question relaxation = run.searches() ? question.relaxation() : null;
            if (relaxation == null || !settlesBy(relaxation, question, board, run)) {
                pose(question, board, preparation, run);
            }
            new TurnScheduler(board, run, run.threads()).run();
        } catch (Stopped stopped) {
            obstacle = stopped.reason();
        } catch (OutOfMemoryError e) {
            obstacle = Run.OUT_OF_MEMORY;
        }
        run.liftLimits();
        try {
            outcome = checked(question, board.outcome(), board.provedBound(), run);
        } finally {
            run.restoreLimits();
        }
        if (obstacle != null && outcome.answer() == Answer.UNKNOWN) {
            return outcome.unfinished(run.stage(), obstacle);
        }
        new StoredOutcome(question, run).write(outcome);
        return outcome;
    }

    private static void pose(Question question, Scoreboard board, Statistics.Line preparation, Run run) {
        long started = System.nanoTime();
        try {
            question.pose(board, run);
        } finally {
            preparation.addTurn(System.nanoTime() - started);
        }
        preparation.settled |= board.isSettled();
    }

    /** Solves a question's relaxation, and tells the board all that holds for the question too. */
    private static boolean settlesBy(Question relaxation, Question question, Scoreboard board, Run run) {
        boolean hasSameScores = question.target().optimises();
        Observer forwarder = new Observer() {
            @Override
            public void moved(long best, long bound) {
                board.borrow(new Finding.Bound(hasSameScores ? bound : Scores.UNBOUNDED, null), run.stage());
            }

            @Override
            public void improved(Supplier<int @Nullable []> witness) {
                borrow(witness.get(), question, board, run.stage());
            }
        };
        Outcome relaxed = solve(relaxation, null, forwarder, run);
        borrow(relaxed.witness(), question, board, relaxed.method());
        if (relaxed.answer() == Answer.UNKNOWN) {
            run.checkStop();
        } else if (relaxed.risk() == 0 && relaxed.answer() == Answer.NO) {
            board.borrow(Finding.Bound.none(relaxed.reason()), relaxed.method());
        } else if (relaxed.risk() == 0 && hasSameScores) {
            board.borrow(new Finding.Bound(relaxed.bound(), null), relaxed.method());
        }
        board.credit(relaxed.method());
        return board.isSettled();
    }

    private static void borrow(int @Nullable [] witness, Question question, Scoreboard board, String method) {
        if (witness != null) {
            board.borrow(new Finding.Solution(question.score(witness), witness), method);
        }
    }

    /**
     * Counts the solutions that score at least {@code floor}, of which {@code solved} has one. With a receiver it lists
     * them until that returns false, in an order that does not depend on the threads.
     */
    public static Counted count(
            Question question, long floor, Outcome solved, @Nullable Predicate<int[]> receiver, Run run) {
        Floor fixed = Floor.fixed(floor);
        Enumeration all = new Enumeration(
                question, fixed, receiver == null ? null : checking(question, fixed, receiver, run), run);
        String obstacle;
        try {
            obstacle = all.run() ? null : "the listing was ended early";
        } catch (Stopped stopped) {
            obstacle = stopped.reason();
        }
        BigInteger count = all.count();
        if (obstacle != null) {
            // The methods may have got nowhere, but one solution was known before they started.
            int[] known = solved.witness();
            if (count.signum() == 0 && (receiver == null || known != null)) {
                count = BigInteger.ONE;
                if (receiver != null && known != null) {
                    boolean unused = receiver.test(known);
                }
            }
            return new Counted(solved.unfinished(run.stage(), obstacle), count);
        }
        require(count.signum() > 0, "the count from " + all.method(), run);
        return new Counted(
                new Outcome(
                        Answer.YES, solved.solution(), solved.bound(), solved.risk(), all.method(), solved.reason()),
                count);
    }

    /** The number of solutions that score at least the floor, which may be 0. Throws {@link Stopped} at a limit. */
    public static BigInteger countAll(Question question, long floor, Run run) {
        Enumeration all = new Enumeration(question, Floor.fixed(floor), null, run);
        all.run();
        return all.count();
    }

    /**
     * Hands over the solutions that reach a floor, which the receiver may raise. All methods race, so it gets some solutions
     * more than once. Returns false as soon as the receiver does, and throws {@link Stopped} at a limit.
     */
    public static boolean rank(Question question, Floor floor, Predicate<int[]> receiver, Run run) {
        return new Enumeration(question, floor, checking(question, floor, receiver, run), run).run();
    }

    /** A method may not have heard yet that the floor has risen. */
    private static Predicate<int[]> checking(Question question, Floor floor, Predicate<int[]> receiver, Run run) {
        long first = floor.score();
        return witness -> {
            long score = question.score(witness);
            require(score >= first && score <= floor.bound(), "a listed solution", run);
            return score < floor.score() || receiver.test(witness);
        };
    }

    /** The outcome that a checkpoint has for a question, if any. */
    public static @Nullable Outcome stored(Question question, Run run) {
        Outcome outcome = new StoredOutcome(question, run).read();
        return outcome == null ? null : checked(question, outcome, Scores.UNBOUNDED, run);
    }

    /** The methods that would work on the question, or those that settle it before any other starts. */
    public static List<String> methods(Question question, Run run) {
        Set<String> early = new LinkedHashSet<>();
        Set<String> methods = new LinkedHashSet<>();
        Agenda recorder = new Agenda() {
            @Override
            public long wanted() {
                return question.target().least();
            }

            @Override
            public boolean isSettled() {
                return false;
            }

            @Override
            public void report(Finding finding, String method) {
                early.add(method);
            }

            @Override
            public void split(Join join, long offset, List<? extends Part> parts, Assembly assembly) {
                parts.forEach(part -> part.portfolio().chosen().forEach(row -> methods.add(row.title())));
            }
        };
        question.pose(recorder, run);
        return List.copyOf(methods.isEmpty() ? early : methods);
    }

    /** Replaces a claimed score by the witness's own, which must be no less, and no more than a proved bound. */
    private static Outcome checked(Question question, Outcome outcome, long provedBound, Run run) {
        Finding.Solution solution = outcome.solution();
        if (solution == null) {
            return outcome;
        }
        int[] witness = solution.witness();
        String what = "the witness from " + outcome.method();
        if (witness == null) {
            require(!run.options().witness(), what, run);
            return outcome;
        }
        long score = question.score(witness);
        require(
                score >= solution.score()
                        && (score <= provedBound || !question.target().optimises()),
                what,
                run);
        return new Outcome(
                score == provedBound ? Answer.YES : outcome.answer(),
                new Finding.Solution(score, witness),
                Math.max(score, outcome.bound()),
                outcome.risk(),
                outcome.method(),
                outcome.reason());
    }

    /** Checks a witness that is to leave before the outcome does. */
    public static void requireSolution(Question question, int @Nullable [] witness, Run run) {
        require(witness == null || question.score(witness) != Scores.NONE, "a solution along the way", run);
    }

    private static void require(boolean holds, String what, Run run) {
        if (!holds) {
            throw new IllegalStateException(what + " failed its check (seed " + run.seed() + ")");
        }
    }
}
