package narrowsieve.internal.coordinator;

import static narrowsieve.internal.coordinator.Scripts.ERROR;
import static narrowsieve.internal.coordinator.Scripts.method;
import static narrowsieve.internal.coordinator.Scripts.part;
import static narrowsieve.internal.coordinator.Scripts.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Exchanger;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.internal.driver.SettledPlan;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.SieveVerdict;
import org.junit.jupiter.api.Test;

/** The coordinator with scripted methods, on a question whose witnesses score their length. */
class CoordinatorTest {

    private final List<Long> asked = new ArrayList<>();
    private final List<Double> errors = new ArrayList<>();

    private Subsolver sieve(int optimum, Run run) {
        return SieveMethod.monotone((score, error) -> scripted(optimum, score, error), 1, run);
    }

    private SievePlan scripted(int optimum, long score, double error) {
        return Scripts.plan(error, 0, () -> {
            asked.add(score);
            errors.add(error);
            int size = (int) score;
            return size <= optimum ? SieveVerdict.yes(size, new int[size], "sieve") : SieveVerdict.no("sieve", null);
        });
    }

    @Test
    void theSieveIsAskedTheSmallestSizeThatSearchHasNotFound() {
        Outcome outcome = solve(
                Target.atLeast(30),
                2,
                Coordinator.Observer.DEAF,
                (agenda, run) ->
                        agenda.leave(part(40, run, method(turn -> turn.found(19, new int[19])), sieve(20, run))));
        assertEquals(Answer.NO, outcome.answer());
        assertEquals(List.of(20L, 21L), asked);
        assertEquals(errors.get(0) + errors.get(1), outcome.risk());
    }

    @Test
    void manyPartsShareOneErrorAndTheirScoresAddUp() {
        List<List<Long>> moves = new ArrayList<>();
        Outcome outcome = solve(
                Target.OPTIMUM,
                2,
                (best, bound) -> moves.add(List.of(best, bound)),
                (agenda, run) -> agenda.split(
                        Join.SUM,
                        0,
                        IntStream.range(0, 20)
                                .mapToObj(i -> part(4, run, method(turn -> turn.found(2, new int[2])), sieve(3, run)))
                                .toList(),
                        lifted -> lifted.stream().flatMapToInt(IntStream::of).toArray()));
        assertEquals(List.of(Answer.YES, 60L), List.of(outcome.answer(), outcome.bound()));
        assertEquals(40, asked.size());
        assertEquals(ERROR, errors.stream().mapToDouble(error -> error).sum(), 1e-12);
        assertEquals(List.of(60L, 80L), moves.get(moves.size() - 1), "only proved bounds are shown");
    }

    @Test
    void aProofReplacesTheRiskThatWasTaken() {
        Outcome outcome = solve(Target.OPTIMUM, 1, Coordinator.Observer.DEAF, (agenda, run) -> {
            Subsolver prover = method(turn -> {
                if (turn.wanted() == 3) {
                    turn.exhausted();
                }
            });
            agenda.leave(part(9, run, method(turn -> turn.found(1, new int[1])), prover, sieve(2, run)));
        });
        assertEquals(List.of(2L), asked);
        assertEquals(List.of(2L, 0.0), List.of(outcome.bound(), outcome.risk()));
    }

    /** Sizes are asked from the top down, and parity rules out the second. */
    @Test
    void aProofBelowARefutationKeepsItsRisk() {
        SieveMethod.Planner planner =
                (score, error) -> score == 3 ? SettledPlan.no("parity") : scripted(2, score, error);
        Outcome outcome = solve(
                Target.OPTIMUM,
                1,
                Coordinator.Observer.DEAF,
                (agenda, run) -> agenda.leave(
                        part(4, run, method(turn -> turn.found(2, new int[2])), SieveMethod.exact(planner, 1, run))));
        assertEquals(List.of(4L), asked);
        assertEquals(List.of(2L, errors.get(0)), List.of(outcome.bound(), outcome.risk()));
    }

    @Test
    void aHardPartCannotHideAnEasyNo() {
        Outcome outcome = solve(
                Target.atLeast(0),
                1,
                Coordinator.Observer.DEAF,
                (agenda, run) -> agenda.split(
                        Join.SUM,
                        0,
                        List.of(part(0, run, method(turn -> {})), part(0, run, method(Turn::exhausted))),
                        Assembly.FIRST));
        assertEquals(List.of(Answer.NO, 0.0), List.of(outcome.answer(), outcome.risk()));
    }

