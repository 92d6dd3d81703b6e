package narrowsieve.internal.path.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import narrowsieve.Answer;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.coordinator.Solo;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.SizeRange;
import narrowsieve.oracle.Instances;
import org.junit.jupiter.api.Test;

/** Sets of ends and ranges of sizes, beyond what brute force reaches. {@code RandomRunsTest} has the small cases. */
class ConstraintsTest {
    private static RouteModel paths(Adjacency graph, int[] starts, int[] stops, int least, int most, boolean longest) {
        return all(graph, false, least, most, longest).withEnds(starts, stops);
    }

    private static RouteModel cycles(Adjacency graph, int least, int most, boolean longest) {
        return all(graph, true, least, most, longest);
    }

    private static RouteModel all(Adjacency graph, boolean cycle, int least, int most, boolean longest) {
        return RouteModel.of(new PathTask(graph, cycle, PathTask.FREE, PathTask.FREE, PathTask.ANY, null))
                .withAim(longest ? RouteModel.Aim.LONGEST : RouteModel.Aim.ANY_SIZE)
                .withSizes(new SizeRange(least, most));
    }

    private static long optimum(RouteModel model) {
        try (Run run = Solo.run(1)) {
            Outcome outcome = Coordinator.solve(RouteQuestion.of(model), run);
            assertEquals(outcome.solution() == null ? Answer.NO : Answer.YES, outcome.answer());
            return outcome.solution() == null ? Scores.NONE : outcome.solution().score();
        }
    }

    private static long count(RouteModel model) {
        try (Run run = Solo.run(1)) {
            RouteQuestion question = RouteQuestion.of(model);
            return Coordinator.count(question, 1, Coordinator.solve(question, run), null, run)
                    .count()
                    .longValueExact();
        }
    }

    private static Adjacency grid(int rows, int columns) {
        return Adjacency.of(rows * columns, Instances.grid(rows, columns), false);
    }

    /** OEIS A140517 has all cycles. Those on 4, 6 and 8 vertices surround the polyominoes of those perimeters. */
    @Test
    void countsTheCyclesOfAGridInARange() {
        assertEquals(1_222_363, count(cycles(grid(6, 6), 4, SizeRange.NO_LIMIT, false)));
        assertEquals(1_222_363 - 25, count(cycles(grid(6, 6), 5, 1000, false)));
        assertEquals(25 + 2 * 20 + 2 * 15 + 5 * 16, count(cycles(grid(6, 6), 1, 9, false)));
    }

    /** Three vertices are in both sets. All pairs among the first six fit, but for 0 and 1, and each has 1 + 6 + 30 paths. */
    @Test
    void countsAPathOnceWhenTheSetsOverlap() {
        Adjacency complete = Adjacency.of(8, Instances.complete(8), false);
        int pairs = 15 - 1;
        assertEquals(
                3 + pairs * 37, count(paths(complete, new int[] {0, 1, 2, 3, 4}, new int[] {2, 3, 4, 5}, 1, 4, false)));
    }

    @Test
    void findsTheLongestWithinARangeInALargeGraph() {
        int[] whiteCorners = {0, 9999};
        assertEquals(298, optimum(cycles(grid(100, 100), 1, 299, true)));
        assertEquals(299, optimum(paths(grid(100, 100), new int[] {0, 2}, whiteCorners, 1, 300, true)));
        assertEquals(300, optimum(paths(grid(100, 100), whiteCorners, null, 1, 300, true)));
        assertEquals(
                Scores.NONE, optimum(paths(grid(100, 100), new int[] {0, 2}, new int[] {9997, 9999}, 1, 194, false)));
    }

    @Test
    void aModelThatNoRewriteHasMadePlainReachesNoMethod() {
        assertThrows(IllegalStateException.class, cycles(grid(3, 3), 4, 6, false)::task);
    }
}
