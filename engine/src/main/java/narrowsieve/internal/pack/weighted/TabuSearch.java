package narrowsieve.internal.pack.weighted;

import java.util.Arrays;
import java.util.SplittableRandom;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.pack.Incidence;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search for a plain packing. Each move takes the set that gains most over the chosen sets that it meets, and
 * evicts those. An evicted set may not return for some moves. A move reads all sets, so it suits small families.
 *
 * <p>The first phases start from nothing and fill an {@link Elite}. Then phases alternate: one searches only the sets of a
 * few of its members, and the next improves that result among all sets and offers it in turn.
 *
 * <p>It wins at a time limit, wherever it applies.
 */
public final class TabuSearch implements Subsolver {
    private static final int MOST_SETS = 2500;
    private static final long NO_SCORE = Long.MIN_VALUE / 2;
    private static final int LEAST_TENURE = 3;
    private static final int LEAST_SPREAD = 14;
    private static final int MOVES_PER_KICK = 80;

    /** A phase ends after so many moves for each candidate without a better score. */
    private static final int PATIENCE = 3;

    private final WeightedSets family;
    private final SplittableRandom random;
    private final CurrentPacking packing;
    private final Incidence incidence;
    private final int[] listedFor;

    /** Listed when a set is first taken. */
    private final int[] @Nullable [] neighbours;

    /** Each set's gain, less those of the chosen sets that it meets. */
    private final long[] margins;

    /** The first move in which each set may be taken. */
    private final long[] releases;

    private final Elite elite = new Elite();
    private final int[] all;
    private int[] candidates;
    private int spread = LEAST_SPREAD;
    private int[] phaseBest = {};
    private long phaseScore = NO_SCORE;
    /** The best score that it has found, or taken into the elite from another method. */
    private long knownScore;

    private long move;
    private long end = 1;
    private long steps;

    public static boolean appliesTo(WeightedSets family) {
        return family.isPlainPacking() && family.setCount() <= MOST_SETS;
    }

    public TabuSearch(WeightedSets family, SplittableRandom random) {
        this.family = family;
        this.random = random;
        packing = new CurrentPacking(family);
        int count = family.setCount();
        neighbours = new int[count][];
        margins = new long[count];
        releases = new long[count];
        incidence = family.incidence();
        listedFor = new int[count];
        int[] gaining = new int[count];
        int size = 0;
        for (int set = 0; set < count; set++) {
            margins[set] = family.gain(set);
            gaining[size] = set;
            size += margins[set] > 0 ? 1 : 0;
        }
        all = Arrays.copyOf(gaining, size);
        candidates = all;
    }

    @Override
    public void advance(Turn turn) {
        steps = 20L + candidates.length / 4;
        if (all.length == 0) {
            turn.found(0, all);
            turn.retire();
            return;
        }
        if (++move > end) {
            nextPhase(turn.state().best());
        }
        int start = random.nextInt(candidates.length);
        int set = random.nextInt(MOVES_PER_KICK) == 0
                ? candidates[start]
                : bestMove(start, phaseScore + 1 - packing.score());
        if (set >= 0 && !packing.has(set)) {
            take(set);
        }
        if (packing.score() > phaseScore) {
            phaseScore = packing.score();
            phaseBest = packing.toArray();
            end = move + (candidates == all ? 1L : 2L) * PATIENCE * candidates.length;
            if (phaseScore >= turn.wanted()) {
                knownScore = phaseScore;
                turn.found(phaseScore, phaseBest);
            }
        }
        turn.budget().spend(2 * (steps + packing.takeWork()));
    }

    private void nextPhase(Finding.@Nullable Solution best) {
        while (packing.count() > 0) {
            evict(packing.set(0));
        }
        Arrays.fill(releases, 0);
        if (candidates != all) {
            candidates = all;
            for (int set : phaseBest) {
                take(set);
            }
            end = move + (long) PATIENCE * all.length;
        } else {
            elite.offer(phaseBest, phaseScore);
            if (best != null && best.witness() != null && best.score() > knownScore) {
                knownScore = best.score();
                elite.offer(best.witness(), knownScore);
            }
            candidates = elite.isFull() ? elite.union(random) : all;
            candidates = candidates.length == 0 ? all : candidates;
            phaseScore = NO_SCORE;
        }
        spread = LEAST_SPREAD << random.nextInt(3);
        steps += 4L * all.length;
    }

    /** A margin that is enough for the phase's best score overrides the ban. Ties go to the first from the start. */
    private int bestMove(int start, long enough) {
        int best = -1;
        long most = Long.MIN_VALUE;
        for (int half = 0; half < 2; half++) {
            for (int i = half == 0 ? start : 0, last = half == 0 ? candidates.length : start; i < last; i++) {
                int set = candidates[i];
                if (margins[set] > most && (releases[set] <= move || (margins[set] >= enough && !packing.has(set)))) {
                    most = margins[set];
                    best = set;
                }
            }
        }
        return best;
    }

    private void take(int set) {
        for (int element : family.elements(set)) {
            if (packing.owner(element) >= 0) {
                evict(packing.owner(element));
            }
        }
        packing.add(set);
        releases[set] = Long.MAX_VALUE;
        shiftNeighbours(set, -family.gain(set));
    }

    private void evict(int set) {
        packing.remove(set);
        releases[set] = move + LEAST_TENURE + random.nextInt(spread);
        shiftNeighbours(set, family.gain(set));
    }

    private void shiftNeighbours(int set, long amount) {
        int[] known = neighbours[set];
        int[] others = known == null ? listNeighbours(set) : known;
        for (int other : others) {
            margins[other] += amount;
        }
        steps += others.length / 4;
    }

    private int[] listNeighbours(int set) {
        int[] list = new int[listedFor.length];
        int size = 0;
        listedFor[set] = set + 1;
        for (int element : family.elements(set)) {
            for (int i = incidence.start(element); i < incidence.end(element); i++) {
                list[size] = incidence.set(i);
                size += listedFor[incidence.set(i)] == set + 1 ? 0 : 1;
                listedFor[incidence.set(i)] = set + 1;
            }
            steps += incidence.degree(element);
        }
        int[] others = Arrays.copyOf(list, size);
        neighbours[set] = others;
        return others;
    }
}
