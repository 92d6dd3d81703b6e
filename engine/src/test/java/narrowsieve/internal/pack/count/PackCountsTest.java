package narrowsieve.internal.pack.count;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.Options;
import narrowsieve.internal.coordinator.Solo;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.oracle.Instances;
import org.junit.jupiter.api.Test;

class PackCountsTest {
    /** Each element is blown up into several, which changes no solution but does change the search's data structure. */
    @Test
    void eachMethodAloneAgreesWithExhaustion() {
        for (int seed = 0; seed < 2000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int elements = random.nextInt(3, 12);
            int[][] small = Instances.sets(random, elements, random.nextInt(1, 15), random.nextInt(3), 3);
            int clones = seed % 60 == 0 ? 300 : seed % 3 == 0 ? 20 : 1;
            int primaries = random.nextBoolean() ? -1 : elements - random.nextInt(3);
            BitSet primary = new BitSet();
            primary.set(0, Math.max(0, primaries) * clones);
            long range = random.nextBoolean() ? 3 : 1L << 55;
            long[] gains = random.nextBoolean()
                    ? null
                    : random.longs(small.length, -range, range).toArray();
            int size = primaries >= 0 || random.nextBoolean() ? PackTask.ANY : random.nextInt(5);
            PackTask task =
                    new PackTask(blownUp(small, elements, clones), false, primaries < 0 ? null : primary, size, gains);
            Map<Set<Integer>, Long> all = solutions(task, small, primaries);
            if (!all.isEmpty()) {
                long[] scores =
                        all.values().stream().mapToLong(score -> score).sorted().toArray();
                long floor = scores[random.nextBoolean() ? scores.length - 1 : random.nextInt(scores.length)];
                all.values().removeIf(score -> score < floor);
                assertCountsAndLists(all.keySet(), task, floor, seed);
            }
        }
    }

    private static void assertCountsAndLists(Set<Set<Integer>> expected, PackTask task, long floor, int seed) {
        try (Run run = run(1 + seed % 3)) {
            CoverModel model = Modelling.of(task, floor, Purpose.COUNT, run);
            BigInteger count = BigInteger.valueOf(expected.size());
            assertEquals(count, searched(model, run), "seed " + seed);
            if (model.options().elementCount() < 1000) {
                assertEquals(count, layered(model, run), "seed " + seed);
            }
            List<Set<Integer>> listed = new ArrayList<>();
            for (int[] cover : Solo.list(new CoverLister(model), floor, 20, run)) {
                listed.add(Set.of(IntStream.of(cover).boxed().toArray(Integer[]::new)));
            }
            assertEquals(expected.size(), listed.size(), "seed " + seed);
            assertEquals(expected, new HashSet<>(listed), "seed " + seed);
        }
    }

    @Test
    void searchesShareATreeWithoutGapsOrRepeats() {
        for (int threads : new int[] {1, 2, 5}) {
            try (Run run = run(threads)) {
                assertEquals(BigInteger.valueOf(167_089), searched(dominoes(6, 8, run), run));
                assertEquals(BigInteger.valueOf(37_851), searched(transversals(11, run), run));
            }
        }
    }

    /** The partitions of 10 elements: all of them, and those into one, two or three blocks of at least 3. */
    @Test
    void manyOptionsAreSearchedInNarrowerAndNarrowerStates() {
        int[][] subsets = IntStream.range(1, 1 << 10)
                .mapToObj(mask -> BitSet.valueOf(new long[] {mask}).stream().toArray())
                .toArray(int[][]::new);
        long[] gains =
                Arrays.stream(subsets).mapToLong(set -> set.length < 3 ? -1 : 0).toArray();
        BitSet primary = new BitSet();
        primary.set(0, 10 * 12);
        try (Run run = run(1)) {
            CoverModel model = Modelling.of(
                    new PackTask(blownUp(subsets, 10, 12), false, primary, PackTask.ANY, null), 0, Purpose.COUNT, run);
            assertEquals(BigInteger.valueOf(115_975), searched(model, run));
            model = Modelling.of(
                    new PackTask(blownUp(subsets, 10, 12), false, primary, PackTask.ANY, gains), 0, Purpose.COUNT, run);
            assertEquals(BigInteger.valueOf(1 + 456 + 2100), searched(model, run));
        }
    }

    @Test
    void countsOutgrowALong() {
        try (Run run = run(1)) {
            assertEquals(new BigInteger("573147844013817084101"), layered(dominoes(2, 100, run), run));
            assertEquals(new BigInteger("53060477521960000"), layered(dominoes(12, 12, run), run));
        }
    }

    private static Run run(int threads) {
        return new Run(Options.defaults().withSeed(1).withThreads(threads));
    }

    private static CoverModel dominoes(int rows, int columns, Run run) {
        int[] ends = Instances.grid(rows, columns);
        int[][] pairs = new int[ends.length / 2][];
        Arrays.setAll(pairs, i -> new int[] {ends[2 * i], ends[2 * i + 1]});
        int half = rows * columns / 2;
        return Modelling.of(new PackTask(new Sets(2 * half, pairs), false, null, half, null), half, Purpose.COUNT, run);
    }

    private static CoverModel transversals(int n, Run run) {
        return Modelling.of(
                new PackTask(new Sets(3 * n, Instances.additionTable(n)), true, null, n, null), n, Purpose.COUNT, run);
    }

    private static Sets blownUp(int[][] sets, int elements, int clones) {
        return new Sets(
                elements * clones,
                Arrays.stream(sets)
                        .map(set -> IntStream.of(set)
                                .flatMap(e -> IntStream.range(e * clones, (e + 1) * clones))
                                .toArray())
                        .toArray(int[][]::new));
    }

    private static Map<Set<Integer>, Long> solutions(PackTask task, int[][] sets, int primaries) {
        Map<Set<Integer>, Integer> unions = new HashMap<>(Map.of(Set.of(), 0));
        for (int set = 0; set < sets.length; set++) {
            int mask = IntStream.of(sets[set]).map(element -> 1 << element).sum();
            for (var entry : Map.copyOf(unions).entrySet()) {
                if ((entry.getValue() & mask) == 0 && (mask != 0 || primaries < 0)) {
                    Set<Integer> larger = new HashSet<>(entry.getKey());
                    larger.add(set);
                    unions.put(larger, entry.getValue() | mask);
                }
            }
        }
        Map<Set<Integer>, Long> solutions = new HashMap<>();
        unions.forEach((chosen, union) -> {
            if (Integer.numberOfTrailingZeros(~union) >= primaries
                    && (task.size() < 0 || task.size() == chosen.size())) {
                solutions.put(chosen, chosen.stream().mapToLong(task::gain).sum());
            }
        });
        return solutions;
    }

    private static BigInteger searched(CoverModel model, Run run) {
        return Solo.count(
                new ParallelCount(model, run), 0, 20 + 8L * model.options().size(), run);
    }

    private static BigInteger layered(CoverModel model, Run run) {
        return Solo.count(new LayeredCount(model, Budget.endless(run)), 0, 100, run);
    }
}
