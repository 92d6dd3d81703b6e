package narrowsieve.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;

/** Textbook SAT encodings, with sequential counters. Variables count from 1. */
final class Cnf {
    private final StringBuilder clauses = new StringBuilder();
    private int variables;
    private int clauseCount;

    private Cnf() {}

    static String of(String command, Path file, int size) {
        Cnf cnf = new Cnf();
        if (command.equals("path")) {
            cnf.path(Instances.graph(file), size);
        } else {
            cnf.choices(Choices.of(command, file, size));
        }
        return "p cnf " + cnf.variables + " " + cnf.clauseCount + "\n" + cnf.clauses;
    }

    /** Variable {@code 1 + v * k + i} puts vertex v at position i. */
    private void path(Adjacency graph, int k) {
        int n = graph.vertexCount();
        variables = n * k;
        for (int i = 0; i < k; i++) {
            int position = i;
            int[] here = IntStream.range(0, n).map(v -> 1 + v * k + position).toArray();
            clause(here);
            atMostOne(here);
            for (int v = 0; i + 1 < k && v < n; v++) {
                IntStream next =
                        IntStream.range(graph.start(v), graph.end(v)).map(arc -> 2 + graph.head(arc) * k + position);
                clause(IntStream.concat(IntStream.of(-here[v]), next).toArray());
            }
        }
        for (int v = 0; v < n; v++) {
            atMostOne(IntStream.range(1 + v * k, 1 + (v + 1) * k).toArray());
        }
    }

    private void choices(Choices choices) {
        variables = choices.count();
        choices.conflicts().forEach(group -> atMostOne(literals(group)));
        choices.demands().forEach(group -> clause(literals(group)));
        if (choices.least() > 0) {
            atLeast(choices.least(), choices.count());
        }
    }

    private static int[] literals(List<Integer> choices) {
        return choices.stream().mapToInt(choice -> choice + 1).toArray();
    }

    private void atMostOne(int[] literals) {
        int earlier = 0;
        for (int literal : literals) {
            int soFar = ++variables;
            clause(-literal, soFar);
            if (earlier != 0) {
                clause(-earlier, soFar);
                clause(-earlier, -literal);
            }
            earlier = soFar;
        }
    }

    /** Counter (i, j) implies that more than j of the first i variables are true. */
    private void atLeast(int least, int count) {
        int first = variables + 1;
        variables += (count + 1) * least;
        for (int j = 0; j < least; j++) {
            clause(-(first + j));
            for (int i = 1; i <= count; i++) {
                int counter = first + i * least + j;
                clause(-counter, counter - least, i);
                if (j > 0) {
                    clause(-counter, counter - least - 1);
                }
            }
        }
        clause(variables);
    }

    private void clause(int... literals) {
        for (int literal : literals) {
            clauses.append(literal).append(' ');
        }
        clauses.append("0\n");
        clauseCount++;
    }
}
