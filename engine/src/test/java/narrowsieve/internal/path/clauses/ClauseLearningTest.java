package narrowsieve.internal.path.clauses;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Solo;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.NestedRun;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.width.WidthMethod;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.Instances;
import org.junit.jupiter.api.Test;

class ClauseLearningTest {
    private static final int FREE = PathTask.FREE;

    private final Run run = Solo.run(1);

    /** Rings of small blobs, so that there are cuts of two edges to split at. */
    @Test
    void agreesWithTheDynamicProgramOnGraphsThatSplit() {
        int found = 0;
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int blobs = random.nextInt(2, 6);
            int size = random.nextInt(4, 9);
            int n = blobs * size;
            List<Integer> names = new ArrayList<>(IntStream.range(0, n).boxed().toList());
            Collections.shuffle(names, new Random(seed));
            IntStream.Builder ends = IntStream.builder();
            for (int first = 0; first < n; first += size) {
                for (int v : Instances.graph(random, size, 0.75, false)) {
                    ends.add(first + v);
                }
                ends.add(first + random.nextInt(size - 1) + (seed % 8 == 0 ? 0 : 1))
                        .add((first + size) % n);
            }
            Adjacency graph = Adjacency.of(n, ends.build().map(names::get).toArray(), false);
            boolean exists = programFindsCycle(graph);
            assertEquals(exists, isHamiltonian(graph, 1L << random.nextInt(6, 18), 1 << 28), "seed " + seed);
            found += exists ? 1 : 0;
        }
        assertTrue(found > 50 && found < 250);
    }

    /** Three random matchings, which are on the edge of having a cycle once some vertices are spliced into them. */
    @Test
    void agreesWithTheDynamicProgramOnSparseGraphs() {
        int found = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            List<Integer> order = new ArrayList<>(IntStream.range(0, 50).boxed().toList());
            int n = order.size();
            IntStream.Builder ends = IntStream.builder();
            for (int round = 0; round < 3; round++) {
                Collections.shuffle(order, random);
                for (int i = 0; i < order.size(); i += 2) {
                    ends.add(order.get(i));
                    if (random.nextInt(7) == 0) {
                        ends.add(n).add(n++);
                    }
                    ends.add(order.get(i + 1));
                }
            }
            Adjacency graph = Adjacency.of(n, ends.build().toArray(), false);
            boolean exists = programFindsCycle(graph);
            assertEquals(exists, isHamiltonian(graph, 1 << 16, 1 << 28), "seed " + seed);
            found += exists ? 1 : 0;
        }
        assertTrue(found > 30 && found < 170);
    }

    /**
     * By Bondy's theorem GP(n, 2) has no Hamiltonian cycle just if n is 5 modulo 6. The larger ones take enough conflicts
     * for clauses to be forgotten, by the schedule or for lack of memory.
     */
    @Test
    void decidesGeneralisedPetersenGraphs() {
        for (int n = 5; n <= 47; n++) {
            IntStream.Builder ends = IntStream.builder();
            for (int i = 0; i < n; i++) {
                ends.add(i).add((i + 1) % n).add(i).add(n + i).add(n + i).add(n + (i + 2) % n);
            }
            Adjacency graph = Adjacency.of(2 * n, ends.build().toArray(), false);
            assertEquals(n % 6 != 5, isHamiltonian(graph, 1 << 20, n == 29 ? 100_000 : 1 << 28), "n = " + n);
        }
    }

    private boolean programFindsCycle(Adjacency graph) {
        int n = graph.vertexCount();
        PathTask task = new PathTask(graph, true, FREE, FREE, n, null);
        return cycle(new WidthMethod(task, Purpose.BEST, new SplittableRandom(n)), n, Long.MAX_VALUE, 1 << 28) != null;
    }

    private int[] cycle(Subsolver method, int n, long steps, long memory) {
        NestedRun attempt = new NestedRun(method, Target.atLeast(n));
        while (!attempt.isOver()) {
            attempt.advance(Budget.endless(run), steps, memory);
        }
        assertTrue(attempt.isSettled());
        return attempt.enough();
    }

    private boolean isHamiltonian(Adjacency graph, long steps, long memory) {
        int n = graph.vertexCount();
        int[] cycle = cycle(new ClauseLearning(graph, false, forecast -> 2, run), n, steps, memory);
        if (cycle == null) {
            return false;
        }
        assertArrayEquals(
                IntStream.range(0, n).toArray(), IntStream.of(cycle).sorted().toArray());
        assertTrue(IntStream.range(0, n).allMatch(i -> graph.hasArc(cycle[i], cycle[(i + 1) % n])));
        return true;
    }
}
