package narrowsieve.internal.pack.solver;

import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Scores;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.pack.weighted.Optimiser;
import narrowsieve.internal.pack.weighted.WeightedSets;
import org.jspecify.annotations.Nullable;

/** An {@link Optimiser} as a method. It gets the gains divided by their common divisor, which sharpens its bounds. */
abstract class OptimiserMethod implements Subsolver {
    private final WeightedSets family;
    private final String name;
    private final String description;
    private final Estimate estimate;
    private @Nullable Optimiser optimiser;
    private long divisor;
    private long floor;

    OptimiserMethod(WeightedSets family, String name, String description, Estimate estimate) {
        this.family = family;
        this.name = name;
        this.description = description;
        this.estimate = estimate;
    }

    /** Called in the first turn. */
    abstract Optimiser start(WeightedSets divided, Turn turn);

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Estimate estimate(PartState state) {
        return estimate;
    }

    @Override
    public void advance(Turn turn) {
        if (optimiser == null) {
            divisor = family.divisor();
            floor = family.floor() / divisor;
            optimiser = start(divisor == 1 ? family : family.dividedBy(divisor), turn);
            turn.budget().charge(4 * family.total());
        }
        long wanted = wanted(turn);
        do {
            optimiser.step(wanted, turn.budget());
            int[] solution = optimiser.takeSolution();
            if (solution != null) {
                turn.found(family.score(solution), solution);
                wanted = wanted(turn);
            }
        } while (turn.goesOn() && optimiser.bound() >= wanted);
        long bound = optimiser.bound();
        if (bound < floor) {
            turn.bounded(Scores.NONE, null);
        } else if (bound <= Scores.UNBOUNDED / divisor) {
            turn.bounded(bound * divisor, null);
        }
    }

    private long wanted(Turn turn) {
        return Math.max(floor, -Math.floorDiv(-turn.wanted(), divisor));
    }
}
