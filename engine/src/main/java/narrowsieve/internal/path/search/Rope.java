package narrowsieve.internal.path.search;

import java.util.Arrays;

/**
 * A sequence of distinct vertices whose tail can be reversed in time about the square root of its size. It is a list of
 * strands, each a stretch of one array read forwards or backwards, and is laid flat when the strands grow many.
 */
final class Rope {
    private static final int ABSENT = -1;

    private final int[] cellOf;
    private int[] cells;
    private int[] spare;
    private int usedCells;

    /** Each strand's first and last cell. */
    private final int[] firsts;

    private final int[] lasts;
    private int strands;
    private int size;
    private long work;

    Rope(int vertexCount) {
        cellOf = new int[vertexCount];
        Arrays.fill(cellOf, ABSENT);
        cells = new int[2 * vertexCount + 16];
        spare = new int[cells.length];
        firsts = new int[mostStrands(vertexCount) + 1];
        lasts = new int[firsts.length];
    }

    int size() {
        return size;
    }

    /** The steps taken since the last call. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    boolean contains(int v) {
        return cellOf[v] != ABSENT;
    }

    int first() {
        return cells[firsts[0]];
    }

    int last() {
        return cells[lasts[strands - 1]];
    }

    int get(int index) {
        int strand = strands - 1;
        int start = size - length(strand);
        while (start > index) {
            start -= length(--strand);
        }
        work += strands - strand;
        return cells[firsts[strand] + direction(strand) * (index - start)];
    }

    int indexOf(int v) {
        int cell = cellOf[v];
        int start = size;
        for (int strand = strands - 1; ; strand--) {
            start -= length(strand);
            if (cell >= Math.min(firsts[strand], lasts[strand]) && cell <= Math.max(firsts[strand], lasts[strand])) {
                work += strands - strand;
                return start + Math.abs(cell - firsts[strand]);
            }
        }
    }

    void append(int v) {
        makeRoom();
        if (strands == 0 || lasts[strands - 1] != usedCells - 1 || direction(strands - 1) < 0) {
            firsts[strands++] = usedCells;
        }
        lasts[strands - 1] = usedCells;
        cells[usedCells] = v;
        cellOf[v] = usedCells++;
        size++;
        work += 2;
    }

    int removeLast() {
        int v = last();
        if (cellOf[v] == usedCells - 1) {
            usedCells--;
        }
        if (length(strands - 1) == 1) {
            strands--;
        } else {
            lasts[strands - 1] -= direction(strands - 1);
        }
        cellOf[v] = ABSENT;
        size--;
        work += 2;
        return v;
    }

    /** Reverses the part from an index to the end. */
    void reverseFrom(int index) {
        if (index >= size - 1) {
            return;
        }
        makeRoom();
        int strand = strands - 1;
        int start = size - length(strand);
        while (start > index) {
            start -= length(--strand);
        }
        if (start < index) {
            int cut = firsts[strand] + direction(strand) * (index - start);
            System.arraycopy(firsts, strand, firsts, strand + 1, strands - strand);
            System.arraycopy(lasts, strand, lasts, strand + 1, strands - strand);
            lasts[strand] = cut - direction(strand);
            firsts[++strand] = cut;
            strands++;
        }
        for (int i = strand, j = strands - 1; i < strands; i++, j--) {
            int first = firsts[i];
            firsts[i] = lasts[j];
            lasts[j] = first;
        }
        work += 2L * (strands - strand) + 4;
    }

    /** Moves the part from {@code middle} to the end in front of the part from {@code start} up to it. */
    void swapBlocks(int start, int middle) {
        if (start < middle && middle < size) {
            reverseFrom(middle);
            reverseFrom(start);
            reverseFrom(start + size - middle);
        }
    }

    /** An array that starts with the sequence, valid until the next change. */
    int[] flatten() {
        int next = 0;
        for (int strand = 0; strand < strands; strand++) {
            int direction = direction(strand);
            for (int cell = firsts[strand]; cell != lasts[strand] + direction; cell += direction) {
                spare[next] = cells[cell];
                cellOf[cells[cell]] = next++;
            }
        }
        int[] flat = spare;
        spare = cells;
        cells = flat;
        usedCells = size;
        strands = Math.min(1, size);
        firsts[0] = 0;
        lasts[0] = size - 1;
        work += size;
        return flat;
    }

    private void makeRoom() {
        if (usedCells == cells.length || strands >= mostStrands(size)) {
            flatten();
        }
    }

    private static int mostStrands(int size) {
        return 4 + (1 << ((Integer.SIZE - Integer.numberOfLeadingZeros(size)) / 2));
    }

    private int length(int strand) {
        return Math.abs(lasts[strand] - firsts[strand]) + 1;
    }

    private int direction(int strand) {
        return lasts[strand] >= firsts[strand] ? 1 : -1;
    }
}