    /** They try in many turns, since JDK 17's pool may leave a thread asleep until the next task comes. */
    @Test
    void methodsRunSideBySide() {
        Exchanger<String> place = new Exchanger<>();
        boolean[] met = new boolean[2];
        int[] tries = new int[2];
        Subsolver[] methods = IntStream.range(0, 2)
                .mapToObj(i -> method(turn -> {
                    if (!met[i] && turn.state().steps() > 1000) {
                        met[i] = meets(place);
                        tries[i]++;
                    }
                    if (met[i] || tries[i] == 20) {
                        turn.exhausted();
                    }
                }))
                .toArray(Subsolver[]::new);
        solve(Target.OPTIMUM, 2, Coordinator.Observer.DEAF, (agenda, run) -> agenda.leave(part(1, run, methods)));
        assertTrue(met[0] && met[1]);
    }

    private static boolean meets(Exchanger<String> place) {
        try {
            place.exchange("", 1, TimeUnit.SECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void aFalseWitnessOrBoundIsAFaultAndNeverAnAnswer() {
        assertThrows(
                IllegalStateException.class,
                () -> solve(
                        Target.atLeast(3),
                        1,
                        Coordinator.Observer.DEAF,
                        (agenda, run) -> agenda.leave(part(3, run, method(turn -> turn.found(3, new int[2]))))));
        assertThrows(
                IllegalStateException.class,
                () -> solve(
                        Target.OPTIMUM,
                        1,
                        Coordinator.Observer.DEAF,
                        (agenda, run) -> agenda.leave(part(3, run, method(turn -> turn.found(4, new int[4]))))));
    }

    @Test
    void anUnfinishedListHasTheSolutionThatWasKnown() {
        Question question = new Scripts.Scripted(
                Target.atLeast(2), (agenda, run) -> agenda.report(new Finding.Solution(2, new int[2]), "search"));
        Run run = Solo.run(1);
        List<int[]> listed = new ArrayList<>();
        Coordinator.Counted counted =
                Coordinator.count(question, 2, Coordinator.solve(question, run), listed::add, run);
        assertEquals(
                List.of(Answer.UNKNOWN, 1, 1),
                List.of(counted.outcome().answer(), counted.count().intValue(), listed.size()));
    }

    @Test
    void withNoMethodLeftTheAnswerIsUnknown() {
        Outcome outcome = solve(Target.OPTIMUM, 2, Coordinator.Observer.DEAF, (agenda, run) -> {
            agenda.report(new Finding.Solution(2, new int[2]), "search");
            agenda.leave(part(7, run));
        });
        assertEquals(
                List.of(Answer.UNKNOWN, 2L, 7L),
                List.of(outcome.answer(), outcome.solution().score(), outcome.bound()));
    }

    /** Any size from 3 would do, and only 5 exists. */
    @Test
    void anExactSieveAnswersForTheScoresBeyondWhatIsEnough() {
        SieveMethod.Planner planner = (score, error) -> scripted(score == 5 ? 5 : 0, score, error);
        Outcome outcome = solve(
                Target.atLeast(3),
                1,
                Coordinator.Observer.DEAF,
                (agenda, run) -> agenda.leave(part(6, run, SieveMethod.exact(planner, 1, run))));
        assertEquals(List.of(6L, 5L), asked);
        assertEquals(Answer.YES, outcome.answer());
    }

    @Test
    void aFullHeapLeavesTheBestSoFar() {
        Subsolver greedy = turn -> {
            turn.found(2, new int[2]);
            throw new OutOfMemoryError();
        };
        List<BiConsumer<Agenda, Run>> posings =
                List.of((agenda, run) -> agenda.leave(part(7, run, greedy)), (agenda, run) -> {
                    agenda.report(new Finding.Solution(2, new int[2]), "search");
                    throw new OutOfMemoryError();
                });
        for (BiConsumer<Agenda, Run> posing : posings) {
            Outcome outcome = solve(Target.OPTIMUM, 2, Coordinator.Observer.DEAF, posing);
            assertEquals(
                    List.of(Answer.UNKNOWN, 2L, "out of memory"),
                    List.of(outcome.answer(), outcome.solution().score(), outcome.reason()));
        }
    }
}
