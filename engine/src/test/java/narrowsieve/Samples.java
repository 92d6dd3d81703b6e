package narrowsieve;

import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.oracle.Instances;
import narrowsieve.simd.Backend;

/** Inputs for the tests of the public API. */
final class Samples {
    static final Options SIEVE = Options.defaults().withMethod(Method.SIEVE).withBackend(Backend.SCALAR);

    private Samples() {}

    static Graph<Integer> grid(int rows, int columns) {
        return Graph.numbered(rows * columns, Instances.grid(rows, columns), false);
    }

    static Tuples<Integer> additionTable(int n) {
        return Tuples.of(IntStream.range(0, n * n)
                .mapToObj(i -> List.of(i / n, i % n, (i / n + i % n) % n))
                .toList());
    }

    /** Has no solution, and would take the sieve hours. */
    static Problem<?> endless() {
        return Problem.matching(additionTable(32), 32);
    }

    static List<String> workerNames() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("narrowsieve"))
                .toList();
    }
}
