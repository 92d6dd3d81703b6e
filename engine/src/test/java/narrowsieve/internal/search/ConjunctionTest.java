package narrowsieve.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import narrowsieve.Answer;
import narrowsieve.Options;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.Verdict;
import org.junit.jupiter.api.Test;

class ConjunctionTest {
    private static final Verdict YES = Verdict.yes(1, null, "sieve");
    private static final Verdict NO = Verdict.no("sieve", null);
    private static final double ERROR = Options.defaults().error();

    /** A part whose search gives {@code searched}, or never ends if that is null, and whose sieve takes all its error. */
    private record Scripted(Verdict searched, Verdict sieved) implements Conjunction.Part {
        @Override
        public Conjunction.Turns search() {
            return budget -> {
                budget.spend(100_000);
                return searched;
            };
        }

        @Override
        public SievePlan plan(double error) {
            return new SievePlan() {
                @Override
                public Estimate estimate() {
                    return new Estimate("sieve", "", 0, 0, 0, error, 0, 0.01, null);
                }

                @Override
                public Verdict decide(boolean withWitness) {
                    return sieved.withRisk(error);
                }
            };
        }
    }

    private static Verdict decide(Scripted... parts) {
        return new Conjunction(List.of(parts), new Run(Options.defaults())).decide();
    }

    @Test
    void aHardPartDoesNotHideAnEasyNo() {
        Verdict verdict = decide(new Scripted(null, YES), new Scripted(Verdict.no(Verdict.SEARCH, null), NO));
        assertEquals(Verdict.no(Verdict.SEARCH, null), verdict);
    }

    @Test
    void aLoneSieveGetsTheWholeError() {
        Verdict found = Verdict.yes(1, null, Verdict.SEARCH);
        assertEquals(
                ERROR, decide(new Scripted(null, NO), new Scripted(found, YES)).risk());
    }

    @Test
    void theRisksOfAllSievesAddUpWithinTheError() {
        Verdict verdict = decide(new Scripted(null, YES), new Scripted(null, YES), new Scripted(null, NO));
        assertEquals(Answer.NO, verdict.answer());
        assertTrue(verdict.risk() > ERROR / 2 && verdict.risk() <= ERROR);
    }
}
