package narrowsieve;

import static narrowsieve.Samples.SIEVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.internal.run.Checkpoints;
import narrowsieve.oracle.Instances;
import narrowsieve.simd.Backend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files of format version 1, which every release must resume. Never write them again. Those of a sieve alone were cut
 * off late, in the middle of a trial whose sums cancel only if the stored part still means what it did. Those in the
 * folders {@code auto} and {@code 4ca444b} are of {@link DefaultMethodRuns}.
 */
class StoredCheckpointTest {
    /** The runs that wrote the finished files asked at least 650 times, or left nothing for a sieve. */
    private static final long POLLS_OF_A_FIRST_TRY = 200;

    private static final long POLLS_OF_SOME_WORK = 3000;

    private static final List<String> SEARCHES = List.of(
            "backtracking",
            "rotations",
            "annealing",
            "width",
            "cuts",
            "swaps",
            "lagrangian",
            "clique-covers",
            "cover-search");
    private static final Options SIEVE_AND_PROBE =
            Options.defaults().withThreads(1).withBackend(Backend.SCALAR).without(Set.copyOf(SEARCHES));
    private static final Options SIEVE_AND_REDUCTIONS = SIEVE_AND_PROBE.without(
            Stream.concat(SEARCHES.stream(), Stream.of("probe")).collect(Collectors.toSet()));

    record Stored(String name, Problem<?> problem, Options options, Answer answer) {}

    static List<Stored> files() {
        Graph<Integer> wheels = Graph.numbered(26, twoWheels(), false);
        Problem<?> noPath = Problem.path(wheels, 18);
        int[][] withoutTheLast = IntStream.range(0, 32)
                .mapToObj(i -> i < 16 ? new int[] {i, (i + 1) % 16} : new int[] {i % 16, (i + 1) % 16, (i + 4) % 16})
                .toArray(int[][]::new);
        SetFamily<Integer> triples = SetFamily.numbered(30, Instances.jumbled(Instances.additionTable(10)));
        int[] snarkWithATail = IntStream.concat(IntStream.of(Instances.flower(3)), IntStream.of(12, 13))
                .toArray();
        Tuples<Integer> quadruples = Tuples.of(IntStream.range(0, 100)
                .mapToObj(i -> List.of(i / 10, i % 10, (i / 10 + i) % 10, (i / 10 + 3 * i) % 10))
                .toList());
        return List.of(
                new Stored("plain", noPath, SIEVE.withMethod(Method.PLAIN), Answer.NO),
                new Stored("covering", Problem.path(wheels, 24), SIEVE.withPartitions(Partitions.COVERING), Answer.NO),
                new Stored("random", noPath, SIEVE.withPartitions(Partitions.RANDOM), Answer.NO),
                new Stored("maximum-matching", Problem.maximumMatching(Samples.additionTable(14)), SIEVE, Answer.YES),
                new Stored("interpolated", Problem.matching(quadruples, 10), SIEVE, Answer.NO),
                new Stored("packing", Problem.packing(triples, 10), SIEVE, Answer.NO),
                new Stored(
                        "cover",
                        Problem.exactCover(SetFamily.numbered(17, withoutTheLast), Set.of()),
                        SIEVE,
                        Answer.NO),
                new Stored(
                        "regular-color",
                        Problem.edgeColoring(Graph.numbered(20, Instances.flower(5), false), 3),
                        SIEVE,
                        Answer.NO),
                new Stored(
                        "color", Problem.edgeColoring(Graph.numbered(14, snarkWithATail, false), 3), SIEVE, Answer.NO));
    }

    @ParameterizedTest
    @MethodSource("files")
    void resumesTheJobThatWasCutOff(Stored stored, @TempDir Path folder) throws IOException {
        Path file = copy(stored.name(), folder);
        Map<Long, List<Long>> before = Checkpoints.positions(file);
        Result<?> resumed = stored.problem().solve(stored.options().withCheckpoint(file));
        Result<?> whole = stored.problem().solve(stored.options().withSeed(1));
        assertEquals(
                List.of(stored.answer(), whole.value(), 1L),
                List.of(resumed.answer(), resumed.value(), resumed.seed()));
        long cutOff = List.copyOf(before.keySet()).get(before.size() - 1);
        assertNotEquals(before.get(cutOff), Checkpoints.positions(file).get(cutOff));
    }

    /** Today's search may settle the question before the sieve does, but no sieve may start afresh. */
    @ParameterizedTest
    @MethodSource("narrowsieve.DefaultMethodRuns#all")
    void theDefaultMethodGoesOnWithItsSieve(DefaultMethodRuns.Run stored, @TempDir Path folder) throws IOException {
        Path file = copy("auto/" + stored.name() + "-unfinished", folder);
        Map<Long, List<Long>> before = sieves(file);
        Result<?> resumed = resume(stored, Options.defaults().withCheckpoint(file));
        assertEquals(before.keySet(), sieves(file).keySet());
        if (resumed.errorBound().orElseThrow() > 0) {
            assertNotEquals(before, sieves(file));
        }
    }

