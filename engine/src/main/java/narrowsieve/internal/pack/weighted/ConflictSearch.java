package narrowsieve.internal.pack.weighted;

import java.util.Arrays;
import narrowsieve.internal.method.Divisible;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.run.Budget;

/**
 * Branch and bound for a plain packing, as an independent set in the graph of conflicts, on rows of bits. A node covers
 * its candidates with weighted cliques, so that the cliques on each set weigh at least its gain. A packing has at most
 * one set of each clique, so their weights bound it. Only sets that are still uncovered when the cliques' weights
 * suffice for the wanted score need a branch. It is the method for dense conflicts, where linear bounds are weak.
 */
public final class ConflictSearch implements Divisible<ConflictSearch> {
    private static final int MOST_SETS = 4096;

    private final int words;
    private final int[] originals;
    private final long[] gains;
    private final long[] conflicts;

    /** For each depth: the candidates, those to branch on, and a bound on each with the candidates before it. A branch that another worker has is inverted. */
    private final long[][] candidates;

    private final int[][] branches;
    private final long[][] bounds;
    private final int[] branchCounts;
    private final int[] chosen;
    private int depth;
    private long score;

    private final long[] residuals;
    private final long[] uncovered;
    private final long[] joinable;
    private final int[] clique;
    private final int[] order;
    private final long[] orderBounds;

    private long target = Long.MIN_VALUE;
    private long steps;

    public static boolean appliesTo(WeightedSets family) {
        return family.isPlainPacking() && family.setCount() <= MOST_SETS;
    }

    public ConflictSearch(WeightedSets family) {
        int count = family.setCount();
        words = (count + 63) / 64;
        int[] identity = new int[count];
        for (int set = 0; set < count; set++) {
            identity[set] = set;
        }
        originals = mostConflictedLast(family, conflictRows(family, identity));
        conflicts = conflictRows(family, originals);
        gains = new long[count];
        candidates = new long[count + 1][];
        candidates[0] = new long[words];
        for (int set = 0; set < count; set++) {
            gains[set] = family.gain(originals[set]);
            candidates[0][set >> 6] |= gains[set] > 0 ? 1L << set : 0;
        }
        branches = new int[count + 1][0];
        bounds = new long[count + 1][0];
        branchCounts = new int[count + 1];
        chosen = new int[count];
        residuals = new long[count];
        uncovered = new long[words];
        joinable = new long[words];
        clique = new int[count];
        order = new int[count];
        orderBounds = new long[count];
        cover(0);
    }

    private ConflictSearch(ConflictSearch donor) {
        words = donor.words;
        originals = donor.originals;
        gains = donor.gains;
        conflicts = donor.conflicts;
        int count = gains.length;
        candidates = new long[count + 1][];
        branches = new int[count + 1][0];
        bounds = new long[count + 1][0];
        branchCounts = new int[count + 1];
        chosen = new int[count];
        residuals = new long[count];
        uncovered = new long[words];
        joinable = new long[words];
        clique = new int[count];
        order = new int[count];
        orderBounds = new long[count];
    }

    @Override
    public int spareDepth() {
        long before = 0;
        for (int level = 0; level < depth; before += gains[chosen[level++]]) {
            for (int i = branchCounts[level] - 2; i >= 0 && before + bounds[level][i] >= target; i--) {
                if (branches[level][i] >= 0) {
                    return level;
                }
            }
        }
        return NO_SPARE;
    }

    @Override
    public ConflictSearch helper(Budget budget) {
        return new ConflictSearch(this);
    }

    @Override
    public void giveTo(ConflictSearch idle, Budget budget) {
        int level = spareDepth();
        idle.score = 0;
        for (int above = 0; above < level; above++) {
            idle.chosen[above] = chosen[above];
            idle.score += gains[chosen[above]];
            idle.branchCounts[above] = 1;
            idle.branches[above] = new int[] {chosen[above]};
            idle.bounds[above] = new long[] {bounds[above][branchCounts[above] - 1]};
        }
        idle.depth = level;
        idle.target = target;
        idle.candidates[level] = candidates[level].clone();
        idle.branchCounts[level] = branchCounts[level] - 1;
        idle.branches[level] = branches[level].clone();
        idle.bounds[level] = bounds[level].clone();
        boolean gives = true;
        for (int i = branchCounts[level] - 2; i >= 0; i--) {
            if (branches[level][i] >= 0) {
                (gives ? this : idle).branches[level][i] ^= -1;
                gives = !gives;
            }
        }
        budget.charge(20L * level + 4L * branches[level].length);
    }

    /** Row i has bit j if the sets at these two places of the order are different and meet. */
    private long[] conflictRows(WeightedSets family, int[] sets) {
        Incidence incidence = new Incidence(family.sets.select(sets));
        long[] rows = new long[sets.length * words];
        long[] holders = new long[words];
        for (int element = 0; element < family.elementCount(); element++) {
            Arrays.fill(holders, 0);
            for (int i = incidence.start(element); i < incidence.end(element); i++) {
                holders[incidence.set(i) >> 6] |= 1L << incidence.set(i);
            }
            for (int i = incidence.start(element); i < incidence.end(element); i++) {
                int set = incidence.set(i);
                for (int word = 0; word < words; word++) {
                    rows[set * words + word] |= holders[word];
                }
                rows[set * words + (set >> 6)] &= ~(1L << set);
            }
        }
        return rows;
    }

