package narrowsieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.oracle.Instances;
import org.junit.jupiter.api.Test;

/** Constraints beyond what brute force reaches, and their refusals. {@code RandomRunsTest} has the small cases. */
class RoutesTest {
    private static final Options SEEDED = Options.defaults().withSeed(1).withThreads(1);
    private static final Options WAYPOINTS_ALONE = SEEDED.withMethod(Method.SEARCH)
            .without(Set.of("walks", "backtracking", "rotations", "annealing", "windows"));

    private static Graph<Integer> grid(int side) {
        return Graph.numbered(side * side, Instances.grid(side, side), false);
    }

    /** A cycle through points on all sides of a rectangle is at least as long as its border. */
    @Test
    void provesAShortestCycleThroughManyVertices() {
        List<Integer> border = List.of(202, 210, 225, 1025, 2525, 3025, 3015, 3002, 2002, 902);
        Result<List<Integer>> result =
                Routes.cycles(grid(100)).through(border).shortest().solve(WAYPOINTS_ALONE);
        assertEquals(Answer.YES, result.answer());
        assertEquals(2 * 23 + 2 * 28, result.value().orElseThrow());
    }

    /** The walks that the search starts with repeat vertices here. The dynamic program shares nothing with it. */
    @Test
    void theSearchThroughRequiredVerticesAgreesWithTheDynamicProgram() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 40; round++) {
            int[] all = Instances.grid(5, 9);
            int[] ends = IntStream.range(0, all.length / 2)
                    .filter(edge -> random.nextInt(12) > 0)
                    .flatMap(edge -> IntStream.of(all[2 * edge], all[2 * edge + 1]))
                    .toArray();
            List<BigDecimal> weights = random.ints(ends.length / 2, 1, 9)
                    .mapToObj(BigDecimal::valueOf)
                    .toList();
            Graph<Integer> graph = Graph.numbered(45, ends, false, weights, List.of());
            Routes<Integer> routes = (round % 2 == 0
                            ? Routes.cycles(graph)
                            : Routes.paths(graph).from(List.of(20, 21)).to(List.of(23)))
                    .through(random.ints(6, 0, 45).boxed().toList());
            Problem<List<Integer>> problem = round % 4 < 2 ? routes.any().lightest() : routes.shortest();
            Result<List<Integer>> expected = problem.count(SEEDED.withMethod(Method.WIDTH));
            Result<List<Integer>> found = problem.count(WAYPOINTS_ALONE);
            assertEquals(
                    List.of(expected.answer(), expected.bound(), expected.count()),
                    List.of(found.answer(), found.bound(), found.count()),
                    "round " + round);
        }
    }

    @Test
    void setsOfEndsCostASieveNoLabel() {
        for (Method sieve : List.of(Method.PLAIN, Method.NARROW)) {
            Routes<Integer> free = Routes.paths(grid(8));
            Routes<Integer> tied = free.from(List.of(0, 1, 2)).to(List.of(20, 21, 22));
            Options options = SEEDED.withMethod(sieve);
            assertEquals(
                    free.any().withSize(12, 12).plan(options).labels(),
                    tied.any().withSize(12, 12).plan(options).labels());
        }
    }

    @Test
    void aFewCopiesAreFoundAmongBillions() {
        Graph<Integer> complete = Graph.numbered(200, Instances.complete(200), false);
        Options small = SEEDED.withMaxMemory(64 << 20);
        SetFamily<Integer> family =
                Patterns.in(complete).add(grid(3)).addCycles(8, 9).enoughCopies(3, small);
        assertEquals(Answer.YES, Problem.packing(family, 3).solve(small).answer());
        assertThrows(
                IllegalArgumentException.class, () -> Problem.packing(family, 4).solve(small));
        assertThrows(
                IllegalArgumentException.class, () -> Problem.packing(family, 3).count(small));
    }

    @Test
    void refusesWhatMakesNoSense() {
        Routes<Integer> paths = Routes.paths(grid(3));
        assertThrows(IllegalArgumentException.class, () -> paths.from(List.of()));
        assertThrows(IllegalArgumentException.class, () -> paths.through(List.of(9)));
        assertThrows(IllegalArgumentException.class, () -> paths.any().withSize(4, 3));
        assertThrows(
                IllegalArgumentException.class, () -> Routes.cycles(grid(3)).to(List.of(1)));
        assertThrows(
                IllegalArgumentException.class, () -> paths.longest().solve(SEEDED.withWitness(false), solution -> {}));
    }
}
