package narrowsieve.internal.formats.sets;

import java.math.BigDecimal;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Tuples as a file gave them.
 *
 * @param tuples all of one length, 2 or more; each column is a name space of its own, and repeats are left in
 * @param weights one for each tuple, or null if none were asked for
 * @param rows the line and name of each tuple
 * @param format the format that was read
 * @param notes what was ignored or assumed
 */
@SuppressWarnings("ArrayRecordComponent") // The array is handed over, not shared.
public record TupleInput(
        List<List<String>> tuples, BigDecimal @Nullable [] weights, Rows rows, Format format, List<String> notes) {}
