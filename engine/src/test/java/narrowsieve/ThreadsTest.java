package narrowsieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import narrowsieve.internal.run.Pace;
import narrowsieve.oracle.Instances;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each method that several threads share, alone and with short turns, against published counts and exhaustion. */
class ThreadsTest {
    private static final Pace SHORT_TURNS = new Pace(500, 20_000, 0, 1e-4, 0);
    private static final int CITIES = 17;
    private static final int ELEMENTS = 19;

    /** {@code sign} is 0 if the expected number is a count, and else that of a better weight. */
    record Sample(String method, String name, Problem<?> problem, int sign, long expected) {
        Result<?> ask(Options options) {
            return sign == 0 ? problem.count(options) : problem.solve(options);
        }

        Options options(int threads) {
            // By default, branch and cut counts only under weights.
            Options all = Options.defaults()
                    .withMethod(method.equals("cuts") ? Method.CUTS : Method.AUTO)
                    .withSeed(7)
                    .withPace(SHORT_TURNS)
                    .withThreads(threads);
            Set<String> others = new HashSet<>(Set.of(
                    "probe",
                    "walks",
                    "backtracking",
                    "rotations",
                    "annealing",
                    "windows",
                    "width",
                    "cuts",
                    "clauses",
                    "opened-cycle",
                    "sieve",
                    "swaps",
                    "tabu",
                    "lagrangian",
                    "clique-covers",
                    "cover-search"));
            others.remove(method);
            return all.without(others);
        }

        @Override
        public String toString() {
            return method + ", " + name;
        }
    }

    static List<Sample> samples() {
        long[][] costs = costs(new SplittableRandom(1));
        long[][] fewer = Arrays.copyOf(costs, 10);
        Problem<?> tour = Routes.cycles(complete(costs)).hamiltonian().lightest();
        Problem<?> route = Problem.path(complete(costs), 11).lightest();
        SplittableRandom random = new SplittableRandom(2);
        int[][] sets = Instances.sets(random, ELEMENTS, 100, 4, 4);
        long[] weights = Stream.of(sets)
                .mapToLong(set -> 100L * set.length + random.nextInt(20))
                .toArray();
        Problem<?> packing = Problem.anyPacking(SetFamily.numbered(
                        ELEMENTS,
                        sets,
                        LongStream.of(weights).mapToObj(BigDecimal::valueOf).toList()))
                .heaviest();
        long heaviest = heaviestPacking(sets, weights);
        // The counts are from OEIS A007764, A140517, A003763 and A006717.
        return List.of(
                new Sample(
                        "width",
                        "paths",
                        Routes.paths(Samples.grid(8, 8))
                                .from(List.of(0))
                                .to(List.of(63))
                                .any(),
                        0,
                        789_360_053_252L),
                new Sample(
                        "width",
                        "tour",
                        Routes.cycles(complete(fewer)).hamiltonian().lightest(),
                        -1,
                        lightestRoute(fewer, 10, true)),
                new Sample(
                        "backtracking",
                        "paths",
                        Routes.paths(Samples.grid(5, 5))
                                .from(List.of(0))
                                .to(List.of(24))
                                .any(),
                        0,
                        8512),
                new Sample("backtracking", "cycles", Problem.anyCycle(Samples.grid(5, 5)), 0, 9349),
                new Sample("backtracking", "tour", tour, -1, lightestRoute(costs, CITIES, true)),
                new Sample("walks", "path", route, -1, lightestRoute(costs, 11, false)),
                new Sample("cuts", "tours", Routes.cycles(Samples.grid(6, 6)).hamiltonian(), 0, 1072),
                new Sample("cuts", "packing", packing, 1, heaviest),
                new Sample("clique-covers", "packing", packing, 1, heaviest),
                new Sample("cover-search", "transversals", Problem.matching(Samples.additionTable(11), 11), 0, 37_851));
    }

    @BeforeAll
    static void reportChains() {
        System.setProperty("narrowsieve.steps", "true");
    }

