package narrowsieve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.oracle.Instances;

/**
 * The problems whose checkpoints release 1.0.0 wrote under the default method, with seed 1. Its reductions had something
 * to remove from most, and its search left all but the colouring to a sieve. Never change them.
 */
final class DefaultMethodRuns {
    private DefaultMethodRuns() {}

    /** Without a value, the answer is no. */
    record Run(String name, Problem<?> problem, OptionalInt value) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Run> all() {
        Graph<Integer> threeHubs = pentagonsOnHubs(3, false);
        int[][] table = Instances.additionTable(16);
        SetFamily<Integer> withExtras = family(table, new int[][] {{0, 16, 32, 1}, {48, 49}, {50, 51}, {51, 52}});
        SetFamily<Integer> twoTables = family(table, shifted(Instances.additionTable(5), 48));
        SetFamily<Integer> jumbled = family(Instances.jumbled(Instances.additionTable(12)), new int[][] {{36, 37}});
        OptionalInt no = OptionalInt.empty();
        return List.of(
                new Run("path", Problem.path(threeHubs, 22), no),
                new Run("path-to", Problem.path(threeHubs, 22, Ends.to(4)), no),
                new Run("directed-path", Problem.path(pentagonsOnHubs(2, true), 17), no),
                new Run("longest", Problem.longestPath(threeHubs, Ends.free()), OptionalInt.of(21)),
                new Run("path-between", Problem.path(threeHubs, 21, Ends.between(3, 8)), no),
                new Run("matching", Problem.matching(Samples.additionTable(16), 16), no),
                new Run("maximum-matching", Problem.maximumMatching(Samples.additionTable(16)), OptionalInt.of(15)),
                new Run("packing", Problem.packing(jumbled, 13), no),
                new Run("maximum-packing", Problem.maximumPacking(withExtras), OptionalInt.of(17)),
                new Run("cover", Problem.exactCover(twoTables, Set.of()), no),
                new Run(
                        "color",
                        Problem.chromaticIndex(Graph.numbered(44, Instances.flower(11), false)),
                        OptionalInt.of(4)));
    }

    /** Those of which the release at commit 4ca444b left a sieve unfinished, with seed 1. Never change them either. */
    static List<Run> ofCommit4ca444b() {
        Graph<Integer> threeHubs = pentagonsOnHubs(3, false);
        List<Run> runs = new ArrayList<>(all());
        runs.removeIf(run -> run.name().equals("color"));
        runs.add(new Run("cycle", Problem.cycle(threeHubs, 17), OptionalInt.empty()));
        runs.add(new Run("cycle-through", Problem.cycle(threeHubs, 17, 4), OptionalInt.empty()));
        runs.add(new Run(
                "color", Problem.chromaticIndex(Graph.numbered(28, Instances.flower(7), false)), OptionalInt.of(4)));
        return runs;
    }

    /** Twenty pentagons, each joined to every hub by two corners that are not neighbours, so that a path through one
     * misses a vertex. Hub 0 also has three leaves, and one edge stands apart.
     */
    static Graph<Integer> pentagonsOnHubs(int hubs, boolean asArcs) {
        int rest = hubs + 100;
        IntStream.Builder builder = IntStream.builder();
        for (int first = hubs; first < rest; first += 5) {
            for (int i = 0; i < 5; i++) {
                builder.add(first + i).add(first + (i + 1) % 5);
            }
            for (int hub = 0; hub < hubs; hub++) {
                builder.add(hub).add(first).add(hub).add(first + 2);
            }
        }
        IntStream.of(0, rest, 0, rest + 1, 0, rest + 2, rest + 3, rest + 4).forEach(builder);
        int[] ends = builder.build().toArray();
        int[] bothWays = IntStream.range(0, 2 * ends.length)
                .map(i -> i < ends.length ? ends[i] : ends[(i - ends.length) ^ 1])
                .toArray();
        return Graph.numbered(rest + 5, asArcs ? bothWays : ends, asArcs);
    }

    private static int[][] shifted(int[][] sets, int by) {
        return Stream.of(sets)
                .map(set -> IntStream.of(set).map(element -> element + by).toArray())
                .toArray(int[][]::new);
    }

    private static SetFamily<Integer> family(int[][] some, int[][] others) {
        int[][] sets = Stream.concat(Stream.of(some), Stream.of(others)).toArray(int[][]::new);
        return SetFamily.numbered(
                Stream.of(sets).flatMapToInt(Arrays::stream).max().orElseThrow() + 1, sets);
    }
}
