package narrowsieve.internal.pack.sieve;

import java.util.BitSet;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.*;

public final class PackPlanner {
    public static SievePlan plan(Sets sets, boolean tuples, int p, double error, Run run) {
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

    public static SievePlan planCover(Sets sets, BitSet primary, double error, Run run) {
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
