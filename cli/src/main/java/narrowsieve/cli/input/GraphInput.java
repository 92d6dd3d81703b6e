package narrowsieve.cli.input;

import java.util.List;

/**
 * A graph as a file gave it.
 *
 * @param names the vertices, declared isolated ones included
 * @param ends edge i runs from {@code ends[2 * i]} to {@code ends[2 * i + 1]}; loops and repeats are left in
 * @param directed whether the pairs are arcs, once the flags are applied
 * @param format the format that was read
 * @param line the graph's line in a collection such as graph6, else 0
 * @param notes what was ignored or assumed
 */
@SuppressWarnings("ArrayRecordComponent") // The array is handed over, not shared: a copy would double the memory.
public record GraphInput(Names names, int[] ends, boolean directed, Format format, long line, List<String> notes) {}
