package narrowsieve.simd.internal;

/**
 * Forms as a {@link Circuit} reads them: for each plane, its place in the {@link Hadamard} table on the current block.
 * Moving to another block only complements some planes, in a loop that C2 vectorises.
 */
public final class FormRows {
    private final int bits;
    private final int lanes;
    private final int laneLabels;
    private final int movingLabels;
    private final char[] rows;

    /** The rows of each of the workspace's slots, starting with {@link #rows}. Several slots mean a single block. */
    private final char[][] slotRows;

    /**
     * Bit t is the parity of a plane's first t + 1 labels beyond the lanes' own, sixteen to an array. Counting up to the
     * next block changes exactly such a run of labels.
     */
    private final char[][] prefixParities;

    private long block;
    private int usedRows;

    /** With {@code labels} at 0, the forms cannot be moved, but cost less to set. */
    public FormRows(Workspace space, int count, int labels) {
        bits = space.field().bits();
        lanes = space.lanes();
        laneLabels = Integer.numberOfTrailingZeros(lanes);
        slotRows = new char[space.slots()][Math.multiplyExact(count, bits)];
        rows = slotRows[0];
        movingLabels = Math.max(0, labels - laneLabels);
        prefixParities = new char[(movingLabels + Character.SIZE - 1) / Character.SIZE][rows.length];
    }

    public static long bytes(int bits, long count, int labels) {
        return count * bits * Character.BYTES * (2 + labels / Character.SIZE);
    }

    public void set(int to, Forms forms, int from) {
        usedRows = Math.max(usedRows, (to + 1) * bits);
        long[] planes = forms.planes();
        long sharedLabels = block << laneLabels | Forms.CONSTANT_TERM;
        for (int bit = 0; bit < bits; bit++) {
            long plane = planes[from * bits + bit];
            rows[to * bits + bit] = Hadamard.offset(plane, sharedLabels, lanes);
            long parities = plane >>> laneLabels;
            for (int shift = 1; shift < movingLabels; shift *= 2) {
                parities ^= parities << shift;
            }
            for (char[] part : prefixParities) {
                part[to * bits + bit] = (char) parities;
                parities >>>= Character.SIZE;
            }
        }
    }

    /** The same for any slot. The form has no label beyond those that a slot's lanes differ in, unless it is the first. */
    public void set(int slot, int to, Forms forms, int from) {
        if (slot == 0) {
            set(to, forms, from);
            return;
        }
        char[] own = slotRows[slot];
        long[] planes = forms.planes();
        for (int bit = 0; bit < bits; bit++) {
            own[to * bits + bit] = Hadamard.offset(planes[from * bits + bit], Forms.CONSTANT_TERM, lanes);
        }
    }

    /** In place of a form, a gate gets whatever the batch of {@link Workspace#setBankToFactor} holds at the time. */
    public void setToFactor(int to) {
        for (int bit = 0; bit < bits; bit++) {
            rows[to * bits + bit] = (char) (Hadamard.length(lanes) + bit * (lanes / 64));
            for (char[] part : prefixParities) {
                part[to * bits + bit] = 0;
            }
        }
    }

    /** Moves every form to the block that starts at a subset. */
    public void moveTo(long firstSubset) {
        long changed = block ^ (firstSubset >>> laneLabels);
        block ^= changed;
        for (long runs = changed ^ (changed >>> 1); runs != 0 && prefixParities.length > 0; runs &= runs - 1) {
            int last = Long.numberOfTrailingZeros(runs);
            complement(rows, usedRows, prefixParities[last / Character.SIZE], last % Character.SIZE, lanes / 64);
        }
    }

    private static void complement(char[] rows, int length, char[] parities, int bit, int words) {
        int up = Integer.numberOfTrailingZeros(words);
        for (int i = 0; i < length; i++) {
            rows[i] ^= (char) ((parities[i] >>> bit & 1) << up);
        }
    }

    /** Writes planes at an offset of a workspace's array, with each of the first slots taken from its own row. */
    void gather(long[] memory, int to, int firstRow, int count, int usedSlots) {
        int words = lanes / Long.SIZE;
        int table = (int) memory[Kernel.TABLE_START];
        int slotWords = words / slotRows.length;
        for (int word = 0; word < usedSlots * slotWords; word++) {
            char[] own = slotRows[word / slotWords];
            for (int i = 0; i < count; i++) {
                memory[to + i * words + word] = memory[table + own[firstRow + i] + word];
            }
        }
    }

    char[] rows() {
        return rows;
    }
}
