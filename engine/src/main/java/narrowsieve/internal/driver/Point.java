package narrowsieve.internal.driver;

import narrowsieve.internal.run.Fingerprint;
import narrowsieve.simd.internal.Forms;

/**
 * A trial's random point. Each indeterminate has a kind and an index, and its value is that entry of a SplitMix64
 * stream, so it needs no storage and no agreed order of drawing. Checkpoints rely on these values staying as they are.
 */
public final class Point {
    private static final int KINDS = 8;
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private final long[] streams = new long[KINDS];
    private final int fieldBits;
    private final long labelMask;

    public Point(long seed, long trial, int fieldBits, int labels) {
        this.fieldBits = fieldBits;
        this.labelMask = (1L << labels) - 1;
        for (int kind = 0; kind < KINDS; kind++) {
            streams[kind] = new Fingerprint().add(seed).add(trial).add(kind).value();
        }
    }

    public long bits(int kind, long index) {
        return Fingerprint.mix(streams[kind] + index * GOLDEN_GAMMA);
    }

    /** Uniform on the numbers below {@code bound}, to within a relative 2^-32. */
    public int below(int kind, long index, int bound) {
        return (int) Math.multiplyHigh(bits(kind, index) >>> 1, 2L * bound);
    }

    public int element(int kind, long index) {
        return (int) (bits(kind, index) >>> (Long.SIZE - fieldBits));
    }

    public int nonzeroElement(int kind, long index) {
        return 1 + below(kind, index, (1 << fieldBits) - 1);
    }

    /** Stores a uniformly random linear form in the labels. */
    public void form(int kind, long index, Forms forms, int to) {
        for (int plane = 0; plane < fieldBits; plane++) {
            forms.setPlane(to, plane, bits(kind, index * fieldBits + plane) & labelMask);
        }
    }
}
