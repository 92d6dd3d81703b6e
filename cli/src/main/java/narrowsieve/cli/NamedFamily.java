package narrowsieve.cli;

import java.util.Arrays;
import java.util.List;
import narrowsieve.SetFamily;
import narrowsieve.cli.output.InputSize;
import narrowsieve.cli.pipeline.PositiveWeights;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.Rows;
import narrowsieve.internal.formats.sets.Families;
import narrowsieve.internal.formats.sets.FamilyInput;
import narrowsieve.internal.formats.text.Source;
import narrowsieve.internal.formats.text.Weights;

/**
 * A family of sets with its file's names, and what there is to say about reading it.
 *
 * @param family with weights, if the options asked for them
 * @param secondary the elements that an exact cover may leave uncovered
 */
record NamedFamily(
        SetFamily<Integer> family,
        List<Integer> secondary,
        int emptySets,
        Names names,
        Rows rows,
        InputSize size,
        List<String> notes) {
    static NamedFamily read(Source source, ReadOptions options) throws InputException {
        FamilyInput input = Families.read(source, options);
        PositiveWeights.require(input.weights(), input.rows(), source, options);
        return of(input, options.weighted());
    }

    static NamedFamily of(FamilyInput input, boolean weighted) {
        SetFamily<Integer> family =
                SetFamily.numbered(input.names().size(), input.sets(), Weights.listed(input.weights()));
        InputSize size = InputSize.ofFamily(family.elementCount(), family.size());
        return new NamedFamily(
                family,
                input.secondary().stream().boxed().toList(),
                (int) Arrays.stream(input.sets()).filter(set -> set.length == 0).count(),
                input.names(),
                input.rows(),
                size,
                FamilyNotes.of(size, "set", family.droppedRepeats(), weighted, input.format(), input.notes()));
    }
}
