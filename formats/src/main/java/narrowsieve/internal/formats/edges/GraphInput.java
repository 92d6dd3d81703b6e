package narrowsieve.internal.formats.edges;

import java.math.BigDecimal;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.Rows;
import org.jspecify.annotations.Nullable;

/**
 * A graph as a file gave it.
 *
 * @param names the vertices, declared isolated ones included
 * @param ends edge i runs from {@code ends[2 * i]} to {@code ends[2 * i + 1]}; loops and repeats are left in
 * @param directed whether the pairs are arcs, once the flags are applied
 * @param parallel whether a repeated edge is a parallel edge, as the file or a flag states; else it is the same edge
 * @param edgeWeights one for each edge, or null if none were asked for or the file has them only on vertices
 * @param vertexWeights one for each vertex, or null likewise
 * @param rows the line and name of each edge
 * @param format the format that was read
 * @param line the graph's line in a collection such as graph6, else 0
 * @param notes what was ignored or assumed
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are handed over, not shared: a copy would double the memory.
public record GraphInput(
        Names names,
        int[] ends,
        boolean directed,
        boolean parallel,
        BigDecimal @Nullable [] edgeWeights,
        BigDecimal @Nullable [] vertexWeights,
        Rows rows,
        Format format,
        long line,
        List<String> notes) {}
