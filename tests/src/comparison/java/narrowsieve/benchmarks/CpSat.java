package narrowsieve.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;

/** Answers one question with CP-SAT. The arguments are the command, the file and the size; it exits 10 or 20. */
public final class CpSat {
    /** Fewer workers leave out parts of its portfolio, even on two cores. */
    private static final int WORKERS = 8;

    private CpSat() {}

    public static void main(String[] arguments) {
        Loader.loadNativeLibraries();
        CpModel model = new CpModel();
        Path file = Path.of(arguments[1]);
        int size = Integer.parseInt(arguments[2]);
        if (arguments[0].equals("path")) {
            path(model, Instances.graph(file), size);
        } else {
            choices(model, Choices.of(arguments[0], file, size));
        }
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(Math.max(WORKERS, Runtime.getRuntime().availableProcessors()));
        System.exit(
                switch (solver.solve(model)) {
                    case OPTIMAL, FEASIBLE -> Timing.YES;
                    case INFEASIBLE -> Timing.NO;
                    default -> 1;
                });
    }

    /** A circuit through an extra vertex, in which a loop marks a vertex that is left out. */
    private static void path(CpModel model, Adjacency graph, int k) {
        int n = graph.vertexCount();
        BoolVar[] used = variables(model, n);
        CircuitConstraint circuit = model.addCircuit();
        for (int v = 0; v < n; v++) {
            circuit.addArc(v, v, used[v].not());
            circuit.addArc(n, v, model.newBoolVar(""));
            circuit.addArc(v, n, model.newBoolVar(""));
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                circuit.addArc(v, graph.head(arc), model.newBoolVar(""));
            }
        }
        model.addGreaterOrEqual(LinearExpr.sum(used), k);
    }

    private static void choices(CpModel model, Choices choices) {
        BoolVar[] chosen = variables(model, choices.count());
        choices.conflicts().forEach(group -> model.addAtMostOne(literals(group, chosen)));
        choices.demands().forEach(group -> model.addAtLeastOne(literals(group, chosen)));
        model.addGreaterOrEqual(LinearExpr.sum(chosen), choices.least());
    }

    private static BoolVar[] variables(CpModel model, int count) {
        return IntStream.range(0, count).mapToObj(i -> model.newBoolVar("")).toArray(BoolVar[]::new);
    }

    private static Literal[] literals(List<Integer> group, BoolVar[] chosen) {
        return group.stream().map(choice -> chosen[choice]).toArray(Literal[]::new);
    }
}