    @AfterAll
    static void stopReporting() {
        System.clearProperty("narrowsieve.steps");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theResultIsTheSameOnAnyNumberOfThreadsAndASeedRepeatsTheRun(Sample sample) {
        for (int threads : new int[] {1, 2, 3, 16}) {
            List<String> notes = new ArrayList<>();
            Options options = sample.options(threads).withListener(new Listener() {
                @Override
                public void note(String text) {
                    notes.add(text);
                }
            });
            Result<?> result = sample.ask(options);
            assertEquals(Answer.YES, result.answer(), result::toString);
            if (sample.sign() == 0) {
                assertEquals(sample.expected(), result.count().orElseThrow().longValueExact());
            } else {
                assertEquals(sample.expected(), result.weight().orElseThrow().longValueExact());
                assertEquals(sample.expected(), result.bound().orElseThrow().longValueExact());
            }
            Matcher steps = Pattern.compile("chain has (\\d+) of (\\d+)").matcher(notes.get(0));
            assertTrue(steps.find());
            assertEquals(threads > 1, Long.parseLong(steps.group(1)) < Long.parseLong(steps.group(2)), steps.group());
            Result<?> again = sample.ask(options);
            assertEquals(result.witness(), again.witness());
            assertEquals(List.of(notes.get(0), notes.get(0)), notes);
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aStopInMidTreeLosesNoBoundAndLeavesNoThread(Sample sample) {
        int stops = 0;
        for (int threads : new int[] {2, 16}) {
            for (long polls = 1; ; polls *= 3) {
                AtomicLong left = new AtomicLong(polls);
                Result<?> result =
                        sample.ask(sample.options(threads).withCancellation(() -> left.decrementAndGet() < 0));
                assertEquals(List.of(), Samples.workerNames());
                if (result.answer() != Answer.UNKNOWN) {
                    break;
                }
                stops++;
                BigDecimal expected = BigDecimal.valueOf(sample.expected());
                if (sample.sign() == 0) {
                    assertTrue(result.count().orElse(BigInteger.ZERO).longValueExact() <= sample.expected());
                } else {
                    assertTrue(sample.sign() * result.bound().orElseThrow().compareTo(expected) >= 0);
                    assertTrue(sample.sign() * result.weight().orElse(expected).compareTo(expected) <= 0);
                }
            }
        }
        assertTrue(stops >= 4, "only " + stops + " stops");
    }

    @Test
    void theDynamicProgramNeedsLittleMoreMemoryOnManyThreads() {
        Sample sample = samples().get(0);
        long least = 1 << 16;
        while (sample.ask(sample.options(1).withMaxMemory(least)).answer() == Answer.UNKNOWN) {
            least += least / 8;
        }
        for (int threads : new int[] {2, 16}) {
            Result<?> result = sample.ask(sample.options(threads).withMaxMemory(least + least / 4));
            assertEquals(Answer.YES, result.answer(), result::toString);
            assertEquals(sample.expected(), result.count().orElseThrow().longValueExact());
        }
    }

    /** The distances of random points. */
    private static long[][] costs(SplittableRandom random) {
        double[] x = random.doubles(CITIES, 0, 1000).toArray();
        double[] y = random.doubles(CITIES, 0, 1000).toArray();
        return IntStream.range(0, CITIES)
                .mapToObj(v -> IntStream.range(0, CITIES)
                        .mapToLong(w -> (long) Math.hypot(x[v] - x[w], y[v] - y[w]))
                        .toArray())
                .toArray(long[][]::new);
    }

    private static Graph<Integer> complete(long[][] costs) {
        int[] ends = Instances.complete(costs.length);
        List<BigDecimal> weights = IntStream.range(0, ends.length / 2)
                .mapToObj(e -> BigDecimal.valueOf(costs[ends[2 * e]][ends[2 * e + 1]]))
                .toList();
        return Graph.numbered(costs.length, ends, false, weights, List.of());
    }

    /** By Held and Karp's table. A cycle passes city 0. */
    private static long lightestRoute(long[][] costs, int size, boolean closed) {
        int n = costs.length;
        long[][] least = new long[n][1 << n];
        long best = Long.MAX_VALUE;
        for (int set = 0; set < 1 << n; set++) {
            for (int last = 0; last < n; last++) {
                int rest = set & ~(1 << last);
                long cost = set == 1 << last && (!closed || last == 0) ? 0 : Integer.MAX_VALUE;
                for (int before = 0; before < n && rest != set; before++) {
                    cost = Math.min(cost, least[before][rest] + costs[before][last]);
                }
                least[last][set] = cost;
                best = Integer.bitCount(set) == size ? Math.min(best, cost + (closed ? costs[last][0] : 0)) : best;
            }
        }
        return best;
    }

    /** By a table of the best weight within each set of elements. */
    private static long heaviestPacking(int[][] sets, long[] weights) {
        long[] best = new long[1 << ELEMENTS];
        for (int set = 0; set < sets.length; set++) {
            int taken = IntStream.of(sets[set]).map(element -> 1 << element).sum();
            int others = (best.length - 1) & ~taken;
            int rest = others;
            do {
                best[rest | taken] = Math.max(best[rest | taken], best[rest] + weights[set]);
                rest = (rest - 1) & others;
            } while (rest != others);
        }
        return best[best.length - 1];
    }
}
