package narrowsieve.internal.width;

/**
 * Guesses the size of tables, as a product over the boundary's vertices. A vertex's factor depends on how many of its
 * edges lie inside and outside the subtree, each counted up to two.
 */
public final class TableSizes {
    /** A vertex's share of the pairs of states that a join combines. */
    public interface Factor {
        /** The vertex has so many edges in each of the two subtrees, and so many beyond them. */
        double of(int left, int right, int outside);
    }

    private final double[] factors = new double[27];
    private final double stepsPerPair;

    public TableSizes(Factor factor, double stepsPerPair) {
        this.stepsPerPair = stepsPerPair;
        for (int i = 0; i < factors.length; i++) {
            factors[i] = factor.of(i / 9, i / 3 % 3, i % 3);
        }
    }

    double pairs(int left, int right, int outside) {
        return factors[9 * Math.min(left, 2) + 3 * Math.min(right, 2) + Math.min(outside, 2)];
    }

    /** A table's states are its pairs with the table of no edges. */
    double states(int inside, int outside) {
        return factors[9 * Math.min(inside, 2) + Math.min(outside, 2)];
    }

    double stepsPerPair() {
        return stepsPerPair;
    }
}
