package narrowsieve.benchmarks;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;

/** The plain models that a user of CP-SAT would write first. */
final class CpModels {
    private final CpModel model = new CpModel();

    private CpModels() {}

    static CpModel of(Path file, List<String> question) {
        CpModels models = new CpModels();
        String last = question.get(question.size() - 1);
        boolean sized = last.matches("\\d+");
        models.build(
                file,
                String.join(" ", question.subList(0, question.size() - (sized ? 1 : 0))),
                sized ? Integer.parseInt(last) : 0);
        return models.model;
    }

    private void build(Path file, String question, int size) {
        switch (question) {
            case "path -k" -> model.addGreaterOrEqual(circuit(Instances.graph(file), true), size);
            case "path --longest" -> model.maximize(circuit(Instances.graph(file), true));
            case "cycle --longest" -> model.maximize(circuit(Instances.graph(file), false));
            case "cycle --hamiltonian" -> {
                Adjacency graph = Instances.graph(file);
                model.addEquality(circuit(graph, false), graph.vertexCount());
            }
            case "match -p", "pack -p", "color --colors" ->
                choose(Choices.of(question.substring(0, question.indexOf(' ')), file, size));
            default ->
                optimise(WeightedChoices.of(file, question)
                        .orElseThrow(() -> new IllegalArgumentException("there is no model for " + question)));
        }
    }

    /**
     * A circuit in which a loop marks a vertex that is left out. For a path, it runs through an extra vertex.
     *
     * @return the number of the graph's vertices on it
     */
    private LinearExpr circuit(Adjacency graph, boolean isPath) {
        int n = graph.vertexCount();
        BoolVar[] used = variables(n);
        CircuitConstraint circuit = model.addCircuit();
        for (int v = 0; v < n; v++) {
            circuit.addArc(v, v, used[v].not());
            if (isPath) {
                circuit.addArc(n, v, model.newBoolVar(""));
                circuit.addArc(v, n, model.newBoolVar(""));
            }
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                circuit.addArc(v, graph.head(arc), model.newBoolVar(""));
            }
        }
        if (!isPath) {
            model.addGreaterOrEqual(LinearExpr.sum(used), graph.directed() ? 2 : 3);
        }
        return LinearExpr.sum(used);
    }

    private void optimise(WeightedChoices program) {
        LinearExpr weight = LinearExpr.weightedSum(
                choose(program.choices()),
                program.weights().stream().mapToLong(Long::longValue).toArray());
        if (program.minimises()) {
            model.minimize(weight);
        } else {
            model.maximize(weight);
        }
    }

    private BoolVar[] choose(Choices choices) {
        BoolVar[] chosen = variables(choices.count());
        if (choices.conflicts().equals(choices.demands())) {
            choices.demands().forEach(group -> model.addExactlyOne(literals(group, chosen)));
        } else {
            choices.conflicts().forEach(group -> model.addAtMostOne(literals(group, chosen)));
            choices.demands().forEach(group -> model.addAtLeastOne(literals(group, chosen)));
        }
        if (choices.least() > 0) {
            model.addGreaterOrEqual(LinearExpr.sum(chosen), choices.least());
        }
        return chosen;
    }

    private BoolVar[] variables(int count) {
        return IntStream.range(0, count).mapToObj(i -> model.newBoolVar("")).toArray(BoolVar[]::new);
    }

    private static Literal[] literals(List<Integer> group, BoolVar[] chosen) {
        return group.stream().map(choice -> chosen[choice]).toArray(Literal[]::new);
    }
}
