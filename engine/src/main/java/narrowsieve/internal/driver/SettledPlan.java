package narrowsieve.internal.driver;

import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.SieveVerdict;

/** The plan for a question whose polynomial is empty, or constant, so that there is nothing to sum. */
public final class SettledPlan implements SievePlan {
    private final SieveVerdict verdict;
    private final String reason;

    private SettledPlan(SieveVerdict verdict, String reason) {
        this.verdict = verdict;
        this.reason = reason;
    }

    public static SievePlan no(String reason) {
        return new SettledPlan(SieveVerdict.no(MethodNames.REDUCTION, reason), reason);
    }

    public static SievePlan yes(int[] witness, String reason) {
        return new SettledPlan(SieveVerdict.yes(witness.length, witness, MethodNames.REDUCTION), reason);
    }

    @Override
    public Estimate estimate() {
        return new Estimate("none", reason, 0, 0, 0, 0, 0, 0, null);
    }

    @Override
    public SieveVerdict decide(boolean withWitness) {
        return verdict.withReason(reason);
    }
}
