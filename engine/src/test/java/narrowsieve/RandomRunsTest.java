package narrowsieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import narrowsieve.internal.run.Pace;
import narrowsieve.simd.Backend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random problems, methods, threads, turn lengths, limits, stops and resumes, against exhaustion. A failure names its
 * seed; {@code -Dnarrowsieve.test.firstSeed} and {@code -Dnarrowsieve.test.runs} replay one, or try more.
 */
class RandomRunsTest {
    private static final int FIRST_SEED = Integer.getInteger("narrowsieve.test.firstSeed", 0);
    private static final int RUNS = Integer.getInteger("narrowsieve.test.runs", 5000);

    @TempDir
    Path folder;

    private final Set<String> seen = new TreeSet<>();
    /** Methods, as a problem and an id, that were in a portfolio, and those that settled a case. */
    private final Set<String> offered = new TreeSet<>();

    private final Set<String> settled = new TreeSet<>();

    @Test
    void everyRunAgreesWithExhaustion() throws IOException {
        for (int seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            RandomCase<?> sample = RandomCase.of(random);
            try {
                run(sample, seed, random);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + ", " + sample.kind() + ": " + e, e);
            }
        }
        for (String kind : List.of("path", "cycle", "match", "pack", "cover", "color")) {
            for (String event : List.of(" handed over", " resumed", " counted", " ranked")) {
                assertTrue(
                        seen.contains(kind + event) || (kind + event).equals("color ranked"),
                        "never: " + kind + event + "; only " + seen);
            }
        }
        assertEquals(documentedMethods(), offered);
        assertEquals(offered, settled);
    }

    /** Each table of the document has a problem as its heading, and an id at the start of each row. */
    private static Set<String> documentedMethods() throws IOException {
        Set<String> methods = new TreeSet<>();
        String problem = "";
        for (String line : Files.readAllLines(Path.of("../docs/methods/portfolio.md"))) {
            problem = Map.of(
                            "## Paths and cycles",
                            "path",
                            "## Matching, packing and exact cover",
                            "pack",
                            "## Edge colouring",
                            "color")
                    .getOrDefault(line, problem);
            if (line.startsWith("| `") && !problem.isEmpty()) {
                methods.add(problem + " " + line.split("`", -1)[1]);
            }
        }
        return methods;
    }

    private void note(RandomCase<?> sample, Result<?> result) {
        String problem =
                Map.of("cycle", "path", "match", "pack", "cover", "pack").getOrDefault(sample.kind(), sample.kind());
        for (MethodStatistics row : result.statistics()) {
            if (!row.method().equals("preparation")) {
                offered.add(problem + " " + row.method());
                if (row.settled()) {
                    assertTrue(row.turns() > 0);
                    settled.add(problem + " " + row.method());
                }
            }
        }
    }

    /** On small cases the first method nearly always wins, so each also gets a run in which most others are off. */
    private <W> void runWithFewMethods(
            RandomCase<W> sample, Options options, Result<W> whole, SplittableRandom random) {
        Options few = withFewMethods(options, whole, 500, random);
        boolean counts = whole.count().isPresent();
        Result<W> result =
                counts ? sample.problem().count(few) : sample.problem().solve(few);
        note(sample, result);
        if (result.answer() == Answer.UNKNOWN) {
            // An unfinished count drops a bound that rests on a sieve.
            if ((!counts && !sample.weighted()) || result.bound().isPresent()) {
                checkBound(sample, result);
            }
            return;
        }
        check(sample, few, result);
        assertEquals(whole.count(), result.count());
    }

    private static Options withFewMethods(Options options, Result<?> whole, int mostPolls, SplittableRandom random) {
        Set<String> off = new HashSet<>(Set.of("probe"));
        List<MethodStatistics> rows = whole.statistics();
        int favourite = random.nextInt(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            if (i != favourite && random.nextInt(6) > 0) {
                off.add(rows.get(i).method());
            }
        }
        AtomicLong polls = new AtomicLong(mostPolls);
        return options.without(off).withCancellation(() -> polls.decrementAndGet() < 0);
    }

    private <W> void run(RandomCase<W> sample, int seed, SplittableRandom random) {
        boolean counts = random.nextInt(4) == 0 && sample.countable();
        Options options = options(sample, counts, random).withSeed(seed);
        if (counts) {
            runWithFewMethods(sample, options, count(sample, options), random);
        } else if (sample.sign() != 0 && sample.countable() && random.nextBoolean()) {
            rank(sample, options, random);
        } else if (random.nextInt(8) == 0) {
            stopAndResume(sample, options.withCheckpoint(folder.resolve("run" + seed)), random);
        } else {
            Result<W> result = options.witness() && random.nextBoolean()
                    ? solveAloud(sample, options)
                    : sample.problem().solve(options);
            check(sample, options, result);
            note(sample, result);
            runWithFewMethods(sample, options, result, random);
            if (options.method() == Method.AUTO && result.method().endsWith("-sieve")) {
                seen.add(sample.kind() + " handed over");
            }
            if (random.nextInt(4) == 0) {
                assertEquals(
                        CheckpointTest.describe(result),
                        CheckpointTest.describe(sample.problem().solve(options)));
            }
        }
    }

    /** Ranks with all methods, and then with few and perhaps too little time. */
    private <W> void rank(RandomCase<W> sample, Options options, SplittableRandom random) {
        int count = random.nextInt(1, random.nextBoolean() ? 6 : 60);
        Result<W> whole = sample.problem().top(count, options);
        check(sample, options, whole);
        checkRanking(sample, count, whole);
        Result<W> partial = sample.problem().top(count, withFewMethods(options, whole, random.nextInt(1, 300), random));
        checkRanking(sample, count, partial);
        note(sample, partial);
        seen.add(sample.kind() + " ranked");
    }

    private static <W> void checkRanking(RandomCase<W> sample, int count, Result<W> result) {
        List<RandomCase.Worth> sorted = sample.feasible().values().stream()
                .sorted(sample.ranking().reversed())
                .toList();
        List<RandomCase.Worth> expected = sorted.stream()
                .filter(worth ->
                        !sample.sized() || worth.size() == sorted.get(0).size())
                .limit(count)
                .toList();
        List<RandomCase.Worth> given = result.ranking().stream()
                .map(solution -> worth(sample, solution))
                .toList();
        assertEquals(
                given.size(),
                result.ranking().stream().map(sample.form()).distinct().count());
        assertEquals(given.size(), result.count().orElseThrow().intValueExact());
        assertEquals(given.stream().sorted(sample.ranking().reversed()).toList(), given);
        if (result.answer() != Answer.UNKNOWN) {
            assertEquals(List.of(expected.size(), expected.size()), List.of(given.size(), result.provedRanks()));
        }
        for (int rank = 0; rank < result.provedRanks(); rank++) {
            assertEquals(0, sample.ranking().compare(expected.get(rank), given.get(rank)), "rank " + rank);
        }
        checkBound(sample, result);
    }

    /** A listener hears ever better solutions, and last a best one. */
    private static <W> Result<W> solveAloud(RandomCase<W> sample, Options options) {
        List<RandomCase.Worth> heard = new ArrayList<>();
        Result<W> result = sample.problem().solve(options, solution -> heard.add(worth(sample, solution)));
        for (int i = 1; i < heard.size(); i++) {
            assertTrue(sample.ranking().compare(heard.get(i - 1), heard.get(i)) < 0, heard::toString);
        }
        assertEquals(sample.feasible().isEmpty(), heard.isEmpty());
        assertTrue(heard.isEmpty() || sample.solutions().containsValue(heard.get(heard.size() - 1)));
        return result;
    }

    /** Asserts that a solution meets the constraints, and has the size and weight that it says. */
    private static <W> RandomCase.Worth worth(RandomCase<W> sample, Solution<W> solution) {
        RandomCase.Worth worth = sample.feasible().get(sample.form().apply(solution));
        assertTrue(
                worth != null || (sample.kind().equals("color") && sample.sized()), () -> "no solution: " + solution);
        worth = worth == null ? new RandomCase.Worth(solution.size(), BigDecimal.ZERO) : worth;
        assertEquals(worth.size(), solution.size());
        assertEquals(sample.weighted(), solution.weight().isPresent());
        assertEquals(0, worth.weight().compareTo(solution.weight().orElse(worth.weight())));
        return worth;
    }

    private static Options options(RandomCase<?> sample, boolean counts, SplittableRandom random) {
        List<Method> methods = new ArrayList<>(List.of(Method.AUTO, Method.AUTO, Method.AUTO, Method.SEARCH));
        boolean routes = sample.kind().equals("path") || sample.kind().equals("cycle");
        if (routes) {
            methods.add(Method.WIDTH);
        }
        if (!sample.kind().equals("color")) {
            methods.add(Method.CUTS);
        }
        if (!counts && sample.sievable()) {
            methods.add(routes && random.nextBoolean() ? Method.PLAIN : Method.SIEVE);
        }
        long turn = 1L << random.nextInt(10);
        Pace tiny =
                new Pace(turn, 4 * turn, random.nextInt(3) * turn, random.nextInt(2) * 1e-5, random.nextInt(2) * 1e-4);
        return Options.defaults()
                .withMethod(methods.get(random.nextInt(methods.size())))
                .withBackend(Backend.SCALAR)
                .withThreads(random.nextInt(1, 9))
                .withError(random.nextBoolean() ? 1e-7 : 1e-9)
                .withWitness(random.nextInt(6) > 0)
                .withMaxMemory(random.nextInt(4) == 0 ? 64L << 20 : Long.MAX_VALUE)
                .without(random.nextBoolean() ? Set.of() : Set.of("probe"))
                .withPace(random.nextInt(5) == 0 ? Pace.USUAL : tiny);
    }

    private <W> void stopAndResume(RandomCase<W> sample, Options first, SplittableRandom random) {
        for (long polls = random.nextInt(4); ; polls = 2 * polls + 1) {
            AtomicLong left = new AtomicLong(polls);
            Options options = first.withThreads(random.nextInt(1, 9))
                    .withError(random.nextBoolean() ? 1e-7 : 1e-9)
                    .withCancellation(() -> left.getAndDecrement() <= 0);
            Result<W> result = sample.problem().solve(options);
            if (result.answer() != Answer.UNKNOWN || left.get() >= 0) {
                check(sample, options, result);
                // A finished checkpoint answers without a single step, unless more is asked of it.
                check(sample, options, sample.problem().solve(options.withCancellation(() -> !sample.weighted())));
                check(sample, options.withError(1e-12), sample.problem().solve(first.withError(1e-12)));
                return;
            }
            if (!sample.weighted() || result.bound().isPresent()) {
                checkBound(sample, result);
            }
            if (options.method() == Method.AUTO) {
                seen.add(sample.kind() + " resumed");
            }
        }
    }

    private <W> Result<W> count(RandomCase<W> sample, Options options) {
        BigInteger expected = BigInteger.valueOf(sample.solutions().size());
        Result<W> counted = sample.problem().count(options);
        check(sample, options, counted);
        assertEquals(expected, counted.count().orElseThrow());
        List<Solution<W>> listed = new ArrayList<>();
        assertEquals(
                expected,
                sample.problem().listSolutions(options, listed::add).count().orElseThrow());
        assertEquals(sample.solutions().size(), listed.size());
        assertEquals(
                sample.solutions().keySet(),
                new HashSet<>(listed.stream().map(sample.form()).toList()));
        listed.forEach(solution -> worth(sample, solution));
        List<W> firstTwo = new ArrayList<>();
        Result<W> cut = sample.problem().list(options.withThreads(4), one -> firstTwo.add(one) && firstTwo.size() < 2);
        assertEquals(listed.stream().limit(2).map(Solution::witness).toList(), firstTwo);
        assertEquals(listed.size() >= 2, cut.answer() == Answer.UNKNOWN);
        seen.add(sample.kind() + " counted");
        note(sample, counted);
        return counted;
    }

    private static <W> void check(RandomCase<W> sample, Options options, Result<W> result) {
        assertEquals(
                sample.solutions().isEmpty() ? Answer.NO : Answer.YES,
                result.answer(),
                options.method() + ": " + result);
        assertTrue(result.errorBound().orElseThrow() <= options.error());
        checkBound(sample, result);
        if (result.answer() == Answer.NO) {
            return;
        }
        assertEquals(options.witness(), result.witness().isPresent());
        RandomCase.Worth worth = sample.solutions().values().iterator().next();
        if (options.witness()) {
            worth = sample.solutions().get(sample.form().apply(result.solution().orElseThrow()));
            assertNotNull(worth, "not among the solutions: " + result.witness());
        }
        if (options.witness() || sample.sized()) {
            assertEquals(worth.size(), result.value().orElseThrow());
        }
        if (sample.sign() != 0) {
            assertEquals(0, worth.weight().compareTo(result.weight().orElseThrow()), "weight " + result.weight());
        }
        assertEquals(sample.sized() || sample.sign() != 0, result.bound().isPresent());
    }

    private static void checkBound(RandomCase<?> sample, Result<?> result) {
        if (sample.solutions().isEmpty() || (!sample.sized() && sample.sign() == 0)) {
            return;
        }
        RandomCase.Worth worth = sample.solutions().values().iterator().next();
        BigDecimal optimum = sample.sign() == 0 ? BigDecimal.valueOf(worth.size()) : worth.weight();
        int direction = sample.sign() != 0 ? sample.sign() : sample.ranking().bySize();
        int slack = direction * result.bound().orElseThrow().compareTo(optimum);
        assertTrue(
                result.answer() == Answer.UNKNOWN ? slack >= 0 : slack == 0,
                "bound " + result.bound() + " for " + optimum);
    }
}
