package narrowsieve.internal.search;

/** Greatest common divisors. */
public final class Divisors {
    private Divisors() {}

    /** For numbers that are not negative. That of 0 and 0 is 0. */
    public static long of(long a, long b) {
        return b == 0 ? a : of(b, a % b);
    }

    /** That of some gains of either sign, or 1 if they are all 0. */
    public static long ofAll(long[] gains) {
        long divisor = 0;
        for (int i = 0; i < gains.length && divisor != 1; i++) {
            divisor = of(divisor, Math.abs(gains[i]));
        }
        return Math.max(1, divisor);
    }
}
