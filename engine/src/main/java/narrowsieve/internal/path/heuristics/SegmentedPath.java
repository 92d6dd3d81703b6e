package narrowsieve.internal.path.heuristics;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of distinct vertices whose tail can be reversed in time about the square root of its size. It is a list of
 * segments, each a stretch of one array read forwards or backwards, and is laid flat when the segments grow many.
 */
final class SegmentedPath {
    private static final int ABSENT = -1;

    private final int[] cellOf;
    private int[] cells;
    private int[] spare;
    private int usedCells;

    /** Each segment's first and last cell. */
    private final int[] firsts;

    private final int[] lasts;
    private int segments;
    private int size;
    private long work;
    private @Nullable Mark mark;

    /** The sequence as it was when marked. The cells below {@code usedCells} stay as they are until it is copied. */
    private static final class Mark {
        final int[] firsts;
        final int[] lasts;
        final int[] removedCells;
        final int[] copy;
        int segments;
        int size;
        int usedCells;
        int removed;
        boolean set;
        boolean copied;

        Mark(int vertexCount, int mostSegments) {
            firsts = new int[mostSegments];
            lasts = new int[mostSegments];
            removedCells = new int[vertexCount];
            copy = new int[vertexCount];
        }
    }

    SegmentedPath(int vertexCount) {
        cellOf = new int[vertexCount];
        Arrays.fill(cellOf, ABSENT);
        cells = new int[2 * vertexCount + 16];
        spare = new int[cells.length];
        firsts = new int[mostSegments(vertexCount) + 1];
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
        return cells[lasts[segments - 1]];
    }

    int get(int index) {
        int segment = segments - 1;
        int start = size - length(segment);
        while (start > index) {
            start -= length(--segment);
        }
        work += segments - segment;
        return cells[firsts[segment] + direction(segment) * (index - start)];
    }

    int indexOf(int v) {
        int cell = cellOf[v];
        int start = size;
        for (int segment = segments - 1; ; segment--) {
            start -= length(segment);
            if (cell >= Math.min(firsts[segment], lasts[segment])
                    && cell <= Math.max(firsts[segment], lasts[segment])) {
                work += segments - segment;
                return start + Math.abs(cell - firsts[segment]);
            }
        }
    }

    void append(int v) {
        makeRoom();
        if (segments == 0 || lasts[segments - 1] != usedCells - 1 || direction(segments - 1) < 0) {
            firsts[segments++] = usedCells;
        }
        lasts[segments - 1] = usedCells;
        cells[usedCells] = v;
        cellOf[v] = usedCells++;
        size++;
        work += 2;
    }

    int removeLast() {
        int v = last();
        if (mark != null && mark.set && !mark.copied && cellOf[v] < mark.usedCells) {
            mark.removedCells[mark.removed++] = cellOf[v];
        } else if (cellOf[v] == usedCells - 1) {
            usedCells--;
        }
        if (length(segments - 1) == 1) {
            segments--;
        } else {
            lasts[segments - 1] -= direction(segments - 1);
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
        int segment = segments - 1;
        int start = size - length(segment);
        while (start > index) {
            start -= length(--segment);
        }
        if (start < index) {
            int cut = firsts[segment] + direction(segment) * (index - start);
            System.arraycopy(firsts, segment, firsts, segment + 1, segments - segment);
            System.arraycopy(lasts, segment, lasts, segment + 1, segments - segment);
            lasts[segment] = cut - direction(segment);
            firsts[++segment] = cut;
            segments++;
        }
        for (int i = segment, j = segments - 1; i < segments; i++, j--) {
            int first = firsts[i];
            firsts[i] = lasts[j];
            lasts[j] = first;
        }
        work += 2L * (segments - segment) + 4;
    }

    /** Moves the part from {@code middle} to the end in front of the part from {@code start} up to it. */
    void swapBlocks(int start, int middle) {
        if (start < middle && middle < size) {
            reverseFrom(middle);
            reverseFrom(start);
            reverseFrom(start + size - middle);
        }
    }

    /** Remembers the sequence, until {@link #commit} or {@link #rollBack}. */
    void mark() {
        if (2 * segments > mostSegments(size) || usedCells > size + cellOf.length / 2 + 8) {
            flatten();
        }
        if (mark == null) {
            mark = new Mark(cellOf.length, firsts.length);
        }
        System.arraycopy(firsts, 0, mark.firsts, 0, segments);
        System.arraycopy(lasts, 0, mark.lasts, 0, segments);
        mark.segments = segments;
        mark.size = size;
        mark.usedCells = usedCells;
        mark.removed = 0;
        mark.set = true;
        mark.copied = false;
        work += 4 + segments / 4;
    }

    void commit() {
        Objects.requireNonNull(mark).set = false;
    }

    void rollBack() {
        Mark saved = Objects.requireNonNull(mark);
        saved.set = false;
        if (saved.copied) {
            load(saved.copy, saved.size);
            return;
        }
        for (int cell = saved.usedCells; cell < usedCells; cell++) {
            cellOf[cells[cell]] = ABSENT;
        }
        for (int i = 0; i < saved.removed; i++) {
            cellOf[cells[saved.removedCells[i]]] = saved.removedCells[i];
        }
        segments = saved.segments;
        size = saved.size;
        usedCells = saved.usedCells;
        System.arraycopy(saved.firsts, 0, firsts, 0, segments);
        System.arraycopy(saved.lasts, 0, lasts, 0, segments);
        work += 4 + segments / 4 + saved.removed;
    }

    /** Replaces the sequence by the start of an array. */
    void load(int[] vertices, int count) {
        for (int cell = 0; cell < usedCells; cell++) {
            cellOf[cells[cell]] = ABSENT;
        }
        System.arraycopy(vertices, 0, spare, 0, count);
        size = count;
        takeSpare();
    }

    /** An array that starts with the sequence, valid until the next change. */
    int[] flatten() {
        if (mark != null && mark.set && !mark.copied) {
            spell(mark.firsts, mark.lasts, mark.segments, mark.copy);
            mark.copied = true;
        }
        spell(firsts, lasts, segments, spare);
        return takeSpare();
    }

    private void spell(int[] firstCells, int[] lastCells, int count, int[] into) {
        for (int segment = 0, next = 0; segment < count; segment++) {
            int first = firstCells[segment];
            int last = lastCells[segment];
            if (first <= last) {
                System.arraycopy(cells, first, into, next, last - first + 1);
                next += last - first + 1;
            }
            for (int cell = first; first > last && cell >= last; cell--) {
                into[next++] = cells[cell];
            }
        }
    }

    private int[] takeSpare() {
        int[] flat = spare;
        for (int cell = 0; cell < size; cell++) {
            cellOf[flat[cell]] = cell;
        }
        spare = cells;
        cells = flat;
        usedCells = size;
        segments = Math.min(1, size);
        firsts[0] = 0;
        lasts[0] = size - 1;
        work += size;
        return flat;
    }

    private void makeRoom() {
        if (usedCells == cells.length || segments >= mostSegments(size)) {
            flatten();
        }
    }

    private static int mostSegments(int size) {
        return 4 + (1 << ((Integer.SIZE - Integer.numberOfLeadingZeros(size)) / 2));
    }

    private int length(int segment) {
        return Math.abs(lasts[segment] - firsts[segment]) + 1;
    }

    private int direction(int segment) {
        return lasts[segment] >= firsts[segment] ? 1 : -1;
    }
}
