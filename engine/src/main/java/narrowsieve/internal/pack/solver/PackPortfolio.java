package narrowsieve.internal.pack.solver;

import static narrowsieve.internal.coordinator.MemoryUse.CACHE;
import static narrowsieve.internal.coordinator.MemoryUse.NONE;
import static narrowsieve.internal.coordinator.MemoryUse.TABLES;
import static narrowsieve.internal.pack.weighted.WeightedSets.ANY;
import static narrowsieve.internal.run.MethodNames.CUTS;
import static narrowsieve.internal.run.MethodNames.SEARCH;
import static narrowsieve.internal.run.MethodNames.WIDTH;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.Method;
import narrowsieve.internal.coordinator.MethodRow;
import narrowsieve.internal.coordinator.Portfolio;
import narrowsieve.internal.coordinator.SieveMethod;
import narrowsieve.internal.coordinator.TrackRecord;
import narrowsieve.internal.lp.BranchAndCut;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.FirstSolution;
import narrowsieve.internal.method.NestedRun;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.method.Team;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.count.CoverLister;
import narrowsieve.internal.pack.count.CoverModel;
import narrowsieve.internal.pack.count.FirstCover;
import narrowsieve.internal.pack.count.LayeredCount;
import narrowsieve.internal.pack.count.ParallelCount;
import narrowsieve.internal.pack.cuts.PackingProgram;
import narrowsieve.internal.pack.matching.Blossoms;
import narrowsieve.internal.pack.matching.WeightedMatching;
import narrowsieve.internal.pack.search.PackingStart;
import narrowsieve.internal.pack.search.SwapSearch;
import narrowsieve.internal.pack.sieve.PackPlanner;
import narrowsieve.internal.pack.weighted.ConflictSearch;
import narrowsieve.internal.pack.weighted.PackingAnnealing;
import narrowsieve.internal.pack.weighted.PricedSearch;
import narrowsieve.internal.pack.weighted.TabuSearch;
import narrowsieve.internal.pack.weighted.WeightedSets;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.Locality;

/**
 * The table of methods for matching, packing and exact cover. The first half has the rows for each kind of part, with
 * their shares and delays. The second has each method's id, features and memory. docs/methods/portfolio.md says where
 * each one wins.
 */
final class PackPortfolio {
    /** What a part can ask of a method, beyond the most disjoint sets. */
    private enum Feature {
        GAINS,
        EXACT_SIZE,
        COVER
    }

    private static final Set<Feature> PLAIN_TASKS = EnumSet.of(Feature.GAINS, Feature.EXACT_SIZE, Feature.COVER);
    private static final Set<Feature> PACKINGS = EnumSet.of(Feature.GAINS);
    private static final Set<Feature> COVERS = EnumSet.of(Feature.GAINS, Feature.COVER);

    /** So few sets need no more than one complete search. */
    private static final int TINY = 64;
    /** Clique covers may finish while a packing's size, times the logarithm of the number of sets, is below this. */
    private static final double DENSE = 200;

    private final WeightedSets family;
    private final Run run;
    private final Portfolio table;
    private final long count;
    private final long total;
    /** About what the arrays of a search take. */
    private final long searchBytes;

    private PackPortfolio(WeightedSets family, boolean weighted, Run run) {
        this.family = family;
        this.run = run;
        table = new Portfolio(
                features(weighted, family.size() != ANY, !family.primary().isEmpty()), run);
        count = family.setCount();
        total = family.total();
        searchBytes = 8 * total + 30 * count + 30L * family.elementCount();
    }

