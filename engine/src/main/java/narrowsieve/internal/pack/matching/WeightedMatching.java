package narrowsieve.internal.pack.matching;

import static narrowsieve.internal.pack.matching.BlossomForest.NONE;
import static narrowsieve.internal.pack.weighted.WeightedSets.ANY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.pack.weighted.WeightedSets;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The best matching, of any size or of a given one. The best score is concave in the size, with whole slopes. So a
 * bonus on every edge steers the size, and Newton's method finds the bonus. It may end with a smaller and a larger
 * matching that are best at neighbouring bonuses. Then their augmenting paths gain just the slopes in between, and the
 * best of those paths give the best matching of each size in between.
 *
 * <p>It wins wherever it applies.
 */
public final class WeightedMatching implements Subsolver {
    /** Duals may grow to several times the sum of all gains. */
    private static final long MOST_SPREAD = 1L << 57;

    private final WeightedSets family;
    private final MatchingGraph graph;
    private final @Nullable MatchingGraph cover;
    private final long[] ascendingGains;
    private long gaining;
    private PrimalDual search;
    private boolean onCover;
    private long bonus;
    private Found smaller;
    private @Nullable Found larger;

    /** A matching that is best at some bonus. */
    private static final class Found {
        final int[] mates;
        final long bonus;
        final int[] sets;

        Found(int[] mates, long bonus) {
            this.mates = mates;
            this.bonus = bonus;
            sets = sets(mates);
        }
    }

    private record AugmentingPath(int start, long gain) {}

    public static boolean appliesTo(WeightedSets family) {
        return family.largestSize() <= 2 && family.ceiling() - family.floor() < MOST_SPREAD;
    }

    public WeightedMatching(WeightedSets family) {
        this.family = family;
        graph = MatchingGraph.of(family);
        cover = graph.hasTwoSides() ? null : graph.doubleCover();
        ascendingGains = new long[family.size() == ANY ? 0 : family.setCount()];
        for (int set = 0; set < ascendingGains.length; set++) {
            ascendingGains[set] = family.gain(set);
        }
        Arrays.sort(ascendingGains);
        gaining = family.size();
        bonus = family.size() == ANY ? 0 : higherBonus(Long.MIN_VALUE);
        search = newSearch();
        int[] empty = new int[graph.vertexCount()];
        Arrays.fill(empty, NONE);
        smaller = new Found(empty, -graph.spread() - 1);
    }

    /**
     * A low bonus is quick, because few edges gain. So it is raised until some matching is large enough, and at last so
     * far that every augmenting path gains.
     */
    private long higherBonus(long former) {
        long higher;
        do {
            gaining = 4 * gaining + 1;
            boolean few = gaining < ascendingGains.length && 2.2 * family.size() < family.elementCount();
            higher = few ? -ascendingGains[(int) (ascendingGains.length - gaining)] : graph.spread() + 1;
        } while (higher <= former);
        return higher;
    }

    private PrimalDual newSearch() {
        onCover = cover != null;
        return new PrimalDual(cover == null ? graph : cover, bonus);
    }

    @Override
    public void advance(Turn turn) {
        Budget budget = turn.budget();
        if (!search.finished()) {
            budget.spend(search.step());
            return;
        }
        if (onCover) {
            onCover = false;
            search = new PrimalDual(graph, search);
            budget.spend(20L * graph.vertexCount());
            return;
        }
        Found found = new Found(search.mates(), bonus);
        if (search.refuted() || (bonus > graph.spread() && found.sets.length < family.size())) {
            turn.bounded(Scores.NONE, null);
        } else if (family.size() == ANY || found.sets.length == family.size()) {
            finish(found.sets, turn);
        } else if (found.sets.length > family.size()) {
            larger = found;
            narrow(found, turn);
        } else if (larger == null) {
            smaller = found;
            bonus = higherBonus(bonus);
            search = newSearch();
        } else {
            smaller = found;
            narrow(larger, turn);
        }
        budget.spend(4L * graph.vertexCount() + 4L * family.setCount());
    }

    private void narrow(Found above, Turn turn) {
        if (above.bonus - smaller.bonus == 1) {
            finish(sets(between(smaller.mates, above.mates, family.size() - smaller.sets.length)), turn);
            return;
        }
        long loss = family.score(smaller.sets) - family.score(above.sets);
        long tie = Math.floorDiv(loss, Math.max(1, above.sets.length - smaller.sets.length));
        bonus = Math.max(smaller.bonus + 1, Math.min(above.bonus - 1, tie));
        search = newSearch();
    }

    private void finish(int[] sets, Turn turn) {
        turn.found(family.score(sets), sets);
        turn.bounded(family.score(sets), null);
    }

    /** Changes the first matching along the best few augmenting paths that lead towards the second. */
    private int[] between(int[] from, int[] to, int count) {
        int[] ends = graph.ends();
        List<AugmentingPath> paths = new ArrayList<>();
        for (int start = 0; start < from.length; start++) {
            long gain = 0;
            for (int v = from[start] == NONE ? start : NONE; v != NONE && to[v] != NONE; ) {
                int w = ends[to[v] ^ 1];
                gain += graph.gain(to[v]) - (from[w] == NONE ? 0 : graph.gain(from[w]));
                if (from[w] == NONE && start < w) {
                    paths.add(new AugmentingPath(start, gain));
                }
                v = from[w] == NONE ? NONE : ends[from[w] ^ 1];
            }
        }
        paths.sort(Comparator.comparingLong(AugmentingPath::gain).reversed());
        int[] mates = from.clone();
        for (AugmentingPath path : paths.subList(0, count)) {
            for (int v = path.start(); v != NONE; ) {
                int w = ends[to[v] ^ 1];
                mates[v] = to[v];
                mates[w] = to[w];
                v = from[w] == NONE ? NONE : ends[from[w] ^ 1];
            }
        }
        return mates;
    }

    private static int[] sets(int[] mates) {
        int[] sets = new int[mates.length / 2];
        int count = 0;
        for (int arc : mates) {
            if (arc != NONE && arc % 2 == 0) {
                sets[count++] = arc / 2;
            }
        }
        return Arrays.copyOf(sets, count);
    }
}
