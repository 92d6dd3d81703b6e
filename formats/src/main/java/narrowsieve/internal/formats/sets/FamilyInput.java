package narrowsieve.internal.formats.sets;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.Rows;
import org.jspecify.annotations.Nullable;

/**
 * A family of sets as a file gave it.
 *
 * @param names the elements, declared unused ones included
 * @param sets each set's elements in the file's order; repeated and empty sets are left in
 * @param secondary the elements that an exact cover may leave uncovered
 * @param weights one for each set, or null if none were asked for
 * @param rows the line and name of each set
 * @param format the format that was read
 * @param notes what was ignored or assumed
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are handed over, not shared: a copy would double the memory.
public record FamilyInput(
        Names names,
        int[][] sets,
        BitSet secondary,
        BigDecimal @Nullable [] weights,
        Rows rows,
        Format format,
        List<String> notes) {}