    /** Every kind of work asks now and then whether to stop, so those questions measure it. */
    @ParameterizedTest
    @MethodSource("narrowsieve.DefaultMethodRuns#all")
    void aFinishedRunAnswersAtOnce(DefaultMethodRuns.Run stored, @TempDir Path folder) throws IOException {
        Path file = copy("auto/" + stored.name() + "-finished", folder);
        Map<Long, List<Long>> before = sieves(file);
        AtomicLong polls = new AtomicLong();
        resume(
                stored,
                Options.defaults()
                        .withThreads(1)
                        .withCheckpoint(file)
                        .withCancellation(() -> polls.incrementAndGet() > POLLS_OF_A_FIRST_TRY));
        assertEquals(before, sieves(file));
    }

    /** No heuristic need repeat what it once found.  */
    @ParameterizedTest
    @MethodSource("narrowsieve.DefaultMethodRuns#ofCommit4ca444b")
    void theSieveFindsItsSumsWhateverTheHeuristicsDo(DefaultMethodRuns.Run stored, @TempDir Path folder)
            throws IOException {
        for (String name : List.of("4ca444b/" + stored.name(), "auto/" + stored.name() + "-unfinished")) {
            if (getClass().getResource("version1/" + name + ".checkpoint") != null && !name.startsWith("auto/color")) {
                assertGoesOn(stored.problem(), SIEVE_AND_REDUCTIONS, copy(name, folder));
                assertGoesOn(stored.problem(), SIEVE_AND_PROBE, copy(name, folder));
            }
        }
    }

    /** The probe's path lets the reductions drop a lone edge, so a run without it would be left with another graph. */
    @Test
    void aNewCheckpointHoldsWhatTheReductionsLeft(@TempDir Path folder) {
        Graph<Integer> graph = DefaultMethodRuns.pentagonsOnHubs(2, true);
        Problem<?> problem = Problem.longestPath(graph, Ends.free());
        Path file = folder.resolve("run");
        AtomicLong polls = new AtomicLong();
        problem.solve(SIEVE_AND_PROBE
                .withSeed(1)
                .withCheckpoint(file)
                .withCancellation(() -> polls.incrementAndGet() > POLLS_OF_SOME_WORK));
        assertGoesOn(problem, SIEVE_AND_REDUCTIONS, file);
    }

    private static void assertGoesOn(Problem<?> problem, Options options, Path file) {
        Map<Long, List<Long>> before = Checkpoints.positions(file);
        before.values().removeIf(at -> at.get(0) < 0);
        long cutOff = List.copyOf(before.keySet()).get(before.size() - 1);
        // Some sieves save only whole trials, which take longer.
        for (long most = POLLS_OF_SOME_WORK;
                most < 20 * POLLS_OF_SOME_WORK
                        && before.get(cutOff).equals(Checkpoints.positions(file).get(cutOff));
                most *= 13) {
            AtomicLong left = new AtomicLong(most);
            problem.solve(options.withCheckpoint(file).withCancellation(() -> left.decrementAndGet() < 0));
        }
        assertNotEquals(before.get(cutOff), Checkpoints.positions(file).get(cutOff));
    }

    private static Result<?> resume(DefaultMethodRuns.Run stored, Options options) {
        Result<?> resumed = stored.problem().solve(options);
        assertEquals(
                List.of(stored.value().isPresent() ? Answer.YES : Answer.NO, stored.value(), 1L),
                List.of(resumed.answer(), resumed.value(), resumed.seed()));
        return resumed;
    }

    /** The sieves that have ended a trial. In that place a search has a negative number, and an outcome its risk's bits. */
    private static Map<Long, List<Long>> sieves(Path file) {
        Map<Long, List<Long>> positions = Checkpoints.positions(file);
        positions.values().removeIf(at -> at.get(0) < 1 || at.get(0) > Integer.MAX_VALUE);
        return positions;
    }

    private Path copy(String name, Path folder) throws IOException {
        Path file = folder.resolve("run");
        try (InputStream in = getClass().getResourceAsStream("version1/" + name + ".checkpoint")) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file;
    }

    private static int[] twoWheels() {
        return IntStream.range(0, 24)
                .flatMap(spoke -> {
                    int hub = spoke / 12 * 13;
                    return IntStream.of(hub, hub + 1 + spoke % 12, hub + 1 + spoke % 12, hub + 1 + (spoke + 1) % 12);
                })
                .toArray();
    }
}
