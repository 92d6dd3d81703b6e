package narrowsieve.cli.input;

import java.util.List;

/**
 * Tuples as a file gave them.
 *
 * @param tuples all of one length, 2 or more; each column is a name space of its own, and repeats are left in
 * @param format the format that was read
 * @param notes what was ignored or assumed
 */
public record TupleInput(List<List<String>> tuples, Format format, List<String> notes) {}
