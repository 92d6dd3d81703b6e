package narrowsieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.oracle.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rankings and exact weights beyond what brute force reaches, and by each method alone. {@code RandomRunsTest} has all combinations. */
class RankingTest {
    private static final Options SEEDED = Options.defaults().withSeed(1).withThreads(1);

    private static Graph<Integer> grid(int rows, int columns, IntFunction<BigDecimal> weight) {
        int[] ends = Instances.grid(rows, columns);
        return Graph.numbered(
                rows * columns,
                ends,
                false,
                IntStream.range(0, ends.length / 2).mapToObj(weight).toList(),
                List.of());
    }

    private static List<BigDecimal> weights(Result<?> result) {
        return result.ranking().stream()
                .map(solution -> solution.weight().orElseThrow())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"SEARCH", "WIDTH", "CUTS"})
    void eachMethodRanksCyclesAsTheirSortedList(Method method) {
        SplittableRandom random = new SplittableRandom(1);
        List<Supplier<BigDecimal>> kinds = List.of(
                () -> BigDecimal.valueOf(random.nextInt(-2, 3)),
                () -> BigDecimal.valueOf(random.nextDouble(-1, 1)),
                () -> BigDecimal.valueOf(Math.sqrt(random.nextInt(1, 9)) + random.nextInt(2) * 4e-16),
                () -> BigDecimal.valueOf(-random.nextInt(1, 9))
                        .scaleByPowerOfTen(random.nextInt(5) > 0 ? 0 : 10 * random.nextInt(1, 4)));
        for (Supplier<BigDecimal> kind : kinds) {
            List<BigDecimal> given = Stream.generate(kind).limit(31).toList();
            Problem<List<Integer>> cycles =
                    Routes.cycles(grid(4, 5, given::get)).any();
            List<BigDecimal> all = new ArrayList<>();
            cycles.listSolutions(
                    SEEDED,
                    cycle -> all.add(IntStream.of(cycle.indices())
                            .mapToObj(given::get)
                            .reduce(BigDecimal.ZERO, BigDecimal::add)));
            all.sort(Comparator.reverseOrder());
            List<BigDecimal> ranked = weights(cycles.heaviest().top(60, SEEDED.withMethod(method)));
            assertEquals(
                    all.stream().limit(60).map(BigDecimal::stripTrailingZeros).toList(),
                    ranked.stream().map(BigDecimal::stripTrailingZeros).toList());
        }
    }

    /** All C(58, 29) ways to go down and right across a grid tie. */
    @Test
    void countlessTiesAmongLongWeightsAreNotListed() {
        int side = 30;
        int[] ends = Instances.grid(side, side);
        BigDecimal[] roots = IntStream.of(2, 3, 5, 7, 11)
                .mapToObj(prime -> BigDecimal.valueOf(Math.sqrt(prime) / 4))
                .toArray(BigDecimal[]::new);
        // An edge's weight depends only on the diagonal that it leaves.
        IntFunction<BigDecimal> byDiagonal = edge -> {
            int v = Math.min(ends[2 * edge], ends[2 * edge + 1]);
            return roots[(v / side + v % side) % roots.length];
        };
        Problem<List<Integer>> paths = Routes.paths(grid(side, side, byDiagonal))
                .from(List.of(0))
                .to(List.of(side * side - 1))
                .any();
        List<BigDecimal> steps = IntStream.range(0, 2 * side - 2)
                .mapToObj(step -> roots[step % roots.length])
                .toList();
        BigDecimal sum = steps.stream().reduce(BigDecimal.ZERO, BigDecimal::add).stripTrailingZeros();
        BigDecimal product =
                steps.stream().reduce(BigDecimal.ONE, BigDecimal::multiply).stripTrailingZeros();
        Result<List<Integer>> counted = paths.lightest().count(SEEDED);
        assertEquals(sum, counted.weight().orElseThrow());
        assertEquals(new BigInteger("30067266499541040"), counted.count().orElseThrow());
        assertEquals(Collections.nCopies(5, sum), weights(paths.lightest().top(5, SEEDED)));
        assertEquals(
                product, paths.withProduct().heaviest().solve(SEEDED).weight().orElseThrow());
    }

    /** Only one path is certain. Rounding must not let all the others pass for that. */
    @Test
    void aProductOfOneIsToldFromSmallerOnes() {
        int[] ends = Instances.grid(20, 20);
        Graph<Integer> graph = grid(
                20,
                20,
                edge -> Math.max(ends[2 * edge], ends[2 * edge + 1]) < 20 ? BigDecimal.ONE : new BigDecimal("0.9"));
        Problem<List<Integer>> paths = Problem.path(graph, 20).withProduct();
        assertEquals(
                List.of(BigDecimal.ONE, new BigDecimal("0.9")),
                weights(paths.heaviest().top(2, SEEDED)));
        assertEquals(
                BigInteger.ONE,
                paths.withMinWeight(BigDecimal.ONE).count(SEEDED).count().orElseThrow());
    }

    @Test
    void aLongPathInAForestTakesLittleMemory() {
        int n = 100_000;
        int[] ends =
                IntStream.range(0, n - 1).flatMap(v -> IntStream.of(v, v + 1)).toArray();
        List<BigDecimal> rising =
                IntStream.range(0, n - 1).mapToObj(BigDecimal::valueOf).toList();
        for (boolean directed : new boolean[] {false, true}) {
            Result<List<Integer>> result = Problem.path(Graph.numbered(n, ends, directed, rising, List.of()), n / 2)
                    .lightest()
                    .solve(SEEDED.withMaxMemory(32 << 20));
            assertEquals(Answer.YES, result.answer());
            assertEquals(49_998L * 49_999 / 2, result.weight().orElseThrow().longValueExact());
        }
    }

    @Test
    void aRankingTooLargeForTheMemoryKeepsWhatIsProved() {
        SplittableRandom random = new SplittableRandom(1);
        Problem<List<Integer>> paths = Problem.path(grid(20, 20, edge -> BigDecimal.valueOf(random.nextInt(1000))), 8)
                .lightest();
        Result<List<Integer>> cut = paths.top(1_000_000, SEEDED.withMaxMemory(2 << 20));
        assertEquals(Answer.UNKNOWN, cut.answer());
        assertTrue(cut.provedRanks() > 1 && cut.provedRanks() < cut.ranking().size());
        assertEquals(weights(paths.top(cut.provedRanks(), SEEDED)), weights(cut).subList(0, cut.provedRanks()));
    }

    @Test
    void refusesWhatMakesNoSense() {
        Problem<List<Integer>> paths = Problem.path(grid(2, 2, BigDecimal::valueOf), 2);
        assertThrows(IllegalArgumentException.class, () -> paths.top(3, SEEDED));
        assertThrows(IllegalArgumentException.class, () -> paths.lightest().top(0, SEEDED));
        assertThrows(IllegalArgumentException.class, () -> paths.withProduct().lightest());
        assertThrows(
                IllegalArgumentException.class,
                () -> paths.withMaxWeight(BigDecimal.ONE).solve(SEEDED.withMethod(Method.SIEVE)));
    }
}
