package narrowsieve.internal.formats.tables;

import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.formats.text.Text;

/** Finds the column that names a table's rows, among those that have no other role. */
public final class NameColumn {
    private static final String ITEMS = "edge arc link set tuple";
    private static final String IDS = "id suid";
    private static final String NAMES = IDS + " name label";

    private NameColumn() {}

    /**
     * The first column headed as a name that tells the sampled rows apart; else the first that does not; else the row names
     * of R or pandas, unless they only count the rows; else -1.
     */
    public static int find(Table table, BitSet taken) {
        int repeating = -1;
        int index = -1;
        int width = Math.min(table.headings().size(), Table.MOST_COLUMNS_JUDGED);
        for (int column = taken.nextClearBit(0); column < width; column = taken.nextClearBit(column + 1)) {
            if (holdsNames(table, column)) {
                if (table.values(column).isDistinct()) {
                    return column;
                }
                repeating = repeating < 0 ? column : repeating;
            } else if (index < 0
                    && table.isIndex(column)
                    && !table.values(column).isCounting()) {
                index = column;
            }
        }
        return repeating >= 0 ? repeating : index;
    }

    /** Under "label" or "edge", numbers that repeat are classes or flags. */
    private static boolean holdsNames(Table table, int column) {
        if (!isNameHeading(ColumnNames.words(table.heading(column)))) {
            return false;
        }
        ColumnValues values = table.values(column);
        return switch (values.kind()) {
            case EMPTY, TRUTH_VALUES -> false;
            case WORDS, DATES -> true;
            case WHOLE_NUMBERS, FRACTIONS -> values.isDistinct() || ColumnNames.hasWord(table.heading(column), IDS);
        };
    }

    /** As "id", "edge" and "Match Number", and unlike "id2" and "Source Name", which belong to an end. */
    private static boolean isNameHeading(List<String> words) {
        return words.size() == 1
                ? Text.isOneOf(words.get(0), NAMES + " " + ITEMS)
                : words.size() == 2
                        && Text.isOneOf(words.get(0), ITEMS + " row record match game")
                        && Text.isOneOf(words.get(1), NAMES + " no nr number");
    }
}
