package narrowsieve.internal.lp;

import narrowsieve.internal.search.Divisors;

/**
 * Smaller gains that rank all solutions as the given ones do, so that floating point can tell their scores apart.
 *
 * <p>Write each gain as a multiple of a unit plus a rest, and let R be the sum of the rests' absolute values. If the unit
 * is above 2R, scores compare by their multiples first and their rests second, and any other unit above 2R would do as
 * well. The unit is the gains' greatest common divisor, unless they are all close to multiples of one large gain.
 */
final class SmallGains {
    final long[] gains;

    private final long unit;
    private final long rests;

    SmallGains(long[] given) {
        long divisor = Divisors.ofAll(given);
        long large = leastLarge(given);
        boolean clustered = 2 * rests(given, large) + 1 < large / divisor / 4;
        unit = clustered ? large : divisor;
        rests = clustered ? rests(given, large) : 0;
        gains = new long[given.length];
        for (int j = 0; j < gains.length; j++) {
            gains[j] = unit == 1 ? given[j] : atLeast(given[j]);
        }
    }

    /** The least absolute value that is at least the square root of the greatest, or 1. */
    private static long leastLarge(long[] gains) {
        long least = 1;
        for (long gain : gains) {
            least = Math.max(least, Math.abs(gain));
        }
        long threshold = Math.max(1, (long) Math.sqrt((double) least));
        for (long gain : gains) {
            least = Math.abs(gain) >= threshold ? Math.min(least, Math.abs(gain)) : least;
        }
        return least;
    }

    private static long rests(long[] gains, long unit) {
        long sum = 0;
        for (int j = 0; j < gains.length && sum < unit; j++) {
            sum += Math.abs(gains[j] - unit * Math.floorDiv(gains[j] + unit / 2, unit));
        }
        return sum;
    }

    /** The least small score that stands for at least the given one, which is between -2^61 and 2^61. */
    long atLeast(long score) {
        long multiple = Math.floorDiv(score + unit / 2, unit);
        return multiple * (2 * rests + 1) + Math.max(-rests, Math.min(rests + 1, score - multiple * unit));
    }

    /** What a small score stands for. */
    long original(long score) {
        long multiple = Math.floorDiv(score + rests, 2 * rests + 1);
        return multiple * unit + score - multiple * (2 * rests + 1);
    }
}
