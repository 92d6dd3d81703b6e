package narrowsieve.internal.pack.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.matching.Blossoms;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.search.Locality;
import org.jspecify.annotations.Nullable;

/** The ways to find the most disjoint sets in one component, in which no set is empty. */
public final class PackingSearches {
    private final Sets sets;
    private final int[] greedy;
    private final Finding.Bound bound;

    /** Takes linear time. */
    public PackingSearches(Sets whole) {
        Incidence incidence = new Incidence(whole);
        sets = withoutPrivateElements(whole, incidence);
        greedy = Greedy.fewestConflictsFirst(whole, incidence);
        int counted = PackBounds.counting(whole, incidence);
        int hitting = greedy.length < counted
                ? PackBounds.hittingSet(whole, incidence).cardinality()
                : counted;
        bound = hitting < counted
                ? new Finding.Bound(hitting, "a set of elements that meets every set")
                : new Finding.Bound(counted, "the number of elements");
    }

    /** An element of only one set causes no conflict. Each set keeps at least one element. */
    private static Sets withoutPrivateElements(Sets sets, Incidence incidence) {
        int[][] rows = new int[sets.size()][];
        for (int set = 0; set < rows.length; set++) {
            int[] row = sets.get(set);
            int[] shared = new int[row.length];
            int count = 0;
            for (int element : row) {
                shared[count] = element;
                count += incidence.degree(element) > 1 ? 1 : 0;
            }
            rows[set] = count == row.length || count == 0 ? row : Arrays.copyOf(shared, count);
        }
        return new Sets(sets.elementCount(), rows);
    }

    /** The same sets with the same conflicts, on fewer elements. */
    public Sets sets() {
        return sets;
    }

    public Finding.Solution start() {
        return new Finding.Solution(greedy.length, greedy);
    }

    public Finding.Bound bound() {
        return bound;
    }

    /** Whether the methods take polynomial time, so that no other is needed. */
    public boolean isMatching() {
        return sets.largestSize() <= 2;
    }

    public List<Subsolver> subsolvers(SplittableRandom random) {
        return isMatching() ? List.of(new Matching()) : List.of(new Swaps(random), new PricedTree(sets));
    }

    private final class Swaps implements Subsolver {
        private final SplittableRandom random;
        private @Nullable SwapSearch search;

        Swaps(SplittableRandom random) {
            this.random = random;
        }

        @Override
        public String name() {
            return MethodNames.SEARCH;
        }

        @Override
        public String description() {
            return "search: swaps";
        }

        @Override
        public void advance(Turn turn) {
            if (search == null) {
                search = new SwapSearch(sets, new Incidence(sets), greedy, random);
                turn.budget().charge(4 * sets.total());
                turn.report(bound);
            }
            int weight = Locality.stepWeight(sets.size());
            int before = search.bestSize();
            try {
                while (search.bestSize() < turn.state().most() && turn.goesOn()) {
                    turn.budget().spend(weight * search.step());
                }
            } finally {
                if (search.bestSize() > before || turn.state().best() == null) {
                    turn.found(search.bestSize(), search.best());
                    turn.budget().charge(search.bestSize() > before ? sets.elementCount() : 0);
                }
            }
        }
    }

    private final class Matching implements Subsolver {
        private @Nullable Blossoms search;

        @Override
        public String name() {
            return MethodNames.SEARCH;
        }

        @Override
        public String description() {
            return "search: Edmonds's algorithm";
        }

        @Override
        public Estimate estimate(PartState state) {
            return Estimate.share(4, 0);
        }

        @Override
        public void advance(Turn turn) {
            if (search == null) {
                search = new Blossoms(sets, greedy);
                turn.budget().charge(10 * sets.total());
                turn.report(bound);
            }
            int weight = Locality.stepWeight(sets.size());
            int before = search.size();
            while (!search.finished() && search.size() < turn.state().most() && turn.goesOn()) {
                turn.budget().spend(weight * search.step());
            }
            if (search.size() > before || turn.state().best() == null) {
                turn.found(search.size(), search.packing());
                turn.budget().charge(search.size() > before ? sets.size() : 0);
            }
            if (search.finished()) {
                turn.bounded(search.size(), "a maximum matching of the sets as edges");
            }
        }
    }
}
