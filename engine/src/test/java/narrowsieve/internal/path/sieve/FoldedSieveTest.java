package narrowsieve.internal.path.sieve;

import static narrowsieve.internal.driver.SieveChecks.SMALL_FIELD;
import static narrowsieve.internal.driver.SieveChecks.sieveOnly;
import static narrowsieve.internal.path.PathQuestion.FREE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.Method;
import narrowsieve.Partitions;
import narrowsieve.internal.driver.Choice;
import narrowsieve.internal.driver.Driver;
import narrowsieve.internal.driver.Hit;
import narrowsieve.internal.driver.SieveChecks;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.oracle.Instances;
import narrowsieve.oracle.PathOracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FoldedSieveTest {
    /** An output is nonzero exactly if a path has its runs, or a cycle on k - 1 vertices has when it is cut open. */
    @Test
    void theFirstOutputTellsTheMostRuns() {
        int hits = 0;
        for (int seed = 0; seed < 3000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int k = random.nextInt(2, 14);
            int n = k + random.nextInt(3);
            int[] ends = Instances.graph(random, n, random.nextDouble(2.0, 3.6) / Math.max(4, n), false);
            Walks walks = Walks.endingAnywhere(Adjacency.of(n, ends, false), k);
            int[] sides = random.ints(n, 0, 2).toArray();
            int leastRuns = random.nextInt(Math.max(0, k - 10), (k + 1) / 2 + 1);
            FoldedJob job = folded(walks, sides, leastRuns, seed);
            int most = mostRuns(walks.into(), sides, new int[k], 0);
            int found = -1;
            try (Run run = new Run(sieveOnly(seed))) {
                for (int trial = 0; trial < 2; trial++) {
                    Hit hit = Driver.run(job, trial, trial + 1, "test", run);
                    found = Math.max(found, hit == null ? -1 : job.runs(hit.output()));
                }
            }
            assertEquals(most >= leastRuns ? most : -1, found, "seed " + seed);
            hits += found >= 0 ? 1 : 0;
        }
        assertTrue(hits > 700 && hits < 2300, hits + " hits");
    }

    /** Each graph has a cycle on k - 1 vertices, with chords, beside a component that may or may not have the path. */
    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "COVERING"})
    void aCycleOnOneVertexLessIsNoPathEvenWithoutAWitness(Partitions partitions) {
        int[] foldedAnswers = new int[2];
        for (int seed = 0; seed < 1500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int k = 5 + seed % 6;
            int n = 2 * k;
            int[] ring = IntStream.range(0, 2 * (k - 1))
                    .map(i -> (i + 1) / 2 % (k - 1))
                    .toArray();
            int[] chords = Instances.graph(random, k - 1, 0.1, false);
            int[] other = IntStream.concat(
                            IntStream.range(1, k + 1).flatMap(v -> IntStream.of(v, random.nextInt(v))),
                            IntStream.of(Instances.graph(random, k + 1, 0.12, false)))
                    .toArray();
            int[] ends = IntStream.concat(
                            IntStream.concat(IntStream.of(ring), IntStream.of(chords)),
                            IntStream.of(other).map(v -> v + k - 1))
                    .toArray();
            boolean truth = PathOracle.exists(k + 1, other, false, k, FREE, FREE);
            PathQuestion question = new PathQuestion(Adjacency.of(n, ends, false), k, FREE, FREE);
            try (Run run = new Run(sieveOnly(seed).withPartitions(partitions).withWitness(false))) {
                SievePlan plan = PathPlanner.plan(question, SieveChecks.ERROR, run);
                assertEquals(truth ? Answer.YES : Answer.NO, plan.decide(false).answer(), "seed " + seed);
                foldedAnswers[truth ? 1 : 0] += plan.estimate().detail().endsWith("folded") ? 1 : 0;
            }
        }
        assertTrue(foldedAnswers[0] > 10 && foldedAnswers[1] > 10, foldedAnswers[0] + " no, " + foldedAnswers[1]);
    }

    /** A tree of depth 4 whose edges run between {@link Regions}. Its longest paths have 9 vertices. */
    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "COVERING"})
    void aGraphOfSeveralRegionsHasJustItsOwnPaths(Partitions partitions) {
        int n = 1 + 6 + 36 + 216 + 1296;
        int[] ends =
                IntStream.range(1, n).flatMap(v -> IntStream.of(v, (v - 1) / 6)).toArray();
        for (int k = 8; k <= 11; k++) {
            Walks walks = Walks.inLargeComponents(Adjacency.of(n, ends, false), k);
            try (Run run = new Run(sieveOnly(k).withPartitions(partitions))) {
                PathCandidates offer = new PathCandidates(walks, List.of(10), run);
                for (var candidates : List.of(offer.folded(), offer.unfolded())) {
                    SievePlan plan = Choice.among(candidates, 1e-4, run).plan(k, hit -> new int[0]);
                    assertEquals(
                            k <= 9 ? Answer.YES : Answer.NO, plan.decide(false).answer(), "k = " + k);
                }
            }
        }
    }

    /** The partition gives the open cycle three runs and every path two, so the witness has to ask for less. */
    @Test
    void aHitOnACycleLeadsToAPath() {
        Walks walks = Walks.endingAnywhere(Adjacency.of(5, new int[] {0, 1, 1, 2, 2, 3, 3, 0, 0, 4}, false), 5);
        int[] sides = IntStream.of(walks.formerNumbers())
                .map(v -> v == 0 || v == 2 ? 1 : 0)
                .toArray();
        FoldedJob job = folded(walks, sides, 3, 1);
        try (Run run = new Run(sieveOnly(1).withMethod(Method.NARROW))) {
            Hit hit = Driver.run(job, 0, 3, "test", run);
            assertNotNull(hit);
            int[] path = PathWitness.extract(job, hit, run);
            assertEquals(5, IntStream.of(path).distinct().count());
            assertTrue(path[0] == 4 || path[4] == 4);
        }
    }

    @ParameterizedTest
    @CsvSource({"7,RANDOM", "8,RANDOM", "7,COVERING", "8,COVERING"})
    void missesStayWithinTheBound(int k, Partitions partitions) {
        Walks onlyPath = Walks.inLargeComponents(Adjacency.of(k, Instances.pathGraph(k), false), k);
        SieveChecks.assertMissesWithinBound(sieveOnly(0).withPartitions(partitions), 2000, run -> {
            var candidates = new PathCandidates(onlyPath, SMALL_FIELD, run).folded();
            return Choice.among(candidates, 0.5, run).plan(k, hit -> new int[0]);
        });
    }

    @Test
    void unevenThresholdsSaveAThirdOfTheSubsets() {
        int[] colors = IntStream.range(0, 300).map(v -> v % 3).toArray();
        PartitionSchemes.Scheme scheme = PartitionSchemes.covering(colors, 24).get(2);
        NarrowJob job = scheme.job(Walks.endingAnywhere(Adjacency.of(300, new int[0], false), 24), 12, 1);
        assertEquals(List.of(15, 15, 16, 15), List.of(job.labels(0), job.labels(1), job.labels(2), job.labels(3)));
    }

    private static FoldedJob folded(Walks walks, int[] sides, int leastRuns, long seed) {
        Split split = new Split.ByColor(sides, new long[] {2}, 0);
        return new FoldedJob(new NarrowJob(walks, split, leastRuns, 12, seed), walks.vertexCount());
    }

    /** Over the walks that repeat no vertex, except that the last may be the first if that is free. */
    private static int mostRuns(Adjacency graph, int[] sides, int[] walk, int length) {
        if (length == walk.length) {
            return (int) IntStream.range(0, length)
                    .filter(i -> sides[walk[i]] == 1 && (i == 0 || sides[walk[i - 1]] == 0))
                    .count();
        }
        int most = -1;
        for (int v = 0; v < sides.length; v++) {
            boolean allowed = length == 0 || graph.hasArc(walk[length - 1], v);
            boolean mayClose = length == walk.length - 1 && length >= 3 && sides[v] == 1;
            for (int i = mayClose ? 1 : 0; i < length; i++) {
                allowed &= walk[i] != v;
            }
            if (allowed) {
                walk[length] = v;
                most = Math.max(most, mostRuns(graph, sides, walk, length + 1));
            }
        }
        return most;
    }
}
