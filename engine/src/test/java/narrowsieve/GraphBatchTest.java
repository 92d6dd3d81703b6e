package narrowsieve;

import static narrowsieve.GraphBatch.HAMILTONIAN;
import static narrowsieve.GraphBatch.OPTIMAL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.SmallGraphs;
import narrowsieve.oracle.SmallGraphs.Sample;
import org.junit.jupiter.api.Test;

class GraphBatchTest {
    private static final Options OPTIONS = Options.defaults().withSeed(5);

    @Test
    void matricesHaveTheDocumentedBits() {
        GraphBatch batch = GraphBatch.paths(OPTIMAL, OPTIONS);
        assertEquals(0, batch.addMatrices(3, new long[] {0b101, 0b010, -1}, 2, false));
        assertEquals(2, batch.addMatrices(3, new long[] {1 << 6 | 1 << 1 | 1 << 4}, 1, true));
        assertEquals(3, batch.addMatrices(12, new long[] {0, 1 << 1}, 1, false));
        batch.solve();
        assertEquals(1, batch.witness(0)[1]);
        assertArrayEquals(
                new int[] {0, 2}, IntStream.of(batch.witness(1)).sorted().toArray());
        assertArrayEquals(new int[] {2, 0, 1}, batch.witness(2));
        assertEquals(2, batch.edgeCount(2));
        assertArrayEquals(
                new int[] {10, 11}, IntStream.of(batch.witness(3)).sorted().toArray());
        assertEquals(Optional.of(BigDecimal.valueOf(2)), batch.result(3).bound());
        assertEquals(0, batch.result(3).errorBound().orElseThrow());
        assertEquals(5, batch.result(3).seed());
    }

    @Test
    void aColoringIgnoresDirectionsLoopsAndRepeats() {
        GraphBatch batch = GraphBatch.colorings(OPTIMAL, OPTIONS);
        batch.add(3, new int[] {2, 1, 1, 2, 0, 0, 1, 0, 1, 0}, true);
        batch.addMatrices(3, new long[] {1 << 7 | 1 << 5 | 1 | 1 << 3}, 1, true);
        batch.solve();
        assertArrayEquals(new int[] {0, 1, 1, 1, 2, 2}, batch.witness(0));
        assertArrayEquals(batch.witness(0), batch.witness(1));
    }

    @Test
    void whatResistsGoesToTheCoordinator() {
        GraphBatch batch = GraphBatch.cycles(OPTIMAL, OPTIONS);
        batch.add(4, Instances.complete(4), false);
        batch.add(81, Instances.grid(9, 9), false);
        batch.solveEasy();
        assertEquals(Answer.YES, batch.result(0).answer());
        assertEquals(Answer.UNKNOWN, batch.result(1).answer());
        assertEquals(0, batch.witness(1).length);
        batch.add(5, Instances.complete(5), false);
        batch.solve();
        assertEquals(80, batch.result(1).value().orElseThrow());
        assertEquals(80, batch.witness(1).length);
        assertEquals(5, batch.witness(2).length);
        batch.clear();
        batch.add(4, Instances.complete(4), false);
        batch.add(4, Instances.complete(4), false);
        assertEquals(Answer.UNKNOWN, batch.result(1).answer());
    }

    @Test
    void aForcedMethodIsUsed() {
        GraphBatch batch = GraphBatch.paths(HAMILTONIAN, OPTIONS.withMethod(Method.PLAIN));
        batch.add(4, Instances.pathGraph(4), false);
        batch.solve();
        assertEquals("plain-sieve", batch.result(0).method());
    }

    @Test
    void aCancelledBatchAnswersNothing() {
        GraphBatch batch = GraphBatch.cycles(HAMILTONIAN, OPTIONS.withCancellation(() -> true));
        batch.add(28, Instances.flower(7), false);
        batch.solve();
        assertEquals(Answer.UNKNOWN, batch.result(0).answer());
    }

    @Test
    void aWitnessDependsOnNeitherThreadsNorCompany() {
        SplittableRandom random = new SplittableRandom(3);
        List<Sample> graphs = IntStream.range(0, 2400)
                .mapToObj(i -> i % 2 == 0
                        ? SmallGraphs.regular(random, 20 + i % 100, 3)
                        : SmallGraphs.random(random, 10 + i % 30, 8, false))
                .toList();
        for (Function<Options, GraphBatch> kind : List.<Function<Options, GraphBatch>>of(
                options -> GraphBatch.cycles(HAMILTONIAN, options),
                options -> GraphBatch.colorings(OPTIMAL, options))) {
            GraphBatch together = kind.apply(OPTIONS.withThreads(3));
            graphs.forEach(graph -> together.add(graph.n(), graph.ends(), false));
            together.solveEasy();
            GraphBatch alone = kind.apply(OPTIONS.withThreads(1));
            for (int index = graphs.size() - 1; index >= 0; index--) {
                alone.clear();
                alone.add(graphs.get(index).n(), graphs.get(index).ends(), false);
                alone.solveEasy();
                assertEquals(alone.result(0).toString(), together.result(index).toString());
                assertArrayEquals(alone.witness(0), together.witness(index));
            }
        }
        assertTrue(Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("narrowsieve-worker")));
    }

    @Test
    void refusesWhatItCannotTakeAndStaysAsItWas() {
        GraphBatch batch = GraphBatch.cycles(3, OPTIONS);
        assertThrows(IllegalArgumentException.class, () -> batch.add(1025, new int[0], false));
        assertThrows(IllegalArgumentException.class, () -> batch.add(3, new int[] {0, 3}, false));
        assertThrows(IllegalArgumentException.class, () -> batch.add(3, new int[] {0}, false));
        assertThrows(IllegalArgumentException.class, () -> batch.addMatrices(3, new long[] {7, 8}, 2, false));
        assertThrows(IllegalArgumentException.class, () -> batch.addMatrices(12, new long[1], 1, false));
        assertThrows(IllegalArgumentException.class, () -> batch.addMatrices(3, new long[1], -1, false));
        assertEquals(0, batch.size());
        assertThrows(IndexOutOfBoundsException.class, () -> batch.result(0));
        assertThrows(IllegalArgumentException.class, () -> GraphBatch.paths(0, OPTIONS));
        assertThrows(IllegalArgumentException.class, () -> GraphBatch.colorings(HAMILTONIAN, OPTIONS));
        assertThrows(IllegalArgumentException.class, () -> GraphBatch.paths(3, OPTIONS.withCheckpoint(Path.of("run"))));
    }
}
