package narrowsieve.internal.formats.graphs;

import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.text.Limits;
import org.jspecify.annotations.Nullable;

/** The edges of one sparse6 line, in an array that the next line uses again. */
final class Sparse6Edges {
    /** Each edge's lower end, and then its higher. */
    private int[] ends = new int[0];

    private int endCount;

    /**
     * Reads sparse6 from valid characters, and returns what is wrong with it, if anything. Each step is a bit that advances
     * the current vertex, and a vertex to jump to or to join to it.
     */
    @Nullable
    String read(byte[] text, int from, int to, int vertices) {
        int width = vertices <= 1 ? 0 : 32 - Integer.numberOfLeadingZeros(vertices - 1);
        long mostEnds = 2 * ((to - from) * 6L / (width + 1) + 1);
        if (mostEnds > ends.length) {
            ends = new int[Limits.grown(0, mostEnds)];
        }
        int count = 0;
        long bits = 0;
        int bitCount = 0;
        int current = 0;
        for (int i = from; i < to; i++) {
            bits = bits << 6 | (text[i] - Graph6Reader.BIAS);
            bitCount += 6;
            while (bitCount > width && current < vertices) {
                bitCount -= width + 1;
                current += (int) (bits >>> (bitCount + width)) & 1;
                int other = (int) (bits >>> bitCount) & ((1 << width) - 1);
                // Which of the two steps it is cannot be predicted, so neither has a branch.
                int jumps = (current - other) >> 31;
                ends[count] = other;
                ends[count + 1] = current;
                count += 2 & ~jumps & (current - vertices) >> 31;
                current += (other - current) & jumps;
            }
            if (current >= vertices && i < to - 1 && text[i + 1] != 2 * Graph6Reader.BIAS) {
                return "the sparse6 line goes on past its last vertex, so it is damaged";
            }
        }
        endCount = count;
        // Padding fills a character at most, and all its bits but the first are ones.
        long padding = (1L << Math.max(bitCount - 1, 0)) - 1;
        return current < vertices && (bitCount > 6 || (bits & padding) != padding)
                ? "the sparse6 line ends inside an edge, so it is cut short"
                : null;
    }

    /** Sets the edges' bits as graph6 would, and returns false if there is a loop or a repeat. */
    boolean addTo(long[] matrix) {
        long clashes = 0;
        for (int i = 0; i < endCount; i += 2) {
            int lower = ends[i];
            int higher = ends[i + 1];
            int bit = ((higher * (higher - 1)) >> 1) + lower;
            long word = matrix[bit >> 6];
            clashes |= word >>> bit | (higher - lower - 1) >>> 31;
            matrix[bit >> 6] = word | 1L << bit;
        }
        return (clashes & 1) == 0;
    }

    void list(EdgeCollector edges) {
        for (int i = 0; i < endCount; i += 2) {
            edges.pair(ends[i], ends[i + 1], 0);
        }
    }
}
