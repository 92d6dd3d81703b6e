package narrowsieve.internal.path.solver;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.PathOracle;
import narrowsieve.oracle.RouteOracle;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RouteQuestionTest {
    private static final int MILLION = 1_000_000;

    private static Outcome solve(PathTask task, Options options) {
        try (Run run = new Run(options)) {
            return Coordinator.solve(RouteQuestion.of(task), run);
        }
    }

    private static Outcome decide(Adjacency graph, int k, int from, int to) {
        return solve(
                new PathTask(graph, false, from, to, k, null),
                Options.defaults().withSeed(k));
    }

    private static Outcome longest(Adjacency graph, int from, int to) {
        return decide(graph, ANY, from, to);
    }

    private static long value(Outcome outcome) {
        return outcome.solution() == null ? Scores.NONE : outcome.solution().score();
    }

    @Test
    void solvesCountsAndListsAsBruteForceDoes() {
        for (int seed = 0; seed < 1500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            PathTask task = RouteOracle.randomTask(random, 8, random.nextBoolean());
            RouteOracle oracle = new RouteOracle(task);
            Method method = seed % 2 == 0 ? Method.AUTO : Method.SEARCH;
            try (Run run = new Run(Options.defaults().withSeed(seed).withMethod(method))) {
                RouteQuestion question = RouteQuestion.of(task);
                Outcome outcome = Coordinator.solve(question, run);
                assertEquals(
                        oracle.optimum() == Scores.NONE ? Answer.NO : Answer.YES, outcome.answer(), "seed " + seed);
                assertEquals(oracle.optimum(), value(outcome), "seed " + seed);
                if (outcome.answer() == Answer.NO) {
                    continue;
                }
                Set<List<Integer>> best = oracle.atLeast(oracle.optimum());
                assertEquals(
                        best.size(),
                        Coordinator.count(question, value(outcome), outcome, null, run)
                                .count()
                                .intValueExact(),
                        "seed " + seed);
                List<List<Integer>> listed = new ArrayList<>();
                Coordinator.count(question, value(outcome), outcome, route -> listed.add(oracle.canonical(route)), run);
                assertEquals(best, new HashSet<>(listed), "seed " + seed);
                assertEquals(best.size(), listed.size(), "seed " + seed);
            }
        }
    }

    @Test
    void agreesWithBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 500; round++) {
            int n = random.nextInt(15);
            boolean directed = random.nextInt(3) == 0;
            int[] ends = Instances.graph(random, n, random.nextDouble(1, 4) / n, directed);
            int from = n == 0 || random.nextBoolean() ? FREE : random.nextInt(n);
            int to = n == 0 || random.nextBoolean() ? FREE : random.nextInt(n);
            Adjacency graph = Adjacency.of(n, ends, directed);
            BitSet sizes = PathOracle.sizes(n, ends, directed, from, to);
            for (int k = 1; k <= n + 1; k++) {
                assertEquals(
                        sizes.get(k) ? Answer.YES : Answer.NO,
                        decide(graph, k, from, to).answer(),
                        "round " + round);
            }
            Outcome longest = longest(graph, from, to);
            assertEquals(sizes.isEmpty() ? Answer.NO : Answer.YES, longest.answer(), "round " + round);
            assertEquals(sizes.isEmpty() ? Scores.NONE : sizes.length() - 1, value(longest), "round " + round);
        }
    }

    @Test
    void provesTheLongestPathAcrossAGridByParity() {
        Adjacency grid = Adjacency.of(64, Instances.grid(8, 8), false);
        Outcome longest = longest(grid, 0, 63);
        assertEquals(Answer.YES, longest.answer());
        assertEquals(63, value(longest));
        assertEquals(0, longest.risk());
        Outcome even = decide(grid, 40, 0, 63);
        assertEquals(MethodNames.REDUCTION, even.method());
        assertTrue(even.reason().contains("odd number"), even.reason());
    }

    @Test
    void copesWithAMillionVerticesInARow() {
        Adjacency row = Adjacency.of(MILLION, Instances.pathGraph(MILLION), false);
        assertEquals(Answer.YES, decide(row, MILLION, FREE, FREE).answer());
        assertEquals(Answer.YES, decide(row, MILLION / 2, 7, MILLION / 2 + 6).answer());
        assertEquals(Answer.NO, decide(row, MILLION, FREE, 7).answer());
        assertEquals(MILLION, value(longest(row, FREE, FREE)));
        assertEquals(MILLION, value(longest(Adjacency.of(MILLION, Instances.pathGraph(MILLION), true), FREE, FREE)));
    }

    @Test
    void copesWithAHugeStarAndWithManyComponents() {
        assertEquals(3, value(longest(Adjacency.of(MILLION + 1, Instances.star(MILLION), false), FREE, FREE)));
        int[] forks = IntStream.range(0, 100_000)
                .flatMap(i -> IntStream.of(0, 1, 1, 2, 2, 3, 2, 4).map(v -> 5 * i + v))
                .toArray();
        assertEquals(
                Answer.NO,
                decide(Adjacency.of(500_000, forks, false), 5, FREE, FREE).answer());
    }

    @Test
    void aLimitGivesTheBestSoFarAndASeedRepeatsIt() {
        int[] ends = Instances.graph(new SplittableRandom(3), 1500, 2.5 / 1500, false);
        PathTask task = new PathTask(Adjacency.of(1500, ends, false), false, FREE, FREE, ANY, null);
        Outcome early = solve(task, Runs.cancelledAfter(0));
        Outcome late = solve(task, Runs.cancelledAfter(100).withThreads(1));
        assertEquals(Answer.UNKNOWN, early.answer());
        assertEquals(Answer.UNKNOWN, late.answer());
        assertEquals("cancelled", late.reason());
        assertTrue(value(early) >= 1 && value(late) > 600, value(early) + " and " + value(late));
        assertArrayEquals(
                late.solution().witness(),
                solve(task, Runs.cancelledAfter(100).withThreads(1)).solution().witness());
    }

    @Test
    void rejectsFalseWitnesses() {
        Adjacency square = Adjacency.of(4, Instances.grid(2, 2), false);
        RouteQuestion path = RouteQuestion.of(new PathTask(square, false, 0, FREE, 3, null));
        assertEquals(3, path.score(new int[] {0, 1, 3}));
        for (int[] wrong : new int[][] {{}, {0, 1}, {0, 1, 0}, {1, 0, 2}, {0, 3, 1}, {0, 1, 4}}) {
            assertEquals(Scores.NONE, path.score(wrong));
        }
        RouteQuestion cycle = RouteQuestion.of(new PathTask(square, true, FREE, FREE, ANY, null));
        assertEquals(4, cycle.score(new int[] {0, 1, 3, 2}));
        for (int[] wrong : new int[][] {{0}, {0, 1}, {0, 1, 3}, {0, 1, 0, 2}}) {
            assertEquals(Scores.NONE, cycle.score(wrong));
        }
    }

    /** The path through the whole ladder is the longest, but not by the size of the graph. */
    @Test
    void aResumedRunGivesNoReasonThatHoldsOnlyForWhatWasLeft(@TempDir Path folder) {
        int[] ends = Instances.grid(2, 15);
        RouteQuestion question =
                RouteQuestion.of(new PathTask(Adjacency.of(100, ends, false), false, FREE, FREE, ANY, null));
        Options options = Options.defaults().withSeed(1).withCheckpoint(folder.resolve("run"));
        try (Run run = Run.start(options, "", () -> 0)
                .without(Set.of(
                        "probe",
                        "backtracking",
                        "rotations",
                        "annealing",
                        "width",
                        "cuts",
                        "clauses",
                        "opened-cycle",
                        "sieve"))) {
            assertEquals(Answer.UNKNOWN, Coordinator.solve(question, run).answer());
        }
        try (Run run = Run.start(options, "", () -> 0)) {
            String reason = Coordinator.solve(question, run).reason();
            assertTrue(
                    reason.startsWith("no path has more than 30 vertices") && !reason.contains("size of the graph"),
                    reason);
        }
    }
}
