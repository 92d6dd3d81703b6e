package narrowsieve.internal.path.sieve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Candidate;

/** The narrow sieve's ways of choosing partitions, each with the number of runs that it can promise a path. */
final class PartitionSchemes {
    /** For a longer path every scheme is out of reach, and one will do for an estimate. */
    private static final int LONGEST_PRICED = 128;

    private PartitionSchemes() {}

    /** The paper's: a uniformly random partition gives a path r runs with probability C(k + 1, 2r) / 2^k. */
    static List<Candidate<PathJob>> random(Walks walks, int fieldBits, long seed) {
        int k = walks.k();
        Split split = new Split.Random();
        if (k > LONGEST_PRICED) {
            return List.of(new NarrowJob(walks, split, k / 4, fieldBits, seed).candidate("random partitions", 1, 0.5));
        }
        List<Candidate<PathJob>> candidates = new ArrayList<>();
        double admission = 0;
        for (int runs = (k + 1) / 2; runs >= 0; runs--) {
            admission += Math.scalb(binomial(k + 1, 2 * runs), -k);
            candidates.add(new NarrowJob(walks, split, runs, fieldBits, seed)
                    .candidate("random partitions", 1, Math.min(1, admission)));
        }
        return candidates;
    }

    private static double binomial(int n, int k) {
        double product = 1;
        for (int i = 1; i <= k; i++) {
            product = product * (n - k + i) / i;
        }
        return product;
    }

    /** Families from a proper colouring, in which some partition gives every path the promised runs. */
    static List<Family> covering(int[] colors, int k) {
        int colorCount = VertexColoring.count(colors);
        int[] sizes = new int[colorCount];
        Arrays.stream(colors).forEach(color -> sizes[color]++);
        long[] largestFirst = IntStream.range(0, colorCount)
                .boxed()
                .sorted(Comparator.comparingInt(color -> -sizes[color]))
                .mapToLong(color -> 1L << color)
                .toArray();
        List<Family> families = new ArrayList<>();
        int others = colors.length;
        for (int classes = 1; classes <= Math.min(colorCount, 3); classes++) {
            // Each vertex of a class is a run of its own, and the path has at least k - others in these classes.
            others -= sizes[Long.numberOfTrailingZeros(largestFirst[classes - 1])];
            int runs = Math.min((k + 1) / 2, (Math.max(0, k - others) + classes - 1) / classes);
            families.add(new Family(new Split.ByColor(colors, Arrays.copyOf(largestFirst, classes), 0), runs));
        }
        if (colorCount >= 2) {
            families.add(byParity(colors, colorCount, k));
        }
        return families;
    }

    /**
     * With up to 2^t colours, each nonzero mask frees the colours that meet it in an odd number of bits. An edge is cut
     * by 2^(t-1) of the 2^t - 1 masks, so one of them cuts that share of the path, and a run has two cut edges at most.
     */
    private static Family byParity(int[] colors, int colorCount, int k) {
        int span = Integer.highestOneBit(2 * colorCount - 1);
        long[] freeColors = new long[span - 1];
        for (int mask = 1; mask < span; mask++) {
            for (int color = 0; color < colorCount; color++) {
                freeColors[mask - 1] |= (long) (Integer.bitCount(color & mask) & 1) << color;
            }
        }
        long cut = ((k - 1L) * (span / 2) + span - 2) / (span - 1);
        double freeEdgeShare = (span / 2 - 1) / (2.0 * (span - 1));
        return new Family(new Split.ByColor(colors, freeColors, freeEdgeShare), (int) ((cut + 1) / 2));
    }

    record Family(Split.ByColor split, int runs) {
        Candidate<PathJob> candidate(Walks walks, int fieldBits, long seed) {
            String partitions = split.turns() + " covering partition" + (split.turns() == 1 ? "" : "s");
            return new NarrowJob(walks, split, runs, fieldBits, seed).candidate(partitions, split.turns(), 1);
        }
    }
}
