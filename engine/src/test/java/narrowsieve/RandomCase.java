package narrowsieve;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import narrowsieve.internal.search.SizeRange;

/**
 * A random problem of the public API, and all its solutions by exhaustion.
 *
 * @param feasible all solutions that meet the constraints
 * @param form one form for all the ways to write a solution. It asserts that the solution's indices are right.
 * @param sievable whether a sieve may be forced on the problem
 * @param countable whether it may be counted
 */
record RandomCase<W>(
        String kind,
        Problem<W> problem,
        Map<Object, Worth> feasible,
        Function<Solution<W>, Object> form,
        Ranking ranking,
        boolean weighted,
        boolean sievable,
        boolean countable) {

    record Worth(int size, BigDecimal weight) {}

    /** Each sign is 1 if more is better, -1 if less is, and 0 if that does not matter. */
    record Ranking(int bySize, int byWeight) implements Comparator<Worth> {
        @Override
        public int compare(Worth one, Worth other) {
            int order = bySize * Integer.compare(one.size(), other.size());
            return order != 0 ? order : byWeight * one.weight().compareTo(other.weight());
        }
    }

    static RandomCase<?> of(SplittableRandom random) {
        RandomWeights weights = new RandomWeights(random);
        return switch (random.nextInt(7)) {
            case 0, 1, 2 -> RandomRoutes.draw(random, weights);
            case 3, 4 -> RandomPackings.ofSets(random, weights);
            case 5 ->
                random.nextBoolean()
                        ? RandomPackings.ofPatterns(random, weights)
                        : RandomPackings.ofSets(random, weights);
            default -> RandomColorings.draw(random);
        };
    }

    /** The solutions that the problem asks for, which in an optimisation are the optimal ones. */
    Map<Object, Worth> solutions() {
        Map<Object, Worth> best = new HashMap<>(feasible);
        feasible.values().stream()
                .max(ranking)
                .ifPresent(top -> best.values().removeIf(worth -> ranking.compare(worth, top) < 0));
        return best;
    }

    boolean sized() {
        return ranking.bySize() != 0;
    }

    int sign() {
        return ranking.byWeight();
    }

    /** A range of sizes that is often exact, or open on one side. */
    static SizeRange sizes(SplittableRandom random, int smallest, int largest) {
        int least = random.nextBoolean() ? smallest : random.nextInt(smallest, largest + 2);
        return new SizeRange(least, random.nextInt(3) == 0 ? Integer.MAX_VALUE : least + random.nextInt(largest + 1));
    }

    /** Up to {@code most} of the numbers below n, and none with the chance given. */
    static Set<Integer> someOf(SplittableRandom random, int n, int most, double chanceOfNone) {
        int count = random.nextDouble() < chanceOfNone ? 0 : random.nextInt(1, most + 1);
        return new TreeSet<>(random.ints(count, 0, n).boxed().toList());
    }
}
