package narrowsieve.internal.formats.edges;

import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.text.Flags;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Text;

/**
 * Which weights to take from a format whose weights have no names.
 *
 * @param edges whether those of edges are wanted
 * @param vertices whether those of vertices are wanted
 * @param position the number that {@code --weight} gives, or 0
 */
public record WeightChoice(boolean edges, boolean vertices, int position) {
    public static final String IGNORED = "ignored weights";

    /** {@code numbered} says whether the format can have several weights in a row, which a position picks from. */
    public static WeightChoice of(Lines lines, ReadOptions options, boolean numbered) throws InputException {
        String choice = Flags.weightChoice(options);
        int position = numbered ? Math.max(0, Text.wholeNumber(choice)) : 0;
        if (!choice.isEmpty() && position == 0 && !Text.isOneOf(choice, "edges vertices")) {
            throw Flags.noSuchWeight(lines, options, numbered ? "edges, vertices or a position" : "edges or vertices");
        }
        return new WeightChoice(
                options.weighted() && !choice.equals("vertices"),
                options.weighted() && !choice.equals("edges"),
                position);
    }
}
