package narrowsieve.internal.color.sieve;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.*;

public final class ColorPlanner {
    public static SievePlan plan(Adjacency graph, int colors, double error, Run run) {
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