    /** Fills the order from its end, where branching starts, each time with a heavy set that shuts out much of the rest. */
    private int[] mostConflictedLast(WeightedSets family, long[] rows) {
        int count = family.setCount();
        double[] shutOut = new double[count];
        int[] sets = new int[count];
        double[] own = new double[count];
        for (int set = 0; set < count; set++) {
            sets[set] = set;
            own[set] = Math.sqrt((double) Math.max(1, family.gain(set)));
            addToRow(rows, set, (double) family.gain(set), shutOut);
        }
        for (int end = count - 1; end > 0; end--) {
            int worst = 0;
            for (int i = 1; i <= end; i++) {
                worst = shutOut[sets[i]] * own[sets[i]] > shutOut[sets[worst]] * own[sets[worst]] ? i : worst;
            }
            int set = sets[worst];
            sets[worst] = sets[end];
            sets[end] = set;
            addToRow(rows, set, (double) -family.gain(set), shutOut);
        }
        return sets;
    }

    private void addToRow(long[] rows, int set, double amount, double[] sums) {
        for (int word = 0; word < words; word++) {
            for (long bits = rows[set * words + word]; bits != 0; bits &= bits - 1) {
                sums[64 * word + Long.numberOfTrailingZeros(bits)] += amount;
            }
        }
    }

    @Override
    public void advance(Turn turn) {
        target = Math.max(target, turn.wanted());
        do {
            turn.budget().spend(step(turn));
        } while (turn.goesOn() && bound() >= target);
        turn.bounded(bound(), null);
    }

    private long step(Turn turn) {
        steps = 10;
        if (score >= target) {
            int[] packing = new int[depth];
            for (int i = 0; i < depth; i++) {
                packing[i] = originals[chosen[i]];
            }
            turn.found(score, packing);
            target = score + 1;
        }
        int last = branchCounts[depth] - 1;
        if (last >= 0 && branches[depth][last] < 0) {
            int set = ~branches[depth][--branchCounts[depth]];
            candidates[depth][set >> 6] &= ~(1L << set);
        } else if (last >= 0 && score + bounds[depth][last] >= target) {
            choose(branches[depth][last]);
        } else if (depth > 0) {
            score -= gains[chosen[--depth]];
            branchCounts[depth]--;
        }
        return steps;
    }

    private void choose(int set) {
        long[] before = candidates[depth];
        before[set >> 6] &= ~(1L << set);
        chosen[depth++] = set;
        score += gains[set];
        if (candidates[depth] == null) {
            candidates[depth] = new long[words];
        }
        for (int word = 0; word < words; word++) {
            candidates[depth][word] = before[word] & ~conflicts[set * words + word];
        }
        cover(target - score);
    }

    /** Lists the candidates in the order in which the cliques cover them, from where their weights reach the need. */
    private void cover(long need) {
        for (int word = 0; word < words; word++) {
            uncovered[word] = candidates[depth][word];
            for (long bits = uncovered[word]; bits != 0; bits &= bits - 1) {
                int set = 64 * word + Long.numberOfTrailingZeros(bits);
                residuals[set] = gains[set];
            }
        }
        int count = 0;
        long total = 0;
        for (int first = 0; first < words; first++) {
            while (uncovered[first] != 0) {
                int size = growClique(first);
                long weight = Long.MAX_VALUE;
                for (int i = 0; i < size; i++) {
                    weight = Math.min(weight, residuals[clique[i]]);
                }
                total += weight;
                for (int i = 0; i < size; i++) {
                    int set = clique[i];
                    residuals[set] -= weight;
                    if (residuals[set] == 0) {
                        uncovered[set >> 6] &= ~(1L << set);
                        order[count] = set;
                        orderBounds[count] = total;
                        count += total >= need ? 1 : 0;
                    }
                }
                steps += (size + 1L) * (2 + (words - first) / 6);
            }
        }
        if (branches[depth].length < count) {
            branches[depth] = new int[2 * count];
            bounds[depth] = new long[2 * count];
        }
        System.arraycopy(order, 0, branches[depth], 0, count);
        System.arraycopy(orderBounds, 0, bounds[depth], 0, count);
        branchCounts[depth] = count;
    }

    private int growClique(int first) {
        for (int word = first; word < words; word++) {
            joinable[word] = uncovered[word];
        }
        int size = 0;
        for (int word = first; word < words; word++) {
            while (joinable[word] != 0) {
                int set = 64 * word + Long.numberOfTrailingZeros(joinable[word]);
                clique[size++] = set;
                for (int rest = word; rest < words; rest++) {
                    joinable[rest] &= conflicts[set * words + rest];
                }
            }
        }
        return size;
    }

    private long bound() {
        return Math.max(Math.max(target, 1) - 1, branchCounts[0] == 0 ? 0 : bounds[0][branchCounts[0] - 1]);
    }
}
