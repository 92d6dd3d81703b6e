package narrowsieve.internal.driver;

/**
 * One way to sieve a question.
 *
 * @param round the number of consecutive trials that together have a known chance of finding a solution
 * @param success a lower bound on that chance, if there is a solution
 */
public record Candidate<J extends Job>(J job, String sieve, String detail, long round, double success) {
    /**
     * The chance that a nonzero polynomial is nonzero at a random point. Each unit of degree, and each random
     * determinant that it relies on, takes away less than 1/(Q - 1).
     */
    public static double successAtDegree(double degree, int fieldBits) {
        return Math.max(0, 1 - degree / ((1 << fieldBits) - 1));
    }

    /** If no weight is squared, each unit of degree has one bad value at most, whatever the others did. */
    public static double successIfMultilinear(double degree, int fieldBits) {
        return StrictMath.pow(successAtDegree(1, fieldBits), degree);
    }

    /**
     * For a homogeneous, multilinear polynomial whose irreducible factors are single weights or have a degree d of 2 or
     * more. Such a factor is x g + h with g and h coprime. It vanishes for one x at most, unless both g and h do, which by
     * Bézout's theorem has a chance of at most d (d - 1)/(Q - 1)^2. For a unit of degree that is convex in d.
     */
    public static double successWithoutLinearFactors(int degree, int fieldBits) {
        double values = (1 << fieldBits) - 1;
        double inPairs = degree / 2.0 + degree / values;
        double inOne = 1 + degree * (degree - 1.0) / values;
        return successAtDegree(Math.max(inPairs, inOne), fieldBits);
    }

    /** The rounds that bring the chance of a miss down to {@code error}. Infinite if no number does. */
    double rounds(double error) {
        if (success <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double rounds = Math.max(1, Math.ceil(Math.log(error) / Math.log1p(-success)));
        return missAfter(rounds) > error ? rounds + 1 : rounds;
    }

    double missAfter(double rounds) {
        double miss = Math.exp(rounds * Math.log1p(-success));
        return success < 1 ? Math.max(miss, Double.MIN_VALUE) : 0;
    }
}
