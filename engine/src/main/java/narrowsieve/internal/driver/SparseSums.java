package narrowsieve.internal.driver;

/** Sums as pairs of an output and its nonzero value, for storing and sending. */
final class SparseSums {
    private SparseSums() {}

    static int[] pairs(int[] sums) {
        int nonzero = 0;
        for (int sum : sums) {
            nonzero += sum != 0 ? 1 : 0;
        }
        int[] pairs = new int[2 * nonzero];
        int next = 0;
        for (int output = 0; output < sums.length; output++) {
            if (sums[output] != 0) {
                pairs[next++] = output;
                pairs[next++] = sums[output];
            }
        }
        return pairs;
    }
}
