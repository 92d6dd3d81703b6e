package narrowsieve.internal.patterns;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Fingerprint;

/**
 * Collects copies, keeps one of the best among those that are the same, and refuses more than a search could work on.
 *
 * <p>Checkpoints depend on which copies are kept, and on their order. Those of a single {@link GraphShape} always come in
 * the same order, so the first is kept. Otherwise the least is kept, and they are sorted.
 */
final class CopyStore {
    static final int FULL = -1;

    /** A copy's row, and its share of the tables that the reductions and searches build. */
    private static final int BYTES_PER_COPY = 160;

    private static final int BYTES_PER_VERTEX = 48;
    private static final long MOST_VERTICES = 1 << 28;

    private final Host host;
    private final List<Shape> shapes;
    private final boolean sorts;

    /** Copies are the same if they agree on their vertices, and with this also on their edges. */
    private final boolean byEdges;

    private final long memoryLimit;

    /** The copies side by side: millions of small arrays would slow the garbage collector before a refusal. */
    private int[] vertices = new int[64];

    private int[] starts = new int[2];
    private int[] shapeNumbers = new int[1];
    private long[] gains = new long[1];

    /** Each slot holds a hash in its upper half, and a copy's number plus one in its lower. */
    private long[] slots = new long[64];

    private int count;

    CopyStore(Host host, List<Shape> shapes, boolean byEdges, long memoryLimit) {
        this.host = host;
        this.shapes = shapes;
        this.byEdges = byEdges;
        this.memoryLimit = memoryLimit;
        sorts = shapes.size() > 1 || !(shapes.get(0) instanceof GraphShape);
    }

    /** How many more copies of a size there is room for. */
    long room(int size) {
        long left = memoryLimit - (long) BYTES_PER_COPY * count - (long) BYTES_PER_VERTEX * starts[count];
        return Math.min(
                left / (BYTES_PER_COPY + (long) BYTES_PER_VERTEX * size), (MOST_VERTICES - starts[count]) / size);
    }

    int count() {
        return count;
    }

    /** Returns the number of the copy, or of the same one that came before, or {@link #FULL}. */
    int add(int shape, int[] copy, long gain) {
        long[] parts = partsOf(shape, copy, 0, copy.length);
        long sum = 0;
        for (long part : parts) {
            sum += Fingerprint.mix(part + 1);
        }
        int hash = (int) sum;
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int number = (int) slots[slot] - 1;
            if ((int) (slots[slot] >> Integer.SIZE) == hash && hasParts(number, parts)) {
                int order = outweighs(shape, copy, gain, number);
                if (order > 0 || (sorts && order == 0 && compare(shape, copy, number) < 0)) {
                    put(number, shape, copy, gain);
                }
                return number;
            }
        }
        if (room(copy.length) <= 0) {
            return FULL;
        }
        append(shape, copy, gain);
        slots[slot] = ((long) hash << Integer.SIZE) | count;
        if (2 * count > slots.length) {
            grow();
        }
        return count - 1;
    }

    /** Positive if a copy's exact weight is better than that of one that is kept, and 0 if it is the same. */
    int outweighs(int shape, int[] copy, long gain, int number) {
        Host.Weighted weights = host.weights();
        Shape kept = shapes.get(shapeNumbers[number]);
        long blur = Math.max(host.blur(shapes.get(shape), copy.length), host.blur(kept, copy.length));
        if (weights == null || blur == 0 || Math.abs(gain - gains[number]) >= blur) {
            return Long.compare(gain, gains[number]);
        }
        return weights.scale()
                .direction()
                .compare(host.weight(shapes.get(shape), copy, gain), host.weight(kept, row(number), gains[number]));
    }

    /** Compares a copy's vertices with those of one that is kept. */
    int compare(int shape, int[] copy, int number) {
        return shape != shapeNumbers[number]
                ? shape - shapeNumbers[number]
                : Arrays.compare(copy, 0, copy.length, vertices, starts[number], starts[number + 1]);
    }

    private void append(int shape, int[] copy, long gain) {
        if (count == gains.length) {
            gains = Arrays.copyOf(gains, 2 * count);
            shapeNumbers = Arrays.copyOf(shapeNumbers, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count + 1);
        }
        starts[count + 1] = starts[count] + copy.length;
        if (starts[count + 1] > vertices.length) {
            vertices = Arrays.copyOf(vertices, 2 * starts[count + 1]);
        }
        put(count++, shape, copy, gain);
    }

    private void put(int number, int shape, int[] copy, long gain) {
        System.arraycopy(copy, 0, vertices, starts[number], copy.length);
        shapeNumbers[number] = shape;
        gains[number] = gain;
    }

    private boolean hasParts(int number, long[] parts) {
        long[] own = partsOf(shapeNumbers[number], vertices, starts[number], starts[number + 1] - starts[number]);
        Arrays.sort(parts);
        Arrays.sort(own);
        return Arrays.equals(parts, own);
    }

    /** A number for each vertex of the copy that starts at {@code from}, and for each edge that tells copies apart. */
    private long[] partsOf(int shape, int[] copies, int from, int size) {
        int[] edges = shapes.get(shape).edges(size);
        long[] parts = new long[byEdges ? size + edges.length / 2 : size];
        for (int i = 0; i < size; i++) {
            parts[i] = copies[from + i];
        }
        for (int i = 0; byEdges && i < edges.length; i += 2) {
            long tail = copies[from + edges[i]] + 1L;
            long head = copies[from + edges[i + 1]] + 1L;
            parts[size + i / 2] = shapes.get(shape).isDirected()
                    ? -(tail << Integer.SIZE | head)
                    : Math.min(tail, head) << Integer.SIZE | Math.max(tail, head);
        }
        return parts;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >> Integer.SIZE) & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }

    int shape(int number) {
        return shapeNumbers[number];
    }

    long gain(int number) {
        return gains[number];
    }

    int[] row(int number) {
        return Arrays.copyOfRange(vertices, starts[number], starts[number + 1]);
    }

    /** The copies' numbers, in the order in which they are to be listed. */
    int[] order() {
        IntStream numbers = IntStream.range(0, count);
        return sorts
                ? numbers.boxed()
                        .sorted((one, other) -> Arrays.compare(
                                vertices, starts[one], starts[one + 1], vertices, starts[other], starts[other + 1]))
                        .mapToInt(number -> number)
                        .toArray()
                : numbers.toArray();
    }

    Copies.Listing listing(int vertexCount, int[] numbers) {
        int[][] rows = new int[numbers.length][];
        Shape[] shapeOf = new Shape[numbers.length];
        long[] gainOf = new long[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            rows[i] = row(numbers[i]);
            shapeOf[i] = shapes.get(shapeNumbers[numbers[i]]);
            gainOf[i] = gains[numbers[i]];
        }
        return new Copies.Listing(new Sets(vertexCount, rows), gainOf, shapeOf);
    }
}
