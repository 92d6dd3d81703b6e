package narrowsieve.internal.pack.solver;

import static narrowsieve.internal.run.MethodNames.SEARCH;

import java.util.SplittableRandom;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.pack.cuts.PackingProgram;
import narrowsieve.internal.pack.matching.WeightedMatching;
import narrowsieve.internal.pack.weighted.ConflictSearch;
import narrowsieve.internal.pack.weighted.Optimiser;
import narrowsieve.internal.pack.weighted.PackingAnnealing;
import narrowsieve.internal.pack.weighted.PricedSearch;
import narrowsieve.internal.pack.weighted.TabuSearch;
import narrowsieve.internal.pack.weighted.WeightedSets;
import narrowsieve.internal.run.MethodNames;

/** The methods that take gains. They are classes, not lambdas, because each lambda slows the JVM's start. */
final class Optimisers {
    private static final Estimate NO_ROOM = new Estimate.Idle("the linear program does not fit in the memory limit");

    private Optimisers() {}

    static Subsolver matching(WeightedSets family) {
        return new OptimiserMethod(family, SEARCH, "search: Edmonds's weighted algorithm", Estimate.share(8, 0)) {
            @Override
            Optimiser start(WeightedSets divided, Turn turn) {
                return new WeightedMatching(divided);
            }
        };
    }

    static Subsolver annealing(WeightedSets family, SplittableRandom random, Estimate estimate) {
        return new OptimiserMethod(family, SEARCH, "search: annealing", estimate) {
            @Override
            Optimiser start(WeightedSets divided, Turn turn) {
                return new PackingAnnealing(divided, random);
            }
        };
    }

    static Subsolver tabu(WeightedSets family, SplittableRandom random, Estimate estimate) {
        return new OptimiserMethod(family, SEARCH, "search: tabu search", estimate) {
            @Override
            Optimiser start(WeightedSets divided, Turn turn) {
                return new TabuSearch(divided, random);
            }
        };
    }

    static Subsolver prices(WeightedSets family, Estimate estimate) {
        return new OptimiserMethod(family, SEARCH, "search: Lagrangian branch and bound", estimate) {
            @Override
            Optimiser start(WeightedSets divided, Turn turn) {
                return new PricedSearch(divided);
            }
        };
    }

    static Subsolver cuts(WeightedSets family, SplittableRandom random, Estimate estimate) {
        long bytes = PackingProgram.bytes(family);
        return new OptimiserMethod(family, MethodNames.CUTS, "cuts: branch and cut", estimate) {
            private boolean started;

            @Override
            public Estimate estimate(PartState state) {
                return started || bytes <= state.memoryBytes() ? estimate : NO_ROOM;
            }

            @Override
            public boolean needsMemory() {
                return true;
            }

            @Override
            Optimiser start(WeightedSets divided, Turn turn) {
                started = true;
                return new PackingProgram(divided, turn.state().memoryBytes(), random);
            }
        };
    }

    static Subsolver conflicts(WeightedSets family, Estimate estimate) {
        return new OptimiserMethod(family, SEARCH, "search: branch and bound on clique covers", estimate) {
            @Override
            Optimiser start(WeightedSets divided, Turn turn) {
                turn.budget().charge((long) divided.setCount() * divided.setCount());
                return new ConflictSearch(divided);
            }
        };
    }
}