    private static Set<Feature> features(boolean weighted, boolean exact, boolean covers) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        if (weighted) {
            features.add(Feature.GAINS);
        }
        if (exact) {
            features.add(Feature.EXACT_SIZE);
        }
        if (covers) {
            features.add(Feature.COVER);
        }
        return features;
    }

    /** For the most disjoint sets. The sieve gets them as they were given, and the others as {@code start} has them. */
    static Portfolio forPacking(PackingStart start, Sets sets, boolean tuples, Run run) {
        PackPortfolio methods =
                new PackPortfolio(WeightedSets.withEqualGains(start.sets(), 1, new BitSet()), false, run);
        methods.addForPacking(start, sets, tuples);
        return methods.table;
    }

    private void addForPacking(PackingStart start, Sets sets, boolean tuples) {
        if (blossoms()
                .share(4)
                .start(turn -> new Blossoms(start.sets(), start.greedy()))
                .isChosen()) {
            return;
        }
        swaps().startCopies("pack search", (turn, random) -> new SwapSearch(start.sets(), start.greedy(), random));
        lagrangian().delay(20L * Locality.stepWeight(sets.size()) * total);
        boolean dense = isDense();
        cliqueCovers().when(dense).share(0.5).delay(1_000_000 + 4 * count * count);
        cuts().share(dense ? 0.5 : 2).delay(2_000_000 + 100 * total);
        sieve(packingSieve(sets, tuples, run));
    }

    /** For any exact cover. If {@code size} is positive, the covers are just the packings of that many sets. */
    static Portfolio forCover(Sets sets, BitSet primary, int size, Run run) {
        PackPortfolio methods = new PackPortfolio(WeightedSets.withEqualGains(sets, 0, primary), false, run);
        methods.addForCover(size);
        return methods.table;
    }

    private void addForCover(int size) {
        coverSearch().share(2);

        addPackingsOfSize(size, 200 * count);

        cuts().share(0.5).delay(4_000_000 + 100 * total);
        sieve(coverSieve(family.forExistence(), family.primary(), run));
    }

    /** For the greatest gain. {@code inDoubt} is false if the whole question is known to have a solution. */
    static Portfolio forGains(WeightedSets family, boolean inDoubt, Run run) {
        PackPortfolio methods = new PackPortfolio(family, true, run);
        if (methods.matching().share(8).isChosen()) {
            methods.annealing().share(0.5).delay(20_000_000);
        } else if (family.isPlainPacking()) {
            methods.addForAnySize();
        } else {
            methods.addForDemands(inDoubt);
        }
        return methods.table;
    }

    /** Clique covers settle small or dense families, and the linear relaxation sparse ones. */
    private void addForAnySize() {
        boolean dense = isDense();
        boolean withCuts = table.allows(CUTS);
        long delay = count <= TINY ? 200_000 : 0;
        cliqueCovers().when(dense).share(1.5).delay(count <= TINY ? 0 : 4 * count * count);
        MethodRow tabu = tabu().share(fading(dense ? 1 : 2)).delay(delay);
        annealing().when(!tabu.isChosen()).share(fading(0.5));
        lagrangian().when(!withCuts || !dense).share(withCuts ? 0.25 : 1).delay(withCuts ? 500 * total : delay);
        cuts().share(dense ? 1 : 2).delay(dense ? 2_000_000 : delay);
    }

    /** Prices settle assignments, whose sets are alike and whose relaxation is weak. The simplex method settles crews. */
    private void addForDemands(boolean inDoubt) {
        boolean alike = total == family.largestSize() * count;
        boolean pricesFirst = !table.allows(CUTS) || count <= TINY || (alike && count > 8L * family.elementCount());
        long delay = 2_000_000 + 200 * total;
        lagrangian().share(pricesFirst ? record -> 2 : fading(0.5)).delay(pricesFirst ? 0 : delay);
        annealing().share(fading(0.5)).delay(pricesFirst ? 0 : delay);
        cuts().share(pricesFirst ? 1 : 3).delay(pricesFirst ? delay : 0);
        coverSearch().share(0.5).delay(delay);

        addPackingsOfSize(family.size(), delay);
        Sets sets = family.forExistence();
        sieve(SieveMethod.existence(
                        error -> family.size() == ANY
                                ? PackPlanner.planCover(sets, family.primary(), error, run)
                                : PackPlanner.plan(sets, false, family.size(), error, run),
                        family::score,
                        run))
                .when(inDoubt)
                .untilSolved(true);
    }

    /** Lends the methods for the most disjoint sets to a part for which so many would be a first solution. */
    private void addPackingsOfSize(int size, long delay) {
        MethodRow blossoms = blossoms()
                .supports(PLAIN_TASKS)
                .when(size > 0)
                .untilSolved(true)
                .share(2)
                .delay(delay)
                .start(turn -> ofSize(size, start -> new Blossoms(start.sets(), start.greedy())));
        swaps().supports(PLAIN_TASKS)
                .when(size > 0 && !blossoms.isChosen())
                .untilSolved(true)
                .share(0.5)
                .delay(delay)
                .start(turn -> ofSize(size, this::swapsFrom));
    }

    private Subsolver ofSize(int size, Function<PackingStart, Subsolver> method) {
        PackingStart start = new PackingStart(family.forExistence());
        return new FirstSolution(
                new NestedRun(method.apply(start), Target.atLeast(size))
                        .learn(start.start())
                        .learn(start.bound()),
                chosen -> solution(Arrays.copyOf(chosen, size)),
                bound -> Finding.Bound.none(
                        bound.argument() == null
                                ? null
                                : size + " disjoint sets are needed where at most " + bound.score() + " fit, by "
                                        + bound.argument()));
    }

    /** For counting or listing the covers of a model. */
    static Portfolio enumerators(PackTask task, CoverModel model, Purpose purpose, Run run) {
        Portfolio table =
                new Portfolio(features(task.gains() != null, task.size() != PackTask.ANY, task.primary() != null), run);
        long total = model.incidence().total();

        MethodRow search = table.add("cover-search", SEARCH, "Algorithm X")
                .supports(PLAIN_TASKS)
                .memory(NONE, 30 * total);
        // Its relaxation can tell only that a score is out of reach.
        table.add("cuts", CUTS, "branch and cut")
                .supports(PLAIN_TASKS)
                .when(model.limits().length > 0 || run.options().method() == Method.CUTS)
                .share(purpose == Purpose.LIST ? 2 : 0.25)
                .delay(2_000_000 + 100 * total)
                .needs(
                        CACHE,
                        BranchAndCut.bytes(
                                model.options().size(), model.options().elementCount() + 1L, 2 * total))
                .start(turn -> cutLister(model, run));
        if (purpose == Purpose.LIST) {
            search.start(turn -> new CoverLister(model));
            return table;
        }
        search.share(2).spreadsAtOnce().start(turn -> new ParallelCount(model, run));
        table.add("width", WIDTH, "dynamic programming along a frontier")
                .supports(PLAIN_TASKS)
                // After a fair try, a search that is bound to end soon is the better bet.
                .share(record -> record.state().steps() < 1e7 ? 1 : record.rivalForecast() < 1e9 ? 0.05 : 2)
                .delay(20 * total)
                .memory(TABLES, 20 * total)
                .start(turn -> new LayeredCount(model, turn.budget()));
        return table;
    }

    /** The linear program needs no skips. An item without one must be covered. */
    private static Subsolver cutLister(CoverModel model, Run run) {
        BitSet required = (BitSet) model.primary().clone();
        IntStream.range(0, model.sets().length)
                .filter(model::isSkip)
                .forEach(skip -> required.clear(model.options().get(skip)[0]));
        int[] kept = IntStream.range(0, model.sets().length)
                .filter(option -> !model.isSkip(option))
                .toArray();
        WeightedSets family = new WeightedSets(model.options(), model.gains(), required, model.size()).select(kept);
        return new Team<>(
                PackingProgram.lister(
                        family,
                        chosen -> IntStream.of(chosen)
                                .map(set -> model.sets()[kept[set]])
                                .toArray(),
                        run.random("pack cuts")),
                run);
    }

    static Portfolio sieveAlone(PackTask task, Run run) {
        BitSet primary = task.primary();
        Portfolio table = new Portfolio(features(false, task.size() != PackTask.ANY, primary != null), run);
        table.addSieve(
                        primary == null
                                ? packingSieve(task.sets(), task.tuples(), run)
                                : coverSieve(task.sets(), primary, run))
                .supports(PLAIN_TASKS);
        return table;
    }

    /** A method that has stopped finding solutions leaves the cores to those that may finish the proof. */
    private static ToDoubleFunction<TrackRecord> fading(double share) {
        return record -> record.hasFaded() ? share / 3 : share;
    }

    private MethodRow blossoms() {
        return table.add("blossoms", SEARCH, "Edmonds's algorithm")
                .when(family.largestSize() <= 2)
                .memory(NONE, searchBytes);
    }

    private MethodRow swaps() {
        return table.add("swaps", SEARCH, "swaps").memory(NONE, searchBytes);
    }

    private Subsolver swapsFrom(PackingStart start) {
        return new SwapSearch(start.sets(), start.greedy(), run.random("pack search"));
    }

    private MethodRow matching() {
        return table.add("weighted-matching", SEARCH, "Edmonds's weighted algorithm")
                .supports(PLAIN_TASKS)
                .when(WeightedMatching.appliesTo(family))
                .memory(NONE, 4 * searchBytes)
                .start(turn -> new WeightedMatching(family(turn)));
    }

    private MethodRow cliqueCovers() {
        return table.add("clique-covers", SEARCH, "branch and bound on clique covers")
                .supports(PACKINGS)
                .memory(NONE, count * count / 4)
                .helperMemory(count * count / 8)
                .start(turn -> {
                    turn.budget().charge(count * count);
                    return new Team<>(new ConflictSearch(family), run);
                });
    }

    private MethodRow tabu() {
        return table.add("tabu", SEARCH, "tabu search")
                .supports(PACKINGS)
                .when(TabuSearch.appliesTo(family))
                .memory(NONE, searchBytes)
                .startCopies("pack tabu", (turn, random) -> new TabuSearch(family(turn), random));
    }

    private MethodRow annealing() {
        return table.add("annealing", SEARCH, "annealing")
                .supports(PLAIN_TASKS)
                .memory(NONE, searchBytes)
                .startCopies("pack annealing", (turn, random) -> new PackingAnnealing(family(turn), random));
    }

    private MethodRow lagrangian() {
        return table.add("lagrangian", SEARCH, "Lagrangian branch and bound")
                .supports(PLAIN_TASKS)
                .memory(NONE, searchBytes)
                .start(turn -> new PricedSearch(family(turn)));
    }

    private MethodRow cuts() {
        return table.add("cuts", CUTS, "branch and cut")
                .supports(PLAIN_TASKS)
                .needs(CACHE, PackingProgram.bytes(family))
                .start(turn -> new Team<>(PackingProgram.of(family(turn), run.random("pack cuts")), run));
    }

    /** It knows nothing of gains, so under those it looks only for a first solution. */
    private MethodRow coverSearch() {
        return table.add("cover-search", SEARCH, "Algorithm X")
                .supports(COVERS)
                .untilSolved(true)
                .memory(NONE, 30 * total)
                .start(turn -> new FirstSolution(
                        new NestedRun(new FirstCover(family(turn).forExistence(), family.primary()), Target.atLeast(0)),
                        this::solution,
                        UnaryOperator.identity()));
    }

    /** It is not even planned until the others have had about as many steps as that takes on a large family. */
    private MethodRow sieve(SieveMethod sieve) {
        return table.addSieve(sieve).supports(PLAIN_TASKS).delay(Math.max(4_000_000, 500 * total));
    }

    private static SieveMethod packingSieve(Sets sets, boolean tuples, Run run) {
        return SieveMethod.monotone((size, error) -> PackPlanner.plan(sets, tuples, (int) size, error, run), 0, run);
    }

    private static SieveMethod coverSieve(Sets sets, BitSet primary, Run run) {
        return SieveMethod.monotone((score, error) -> PackPlanner.planCover(sets, primary, error, run), 0, run);
    }

    /** The family, for a set-up that reads it a few times. */
    private WeightedSets family(Turn turn) {
        turn.budget().charge(4 * total);
        return family;
    }

    private Finding.Solution solution(int[] chosen) {
        return new Finding.Solution(family.score(chosen), chosen);
    }

    /** Whether the conflicts leave room for few sets, as far as Caro and Wei's lower bound tells. */
    private boolean isDense() {
        if (!ConflictSearch.appliesTo(family)) {
            return false;
        }
        Incidence incidence = family.incidence();
        double size = 0;
        for (int set = 0; set < count; set++) {
            long conflicts = 0;
            for (int element : family.elements(set)) {
                conflicts += incidence.degree(element) - 1;
            }
            size += 1.0 / (1 + conflicts);
        }
        return count <= TINY || size * Math.log((double) count) < DENSE;
    }
}
