package narrowsieve.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import narrowsieve.Graph;
import narrowsieve.cli.output.InputSize;
import narrowsieve.cli.output.Reading;
import narrowsieve.cli.output.Words;
import narrowsieve.cli.pipeline.InputKind;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Inspection;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.graphs.GraphStream;
import narrowsieve.internal.formats.sets.Families;
import narrowsieve.internal.formats.sets.FamilyInput;
import narrowsieve.internal.formats.sets.TupleInput;
import narrowsieve.internal.formats.text.Source;
import org.jspecify.annotations.Nullable;

/** Reads a file as the commands would, with its weights if it has any, and says what came of it. */
record Inspector(Source source, ReadOptions options) {
    private static final int FIRST_ITEMS = 5;

    /** The first of some kinds that the file can be read as, or else the refusal of the first. */
    Reading firstOf(List<InputKind> kinds) throws InputException {
        List<Reading> refused = new ArrayList<>();
        for (InputKind kind : kinds) {
            Reading reading = as(kind);
            if (reading.content() != null) {
                // A format with a name of its own is plainly no other kind.
                for (Reading other : reading.table().separator().isEmpty() ? List.<Reading>of() : refused) {
                    reading.refusals()
                            .put(
                                    other.kind(),
                                    Objects.requireNonNull(other.refusals().get(other.kind())));
                }
                return reading;
            }
            refused.add(reading);
        }
        return refused.get(0);
    }

    private Reading as(InputKind kind) throws InputException {
        Reading weighted = attempt(kind, options);
        if (weighted.content() != null) {
            return weighted;
        }
        Reading plain = attempt(kind, options.withWeighted(false).withWeight(null));
        String refusal = Objects.requireNonNull(weighted.refusals().get(kind.word()));
        if (!plain.refusals().containsValue(refusal)) {
            plain.refusals().put("weights", refusal);
        }
        return plain;
    }

    private Reading attempt(InputKind kind, ReadOptions reading) throws InputException {
        Inspection table = new Inspection();
        try {
            return new Reading(kind.word(), table, read(kind, reading.withInspection(table)), new LinkedHashMap<>());
        } catch (InputException refusal) {
            if (!refusal.isAboutContent()) {
                throw refusal;
            }
            return new Reading(
                    kind.word(),
                    table,
                    null,
                    new LinkedHashMap<>(Map.of(kind.word(), String.valueOf(refusal.getMessage()))));
        }
    }

    private Reading.Content read(InputKind kind, ReadOptions reading) throws InputException {
        return switch (kind) {
            case GRAPH -> graph(reading);
            case SETS -> sets(Families.read(source, reading));
            case TUPLES -> tuples(Families.readTuples(source, reading));
        };
    }

    private Reading.Content graph(ReadOptions reading) throws InputException {
        try (GraphStream stream = GraphStream.open(source, reading)) {
            GraphInput input = stream.next();
            if (input == null) {
                throw source.error(0, "holds no graph");
            }
            Names names = input.names();
            int[] ends = input.ends();
            Graph<Integer> graph = Graph.numbered(names.size(), ends, input.directed());
            boolean parallel = Boolean.TRUE.equals(reading.multigraph());
            List<String> notes =
                    new ArrayList<>(stream.isCollection() ? List.of("this is the first graph of a stream") : List.of());
            notes.addAll(input.notes());
            if (graph.droppedLoops() > 0) {
                notes.add("dropped " + Words.count(graph.droppedLoops(), "loop"));
            }
            if (graph.droppedRepeats() > 0 && !parallel) {
                notes.add("dropped " + Words.count(graph.droppedRepeats(), "repeat")
                        + (input.parallel() ? ", which 'color' keeps as parallel edges" : ""));
            }
            Map<String, List<BigDecimal>> weights = weights("edges", input.edgeWeights());
            weights.putAll(weights("vertices", input.vertexWeights()));
            return new Reading.Content(
                    input.format().flagName(),
                    input.directed(),
                    InputSize.ofGraph(names.size(), graph.edgeCount() + (parallel ? graph.droppedRepeats() : 0)),
                    weights,
                    first(
                            ends.length / 2,
                            edge -> List.of(names.name(ends[2 * edge]), names.name(ends[2 * edge + 1])),
                            input.edgeWeights()),
                    notes);
        }
    }

    private static Reading.Content sets(FamilyInput input) {
        NamedFamily family = NamedFamily.of(input, input.weights() != null);
        return new Reading.Content(
                input.format().flagName(),
                null,
                family.size(),
                weights("sets", input.weights()),
                first(
                        input.sets().length,
                        set -> Arrays.stream(input.sets()[set])
                                .mapToObj(input.names()::name)
                                .toList(),
                        input.weights()),
                family.notes());
    }

    private static Reading.Content tuples(TupleInput input) {
        NamedTuples tuples = NamedTuples.of(input, input.weights() != null);
        return new Reading.Content(
                input.format().flagName(),
                null,
                tuples.size(),
                weights("tuples", input.weights()),
                first(input.tuples().size(), input.tuples()::get, input.weights()),
                tuples.notes());
    }

    private static Map<String, List<BigDecimal>> weights(String owners, BigDecimal @Nullable [] weights) {
        return new LinkedHashMap<>(
                weights == null || weights.length == 0 ? Map.of() : Map.of(owners, Arrays.asList(weights)));
    }

    private static List<Reading.Item> first(
            int count, IntFunction<List<String>> names, BigDecimal @Nullable [] weights) {
        return IntStream.range(0, Math.min(count, FIRST_ITEMS))
                .mapToObj(item -> new Reading.Item(names.apply(item), weights == null ? null : weights[item]))
                .toList();
    }
}
