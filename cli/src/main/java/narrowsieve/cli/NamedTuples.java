package narrowsieve.cli;

import java.util.List;
import narrowsieve.Tuples;
import narrowsieve.cli.output.InputSize;
import narrowsieve.cli.pipeline.PositiveWeights;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.Rows;
import narrowsieve.internal.formats.sets.Families;
import narrowsieve.internal.formats.sets.TupleInput;
import narrowsieve.internal.formats.text.Source;
import narrowsieve.internal.formats.text.Weights;

/**
 * A file's tuples, and what there is to say about reading them.
 *
 * @param tuples with weights, if the options asked for them
 */
record NamedTuples(Tuples<String> tuples, Rows rows, InputSize size, List<String> notes) {
    static NamedTuples read(Source source, ReadOptions options) throws InputException {
        TupleInput input = Families.readTuples(source, options);
        PositiveWeights.require(input.weights(), input.rows(), source, options);
        return of(input, options.weighted());
    }

    static NamedTuples of(TupleInput input, boolean weighted) {
        Tuples<String> tuples = Tuples.weighted(input.tuples(), Weights.listed(input.weights()));
        InputSize size = InputSize.ofFamily(tuples.elementCount(), tuples.size());
        return new NamedTuples(
                tuples,
                input.rows(),
                size,
                FamilyNotes.of(size, "tuple", tuples.droppedRepeats(), weighted, input.format(), input.notes()));
    }
}
