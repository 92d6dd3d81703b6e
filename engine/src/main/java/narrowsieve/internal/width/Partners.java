package narrowsieve.internal.width;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * For each group of a join's table A, finds the groups of table B that it may combine with. If B is large, both are
 * sorted by their shared digits. B is then a trie, which is searched once for each run of equal digits in A.
 */
final class Partners {
    private static final int FEW = 8;
    private static final int MAX_DIGITS = 15;
    private static final int STEPS_PER_SORTED = 10;

    private final States states;
    private final int[] shifts = new int[MAX_DIGITS];
    private int digits;
    private long indexed;

    /** Entries {@code shared digits << 32 | group}. */
    private long[] ofA = new long[FEW];

    private long[] ofB = new long[FEW];
    private int sizeOfA;
    private int sizeOfB;
    private int[] found = new int[FEW];
    private int count;
    private long steps;

    Partners(States states) {
        this.states = states;
    }

    /** Of A it takes only some groups. */
    void start(Table a, IntPredicate taken, Table b) {
        digits = 0;
        indexed = 0;
        long shared = b.groups > FEW ? states.sharedDigits() : 0;
        for (; shared != 0 && digits < MAX_DIGITS; shared &= ~indexed) {
            shifts[digits] = Long.numberOfTrailingZeros(shared);
            indexed |= 3L << shifts[digits++];
        }
        int takenGroups = 0;
        for (int group = 0; ofA.length < a.groups && group < a.groups; group++) {
            takenGroups += taken.test(group) ? 1 : 0;
        }
        if (ofA.length < takenGroups) {
            ofA = new long[takenGroups + takenGroups / 2];
        }
        if (ofB.length < b.groups) {
            ofB = new long[b.signatures.length];
            found = new int[ofB.length];
        }
        sizeOfA = index(a, taken, ofA);
        sizeOfB = index(b, group -> true, ofB);
    }

    /** The groups of A that are not complete. */
    int positions() {
        return sizeOfA;
    }

    /** Returns the group of A at a position, and finds its partners. Positions must come in order. */
    int visit(int position, Table a) {
        int group = (int) ofA[position];
        if (position == 0 || ofA[position] >>> 32 != ofA[position - 1] >>> 32) {
            count = 0;
            search(a.signatures[group], 0, 0, 0, 0, sizeOfB);
        }
        return group;
    }

    int count() {
        return count;
    }

    int partner(int i) {
        return found[i];
    }

    /** The work since the last call. */
    long takeSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    long bytes() {
        return 8L * ofA.length + 12L * ofB.length;
    }

    private int index(Table table, IntPredicate taken, long[] entries) {
        int size = 0;
        for (int group = 0; group < table.groups; group++) {
            long signature = table.signatures[group];
            if (signature != States.COMPLETE && taken.test(group)) {
                long key = 0;
                for (int level = 0; level < digits; level++) {
                    key = key << 2 | (signature >>> shifts[level] & 3);
                }
                entries[size++] = key << 32 | group;
            }
        }
        if (digits > 0) {
            Arrays.sort(entries, 0, size);
            steps += (long) STEPS_PER_SORTED * size;
        }
        return size;
    }

    /** The entries of a range agree on the digits above this level, which are the masked ones of b. */
    private void search(long a, long b, long mask, int level, int from, int to) {
        if (level == digits || to - from <= 2) {
            for (int i = from; i < to; i++) {
                found[count++] = (int) ofB[i];
            }
            return;
        }
        int shift = 32 + 2 * (digits - 1 - level);
        long deeperMask = mask | 3L << shifts[level];
        for (int start = from; start < to; ) {
            long prefix = ofB[start] >>> shift;
            int end = ofB[to - 1] >>> shift == prefix ? to : firstAtLeast((prefix + 1) << shift, start, to);
            long deeper = b | (prefix & 3) << shifts[level];
            steps += 3;
            if (states.mayCombine(a & deeperMask, deeper, deeperMask)) {
                search(a, deeper, deeperMask, level + 1, start, end);
            }
            start = end;
        }
    }

    private int firstAtLeast(long entry, int from, int to) {
        int index = Arrays.binarySearch(ofB, from, to, entry);
        return index < 0 ? ~index : index;
    }
}
