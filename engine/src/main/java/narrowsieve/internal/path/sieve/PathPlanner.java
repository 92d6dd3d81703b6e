package narrowsieve.internal.path.sieve;

import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.run.*;

public final class PathPlanner {
    public static SievePlan plan(PathQuestion question, double error, Run run) {
        return new SievePlan() {
            @Override
            public Estimate estimate() {
                return new Estimate("sieve", "", 0, 0, 0, 0, 0, 0, "the sieve is not built yet");
            }

            @Override
            public Verdict decide(boolean withWitness) {
                throw new UnsupportedOperationException("not built yet");
            }
        };
    }
}
