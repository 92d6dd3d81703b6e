package narrowsieve.benchmarks;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.sets.FamilyInput;
import narrowsieve.internal.formats.sets.TupleInput;
import org.jspecify.annotations.Nullable;

/** A weighted packing, cover or assignment as an integer program. */
record WeightedChoices(Choices choices, List<Long> weights, boolean minimises) {
    private static final ReadOptions WEIGHTED = ReadOptions.DETECT.withWeighted(true);

    /** Empty for the other kinds of question. */
    static Optional<WeightedChoices> of(Path file, String question) {
        return switch (question) {
            case "pack --heaviest" -> Optional.of(ofSets(Instances.family(file, WEIGHTED), false));
            case "pack --exact-cover --lightest" -> Optional.of(ofSets(Instances.family(file, WEIGHTED), true));
            case "match --max --lightest" -> Optional.of(ofAssignment(Instances.tuples(file, WEIGHTED)));
            default -> Optional.empty();
        };
    }

    private static WeightedChoices ofSets(FamilyInput family, boolean exact) {
        return new WeightedChoices(
                Choices.disjoint(family.names().size(), family.sets(), exact, 0), whole(family.weights()), exact);
    }

    /** The tables are complete, so the model may say that a largest matching uses every name. */
    private static WeightedChoices ofAssignment(TupleInput table) {
        Map<String, Integer> numbers = new HashMap<>();
        int[][] sets = table.tuples().stream()
                .map(tuple -> IntStream.range(0, tuple.size())
                        .map(column ->
                                numbers.computeIfAbsent(column + " " + tuple.get(column), name -> numbers.size()))
                        .toArray())
                .toArray(int[][]::new);

        return new WeightedChoices(Choices.disjoint(numbers.size(), sets, true, 0), whole(table.weights()), true);
    }

    private static List<Long> whole(BigDecimal @Nullable [] weights) {
        return Arrays.stream(Objects.requireNonNull(weights))
                .map(BigDecimal::longValueExact)
                .toList();
    }
}
