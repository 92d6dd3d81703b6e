package narrowsieve.internal.pack.sieve;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.pack.Sets;
import narrowsieve.simd.internal.Forms;

/** Are there p disjoint sets? The sets all have q elements, and every element is in some set. */
record Packing(Sets sets, int p) implements Selection {
    static final String NAME = "packing-sieve";

    /** A larger packing is in reach only if no element is left to label, so only that case is estimated. */
    private static final int LARGEST_PRICED = 128;

    /** Packings with still more projected elements are too rare to be worth an estimate. */
    private static final int MOST_COUNTED_BEYOND = 6;

    /** Drops unused elements, and fills small sets up with elements of their own. The sets keep their indices. */
    static Packing of(Sets sets, int p) {
        int q = Math.max(2, sets.largestSize());
        int[] numberPlusOne = new int[sets.elementCount()];
        int elementCount = 0;
        int[][] padded = new int[sets.size()][q];
        for (int index = 0; index < padded.length; index++) {
            int[] set = sets.get(index);
            for (int i = 0; i < q; i++) {
                if (i < set.length && numberPlusOne[set[i]] == 0) {
                    numberPlusOne[set[i]] = ++elementCount;
                }
                padded[index][i] = i < set.length ? numberPlusOne[set[i]] - 1 : elementCount++;
            }
        }
        return new Packing(new Sets(elementCount, padded), p);
    }

    @Override
    public int setsToChoose() {
        return p;
    }

    /** Candidates for each number d of the packing's elements that are meant to fall among the projected ones. */
    @Override
    public List<Candidate<SelectionJob>> candidates(int fieldBits, long seed) {
        int n = sets.elementCount();
        if (p > sets.size() || (long) sets.get(0).length * p > n) {
            return List.of();
        }
        int q = sets.get(0).length;
        List<Candidate<SelectionJob>> candidates = new ArrayList<>();
        if (isPartite()) {
            candidates.addAll(new Matching(sets, p).candidates(fieldBits, seed));
        }
        double ifAdmitted = Math.max(Candidate.successIfMultilinear(p + 3.0, fieldBits), successIfPerfect(fieldBits));
        for (int d = p > LARGEST_PRICED ? 2 * p : p; d <= 2 * p; d++) {
            // This size makes d the likeliest outcome.
            int projected = (int) Math.min(n, (n + 1L) * d / ((long) q * p));
            double success = admission(n, q, p, d, projected) * ifAdmitted;
            offer(new Projection.OfSets(p, q, d, projected, false), success, fieldBits, seed, candidates);
            if (d < 2 * p && n > q * p && q * p - d <= Forms.MAX_LABELS) {
                int more = (int) Math.min(n, (n + 1L) * (2 * d + 1) / (2L * q * p));
                double orMore = successWithAtLeast(d, more, fieldBits);
                offer(new Projection.OfSets(p, q, d, more, true), orMore, fieldBits, seed, candidates);
            }
        }
        return candidates;
    }

    private void offer(
            Projection.OfSets projection, double success, int fieldBits, long seed, List<Candidate<SelectionJob>> to) {
        String detail = "p = " + p + ", q = " + projection.q() + ", " + projection.d()
                + (projection.orMore() ? " or more" : "") + " elements among " + projection.projected() + " of "
                + sets.elementCount();
        for (MatrixJob job : MatrixJob.variants(sets, projection, fieldBits, seed)) {
            to.add(new Candidate<>(job, NAME, detail, 1, success));
        }
    }

    /** Each element beyond d adds a unit of degree, in the coordinates that it overflows into. */
    private double successWithAtLeast(int d, int projected, int fieldBits) {
        double success = 0;
        for (int beyond = 0; beyond <= Math.min(2 * p - d, MOST_COUNTED_BEYOND); beyond++) {
            success += admission(sets.elementCount(), sets.get(0).length, p, d + beyond, projected)
                    * Candidate.successIfMultilinear(p + 3.0 + beyond, fieldBits);
        }
        return success;
    }

    /** Whether each element keeps to one position, which makes the sets tuples. */
    private boolean isPartite() {
        int[] positionPlusOne = new int[sets.elementCount()];
        for (int index = 0; index < sets.size(); index++) {
            int[] set = sets.get(index);
            for (int position = 0; position < set.length; position++) {
                if (positionPlusOne[set[position]] != 0 && positionPlusOne[set[position]] != position + 1) {
                    return false;
                }
                positionPlusOne[set[position]] = position + 1;
            }
        }
        return true;
    }

    /** The chance that a random choice of {@code projected} elements has d in a packing, at most two in each set. */
    static double admission(int n, int q, int p, int d, int projected) {
        double logEachPlacement =
                logFalling(projected, d) + logFalling(n - projected, q * p - d) - logFalling(n, q * p);
        double chance = 0;
        for (int pairs = Math.max(0, d - p); 2 * pairs <= d; pairs++) {
            int singles = d - 2 * pairs;
            chance += StrictMath.exp(logEachPlacement
                    + logBinomial(p, pairs)
                    + logBinomial(p - pairs, singles)
                    + pairs * StrictMath.log(q * (q - 1.0) / 2)
                    + singles * StrictMath.log(q));
        }
        // Rounding must not make the bound look better than it is.
        return Math.min(1, chance) * (1 - 1e-9);
    }

    private static double logBinomial(int n, int k) {
        int fewer = Math.min(k, n - k);
        return logFalling(n, fewer) - logFalling(fewer, fewer);
    }

    /** The logarithm of n (n - 1) ... (n - k + 1). */
    private static double logFalling(int n, int k) {
        double sum = k > n ? Double.NEGATIVE_INFINITY : 0;
        for (int i = 0; i < Math.min(k, n); i++) {
            sum += StrictMath.log(n - i);
        }
        return sum;
    }

    @Override
    public Selection after(int chosen, int[] compatible) {
        return of(sets.select(compatible), p - 1);
    }
}
