package narrowsieve.internal.pack.sieve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Cost;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.simd.internal.Forms;
import narrowsieve.simd.internal.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Exact cover by sets of mixed sizes, in 2^n subsets. The labels are the elements themselves. The polynomial sums over
 * the choices of sets within the subset whose sizes add up to n, and those that miss an element cancel.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record CoverJob(Sets sets, int fieldBits, long seed, int @Nullable [] scales) implements SelectionJob {
    static final String NAME = "cover-sieve";

    private static final int SET_WEIGHT = 0;

    @Override
    public SelectionJob scaled(int[] newScales) {
        return new CoverJob(sets, fieldBits, seed, newScales);
    }

    @Override
    public int labels() {
        return sets.elementCount();
    }

    @Override
    public long fingerprint() {
        Fingerprint fingerprint = new Fingerprint().add(NAME).add(seed).add(fieldBits);
        return sets.addTo(fingerprint.add(scales == null ? new int[0] : scales)).value();
    }

    @Override
    public Cost cost() {
        long n = labels();
        double memberships = IntStream.range(0, sets.size())
                .mapToLong(index -> sets.get(index).length)
                .sum();
        double groups = Math.min(sets.size(), n * sets.largestSize() / 2.0);
        return new Cost(
                memberships + groups * n * 2 / 3,
                2.0 * sets.size() + (double) n * n,
                false,
                3.0 * n,
                0,
                0,
                3 * n + 4,
                Forms.bytes(fieldBits, 1) + 2L * Integer.BYTES * sets.size(),
                (long) (memberships * Integer.BYTES));
    }

    @Override
    public Evaluator evaluator(Workspace space) {
        return new Totals(this, space);
    }

    /** A cover has at most one set with a given lowest element, so the sets are taken in those groups. */
    private static final class Totals implements Evaluator {
        private final CoverJob job;
        private final Workspace space;
        private final Forms indicator;
        private final int n;
        private final int[] lowest;
        private final int[] sorted;
        private final int[] weights;

        /** Batches 0 to n - 1 say which elements are in the subset. Entry t of the totals is for sizes adding to t. */
        private final int totals;

        private final int formerTotals;
        private final int group;
        private final int term;

        Totals(CoverJob job, Workspace space) {
            this.job = job;
            this.space = space;
            indicator = new Forms(job.field(), 1);
            n = job.labels();
            lowest = IntStream.range(0, job.sets.size())
                    .map(index -> Arrays.stream(job.sets.get(index)).min().orElseThrow())
                    .toArray();
            sorted = IntStream.range(0, lowest.length)
                    .boxed()
                    .sorted(Comparator.comparingInt(this::groupOf))
                    .mapToInt(Integer::intValue)
                    .toArray();
            weights = new int[sorted.length];
            totals = n;
            formerTotals = 2 * n + 1;
            group = 3 * n + 2;
            term = group + 1;
        }

        private int groupOf(int index) {
            return lowest[index] * (n + 1) + job.sets.get(index).length;
        }

        @Override
        public void startTrial(long trial) {
            Point point = new Point(job.seed, trial, job.fieldBits, n);
            int[] scales = job.scales;
            Arrays.setAll(
                    weights,
                    index -> space.field()
                            .multiply(point.nonzeroElement(SET_WEIGHT, index), scales == null ? 1 : scales[index]));
        }

        @Override
        public void addBlock(int[] sums) {
            for (int element = 0; element < n; element++) {
                indicator.setLabel(0, element, 1);
                space.load(element, indicator, 0);
            }
            space.clear(totals, n + 1);
            space.fill(totals, 1);
            for (int next = 0; next < sorted.length; ) {
                space.poll();
                int first = sorted[next];
                if (next == 0 || lowest[first] != lowest[sorted[next - 1]]) {
                    space.copy(formerTotals, totals, n + 1);
                }
                space.fill(group, 0);
                for (; next < sorted.length && groupOf(sorted[next]) == groupOf(first); next++) {
                    space.fill(term, weights[sorted[next]]);
                    for (int element : job.sets.get(sorted[next])) {
                        space.multiply(term, element, term, 1);
                    }
                    space.add(group, term, 1);
                }
                int size = job.sets.get(first).length;
                space.multiplyAdd(totals + size, group, formerTotals, n + 1 - size);
            }
            sums[0] ^= space.sum(totals + n);
        }
    }
}
