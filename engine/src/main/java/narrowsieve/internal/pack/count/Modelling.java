package narrowsieve.internal.pack.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;

/** Makes the {@link CoverModel} of a task, for the methods that count or list. */
public final class Modelling {
    private final int[] originals;
    private final Sets sets;
    private final long[] gains;
    private final BitSet required;
    private final int[] dimensions;
    private final List<CostLimit> limits = new ArrayList<>();
    private final long floor;
    private final int size;

    /** The model of the solutions that score at least {@code floor}. */
    public static CoverModel of(PackTask task, long floor, Purpose purpose, Run run) {
        Modelling modelling = new Modelling(task, floor, purpose == Purpose.LIST && task.gains() != null, run);
        for (CostLimit limit : modelling.limits) {
            limit.findPrices(run);
        }
        return modelling.model();
    }

    private Modelling(PackTask task, long wanted, boolean mayRise, Run run) {
        BitSet primary = task.primary();
        // A cover has no empty set. In a packing each counts, so it gets an item of its own.
        originals = IntStream.range(0, task.sets().size())
                .filter(set -> primary == null || task.sets().get(set).length > 0)
                .toArray();
        int items = task.sets().elementCount();
        int[][] rows = new int[originals.length][];
        for (int i = 0; i < rows.length; i++) {
            int[] set = task.sets().get(originals[i]);
            rows[i] = set.length > 0 ? set : new int[] {items++};
        }
        sets = new Sets(items, rows);
        gains = IntStream.of(originals).mapToLong(task::gain).toArray();
        required = primary == null ? new BitSet() : (BitSet) primary.clone();
        dimensions = new int[task.tuples() ? items : 0];
        for (int[] row : rows) {
            for (int i = 0; task.tuples() && i < row.length; i++) {
                dimensions[row[i]] = i;
            }
        }
        if (primary != null
                && Arrays.stream(rows).anyMatch(row -> IntStream.of(row).noneMatch(primary::get))) {
            run.note("some sets have only secondary elements; covers with and without them count as different");
        }
        boolean bySize = task.gains() == null && primary == null;
        int leastSize = (int) Math.max(task.size(), bySize ? wanted : 0);
        boolean forced = primary == null && requireTightItems(leastSize);
        size = forced ? PackTask.ANY : task.size();
        long lowest = Arrays.stream(gains).filter(gain -> gain < 0).sum();
        boolean binds = mayRise || (wanted > lowest && !(bySize && forced));
        floor = binds ? Math.max(lowest, wanted) : CoverModel.ANY_SCORE;
        if (binds) {
            limits.add(new CostLimit(sets, required, gains, floor, bySize ? PackTask.ANY : size, run.random("prices")));
        }
        if (size > 0 && !bySize) {
            long[] ones = new long[gains.length];
            Arrays.fill(ones, 1);
            limits.add(new CostLimit(sets, required, ones, size, PackTask.ANY, run.random("size prices")));
        }
    }

    /**
     * Requires the items that a packing of this many sets cannot do without: all of them if they are just enough, or a
     * dimension that is. Returns whether the required items then fix the size.
     */
    private boolean requireTightItems(int leastSize) {
        BitSet used = new BitSet();
        int smallest = Integer.MAX_VALUE;
        for (int set = 0; set < sets.size(); set++) {
            IntStream.of(sets.get(set)).forEach(used::set);
            smallest = Math.min(smallest, sets.get(set).length);
        }
        if (dimensions.length > 0 && sets.size() > 0) {
            int[] counts = new int[smallest];
            used.stream().forEach(item -> counts[dimensions[item]]++);
            used.stream().filter(item -> counts[dimensions[item]] == leastSize).forEach(required::set);
            return !required.isEmpty();
        }
        boolean tight = (long) leastSize * smallest == used.cardinality();
        if (tight) {
            required.or(used);
        }
        return tight && sets.largestSize() == smallest;
    }

    /** An option: a set, or the skip of an item. */
    private record Option(int set, int item) {
        long cost(CostLimit limit) {
            return set == CoverModel.SKIP ? limit.prices[item] : limit.costs[set];
        }
    }

    private CoverModel model() {
        BitSet primary = primaryItems();
        List<Option> options = new ArrayList<>();
        for (int set = 0; set < sets.size(); set++) {
            options.add(new Option(set, -1));
        }
        primary.stream()
                .filter(item -> !required.get(item))
                .forEach(item -> options.add(new Option(CoverModel.SKIP, item)));
        for (CostLimit limit : limits) {
            options.removeIf(option -> option.cost(limit) > limit.total);
        }
        if (!limits.isEmpty()) {
            options.sort(Comparator.comparingLong(option -> option.cost(limits.get(0))));
        }
        Sets rows = new Sets(
                sets.elementCount(),
                options.stream()
                        .map(option ->
                                option.set() == CoverModel.SKIP ? new int[] {option.item()} : sets.get(option.set()))
                        .toArray(int[][]::new));
        return new CoverModel(
                rows,
                new Incidence(rows),
                primary,
                options.stream()
                        .mapToInt(option -> option.set() == CoverModel.SKIP ? CoverModel.SKIP : originals[option.set()])
                        .toArray(),
                options.stream()
                        .mapToLong(option -> option.set() == CoverModel.SKIP ? 0 : gains[option.set()])
                        .toArray(),
                floor,
                size,
                limits.stream()
                        .map(limit -> options.stream()
                                .mapToLong(option -> option.cost(limit))
                                .toArray())
                        .toArray(long[][]::new),
                limits.stream().mapToLong(limit -> limit.total).toArray(),
                limits.isEmpty() ? 0 : limits.get(0).shift,
                dimensions);
    }

    /** The required items, those whose skip has a cost to prune by, and enough others that every set has one. */
    private BitSet primaryItems() {
        BitSet primary = (BitSet) required.clone();
        for (CostLimit limit : limits) {
            IntStream.range(0, sets.elementCount())
                    .filter(item -> limit.prices[item] > 0)
                    .forEach(primary::set);
        }
        for (int set = 0; set < sets.size(); set++) {
            if (IntStream.of(sets.get(set)).noneMatch(primary::get)) {
                primary.set(sets.get(set)[0]);
            }
        }
        return primary;
    }
}
