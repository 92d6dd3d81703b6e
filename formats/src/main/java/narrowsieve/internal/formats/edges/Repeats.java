package narrowsieve.internal.formats.edges;

import narrowsieve.internal.formats.text.IntList;

/** Finds the pairs that come again. */
final class Repeats {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int MOST_SLOTS = 1 << 30;

    private final IntList ends;
    private final boolean ordered;

    /** Varies between runs, so that no file makes its pairs collide every time. */
    private final long salt = System.nanoTime();

    /** A pair marks three bits in one word. The next word has the bits that were marked again. */
    private final long[] marks;

    private Repeats(IntList ends, boolean ordered) {
        this.ends = ends;
        this.ordered = ordered;
        this.marks = new long[Integer.highestOneBit(ends.size() / 8 + 1) * 2];
    }

    /**
     * For each repeat, in order: the number of the first pair that is the same, and then its own. Unless the pairs are
     * {@code ordered}, one is the same as its reverse. The first {@code skipped} are left out.
     */
    static IntList find(IntList ends, boolean ordered, int skipped) {
        // A table of all pairs would miss the cache for each. The marks are small, and clear most of them.
        Repeats repeats = new Repeats(ends, ordered);
        int pairs = ends.size() / 2;
        for (int pair = skipped; pair < pairs; pair++) {
            repeats.mark(pair);
        }
        IntList suspects = new IntList();
        for (int pair = skipped; pair < pairs; pair++) {
            if (repeats.mayRepeat(pair)) {
                suspects.add(pair);
            }
        }
        return repeats.among(suspects);
    }

    private void mark(int pair) {
        long hash = hash(key(pair));
        int word = (int) (hash >>> 32) & (marks.length - 2);
        long bits = bits(hash);
        marks[word + 1] |= (marks[word] & bits) == bits ? bits : 0;
        marks[word] |= bits;
    }

    private boolean mayRepeat(int pair) {
        long hash = hash(key(pair));
        return (marks[((int) (hash >>> 32) & (marks.length - 2)) + 1] & bits(hash)) == bits(hash);
    }

    /** A slot holds a pair's number plus one, or 0 if it is free. */
    private IntList among(IntList pairs) {
        int[] slots = new int[(int) Math.min(MOST_SLOTS, 4L * Integer.highestOneBit(pairs.size() + 1))];
        IntList repeats = new IntList();
        for (int i = 0; i < pairs.size(); i++) {
            long key = key(pairs.get(i));
            int slot = (int) (hash(key) >>> 32) & (slots.length - 1);
            while (slots[slot] != 0 && key(slots[slot] - 1) != key) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] == 0) {
                slots[slot] = pairs.get(i) + 1;
            } else {
                repeats.add(slots[slot] - 1);
                repeats.add(pairs.get(i));
            }
        }
        return repeats;
    }

    private long key(int pair) {
        int from = ends.get(2 * pair);
        int to = ends.get(2 * pair + 1);
        return ordered ? (long) from << 32 | to : (long) Math.min(from, to) << 32 | Math.max(from, to);
    }

    private long hash(long key) {
        long mixed = (key + salt) * GOLDEN_RATIO;
        return (mixed ^ (mixed >>> 32)) * GOLDEN_RATIO;
    }

    private static long bits(long hash) {
        return 1L << (hash >>> 14) | 1L << (hash >>> 20) | 1L << (hash >>> 26);
    }
}
