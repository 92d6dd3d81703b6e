package narrowsieve.internal.path.solver;

import static narrowsieve.internal.coordinator.MemoryUse.CACHE;
import static narrowsieve.internal.coordinator.MemoryUse.NONE;
import static narrowsieve.internal.coordinator.MemoryUse.TABLES;
import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;
import static narrowsieve.internal.path.RouteFeature.CYCLE;
import static narrowsieve.internal.path.RouteFeature.DIRECTIONS;
import static narrowsieve.internal.path.RouteFeature.EXACT_SIZE;
import static narrowsieve.internal.path.RouteFeature.FIRST_END;
import static narrowsieve.internal.path.RouteFeature.GAINS;
import static narrowsieve.internal.path.RouteFeature.LAST_END;
import static narrowsieve.internal.path.RouteFeature.OPEN_SIZE;
import static narrowsieve.internal.path.RouteFeature.PATH;
import static narrowsieve.internal.run.MethodNames.CLAUSES;
import static narrowsieve.internal.run.MethodNames.CUTS;
import static narrowsieve.internal.run.MethodNames.SEARCH;
import static narrowsieve.internal.run.MethodNames.WIDTH;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import narrowsieve.Method;
import narrowsieve.internal.coordinator.MethodRow;
import narrowsieve.internal.coordinator.Portfolio;
import narrowsieve.internal.coordinator.TrackRecord;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.FirstSolution;
import narrowsieve.internal.method.NestedRun;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.method.Team;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.path.Closure;
import narrowsieve.internal.path.HamiltonianForm;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.RouteFeature;
import narrowsieve.internal.path.clauses.ClauseLearning;
import narrowsieve.internal.path.cuts.TourSearch;
import narrowsieve.internal.path.heuristics.RotationSearch;
import narrowsieve.internal.path.heuristics.RouteAnnealing;
import narrowsieve.internal.path.heuristics.WindowSearch;
import narrowsieve.internal.path.polynomial.AcyclicCounter;
import narrowsieve.internal.path.polynomial.AcyclicPaths;
import narrowsieve.internal.path.polynomial.ForestPaths;
import narrowsieve.internal.path.polynomial.ShortestRoutes;
import narrowsieve.internal.path.reduce.ReducedTask;
import narrowsieve.internal.path.search.CompleteSearch;
import narrowsieve.internal.path.search.Goal;
import narrowsieve.internal.path.search.WalkBounds;
import narrowsieve.internal.path.search.WaypointSearch;
import narrowsieve.internal.path.width.WidthMethod;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.Locality;
import narrowsieve.internal.width.Planner;

/** The table of methods for paths and cycles. docs/methods/portfolio.md says where each one wins. */
final class RoutePortfolio {
    private static final Set<RouteFeature> PLAIN_TASKS =
            EnumSet.of(PATH, CYCLE, DIRECTIONS, FIRST_END, LAST_END, EXACT_SIZE, OPEN_SIZE, GAINS);
    private static final Set<RouteFeature> EXACT_SIZES =
            EnumSet.of(PATH, CYCLE, DIRECTIONS, FIRST_END, LAST_END, EXACT_SIZE, GAINS);
    private static final Set<RouteFeature> OPEN_SIZES =
            EnumSet.of(PATH, CYCLE, DIRECTIONS, FIRST_END, LAST_END, OPEN_SIZE, GAINS);
    private static final Set<RouteFeature> PATHS =
            EnumSet.of(PATH, DIRECTIONS, FIRST_END, LAST_END, EXACT_SIZE, OPEN_SIZE, GAINS);

    /** In smaller graphs rotations are cheap enough without a cover. */
    private static final int LEAST_VERTICES_TO_COVER = 5000;
    /** Up to this size, a look at the whole region ahead of a path hardly ever prunes it. */
    private static final int SHORT = 12;

    private final ReducedTask reduced;
    private final PathTask task;
    private final Purpose purpose;
    private final Run run;
    private final Portfolio table;
    private final int n;
    private final long arcs;
    private final boolean weighted;
    private final boolean exact;
    /** Whether the size is exact, and small beside the graph's. */
    private final boolean isShort;
    /** About what the arrays of a search take. */
    private final long searchBytes;

    private RoutePortfolio(ReducedTask reduced, Purpose purpose, Run run) {
        this.reduced = reduced;
        this.purpose = purpose;
        this.run = run;
        task = reduced.task();
        table = new Portfolio(task.features(), run);
        n = task.graph().vertexCount();
        arcs = task.graph().arcCount();
        weighted = task.gains() != null;
        exact = task.size() != ANY;
        isShort = task.size() >= 2 && task.size() <= n / 2;
        searchBytes = (weighted ? 100L : 60L) * n + (weighted ? 12 : 4) * arcs;
    }

    static Portfolio solvers(ReducedTask reduced, boolean hasEndSets, Run run) {
        RoutePortfolio methods = new RoutePortfolio(reduced, Purpose.BEST, run);
        if (!methods.addPolynomial()) {
            methods.waypoints();
            methods.addSearches();
            methods.addWidth();
            methods.cuts();
            methods.addClauses();
            methods.addSieve(hasEndSets);
        }
        return methods.table;
    }

    /** The methods that count or list the solutions with a score of at least the floor. */
    static Portfolio enumerators(ReducedTask reduced, Purpose purpose, long floor, Run run) {
        RoutePortfolio methods = new RoutePortfolio(reduced, purpose, run);
        methods.addWidth();
        methods.addEnumeratingSearches(floor);
        // Its relaxation can tell only that a score is out of reach.
        methods.cuts()
                .when(run.options().method() == Method.CUTS
                        || methods.weighted
                        || (!methods.exact && floor > methods.task.smallestSize()));
        return methods.table;
    }

    static Portfolio sieveAlone(PathTask task, boolean hasEndSets, Run run) {
        Portfolio table = new Portfolio(task.features(), run);
        table.addSieve(RouteSieves.method(task, hasEndSets, size -> true, run)).supports(PLAIN_TASKS);
        return table;
    }

    /** Returns whether one of these applies. It needs no other beside it. */
    private boolean addPolynomial() {
        MethodRow shortest = table.add("shortest-paths", SEARCH, "shortest paths")
                .supports(OPEN_SIZES)
                .when(ShortestRoutes.applies(task))
                .memory(NONE, searchBytes)
                .start(turn -> new ShortestRoutes(goal(turn)));
        int[] order = shortest.isChosen() || task.cycle() || exact ? null : AcyclicPaths.order(task);
        MethodRow acyclic = table.add("acyclic", SEARCH, "acyclic graph")
                .supports(OPEN_SIZES)
                .when(order != null)
                .memory(NONE, 20L * n)
                .start(turn -> new AcyclicPaths(goal(turn), Objects.requireNonNull(order)));
        int[] trees = task.cycle() || !exact ? null : ForestPaths.order(task.graph());
        MethodRow forest = table.add("forest", SEARCH, "forest")
                .supports(EXACT_SIZES)
                .when(trees != null)
                .memory(NONE, 60L * n)
                .start(turn -> new ForestPaths(goal(turn), Objects.requireNonNull(trees)));
        return shortest.isChosen() || acyclic.isChosen() || forest.isChosen();
    }

    private void addSearches() {
        // Enough for the tables of walks, and for an easy search with them.
        long headStart = weighted && isShort ? 8L * task.size() * (n + arcs) : 0;
        boolean isLarge = n >= LEAST_VERTICES_TO_COVER;
        walks().when(task.size() >= 2
                        && (weighted
                                || (task.size() < n && task.graph().directed() && AcyclicPaths.order(task) != null)))
                .share(isShort ? 8 : 0.25);
        backtracking()
                .share(record -> !isLate(record) ? 1 : weighted && isShort ? 0.1 : 0.2)
                .delay(headStart);
        table.add("rotations", SEARCH, "rotations")
                .supports(weighted ? EXACT_SIZES : PLAIN_TASKS)
                .untilSolved(weighted)
                .share(record -> isLate(record) ? 0.2 : isLarge && !task.graph().directed() ? 3 : 1)
                .delay(headStart)
                .needs(NONE, 40L * n)
                .startCopies("path search", this::rotations);

        table.add("annealing", SEARCH, "annealing")
                .supports(PLAIN_TASKS)
                .when(n > 2 && (!exact || (weighted && task.size() > 1)))
                .share(record -> exact && record.state().witness() == null
                        ? 0
                        : (isShort ? 0.5 : 1.5) * (record.hasFaded() ? 0.5 : 1))
                .delay(50_000 + headStart)
                .needs(NONE, searchBytes)
                .startCopies("annealing", (turn, random) -> new RouteAnnealing(goal(turn), random));
        table.add("windows", SEARCH, "windows")
                .supports(OPEN_SIZES)
                // A smaller graph is as well solved whole.
                .when(n >= run.pace().shrunk(300))
                .share(record -> record.state().witness() == null ? 0 : record.hasFaded() ? 0.1 : 2)
                .delay(50_000_000 + 500L * n)
                .needs(CACHE, 20L * n)
                .start(turn -> new WindowSearch(goal(turn), turn.state().memoryBytes(), run));
    }

    private void addEnumeratingSearches(long floor) {
        boolean counts = purpose == Purpose.COUNT;
        Subsolver acyclic = counts && table.allows(SEARCH) ? AcyclicCounter.of(task, floor) : null;
        table.add("acyclic", SEARCH, "acyclic graph")
                .supports(PATHS)
                .when(acyclic != null)
                .share(2)
                .memory(TABLES, 20L * n)
                .start(turn -> Objects.requireNonNull(acyclic));
        // Where nothing costs anything, it would not notice that a path has cut itself off.
        waypoints().when(exact || task.totalGain(-1) < 0);

        MethodRow walks = walks().when(isShort && WalkBounds.bytes(task) <= run.memoryLimit() / 2);
        backtracking().when(!walks.isChosen() || (counts && !weighted && task.size() > SHORT));
    }

    private MethodRow waypoints() {
        return table.add("waypoints", SEARCH, "search through the required vertices")
                .supports(PLAIN_TASKS)
                .when(WaypointSearch.applies(task))
                .share(16)
                .needs(TABLES, WaypointSearch.bytes(task))
                .start(turn -> new WaypointSearch(goal(turn)));
    }

    private MethodRow walks() {
        return table.add("walks", SEARCH, "walk bounds")
                .supports(EXACT_SIZES)
                .needs(NONE, WalkBounds.bytes(task))
                .helperMemory(task.cycle() ? WalkBounds.bytes(task) : searchBytes)
                .start(turn -> new Team<>(CompleteSearch.of(goal(turn), true, reduced::ceiling, 0, run), run));
    }

    private MethodRow backtracking() {
        return table.add("backtracking", SEARCH, "backtracking")
                .supports(PLAIN_TASKS)
                .memory(CACHE, searchBytes)
                .start(turn -> new Team<>(
                        CompleteSearch.of(
                                goal(turn),
                                false,
                                reduced::ceiling,
                                turn.state().memoryBytes() / run.threads(),
                                run),
                        run));
    }

    private void addWidth() {
        // With more arcs, it takes seconds just to learn that a graph is wide, as most such graphs are.
        double firstShare = arcs < 200_000 ? 2 : 0.25;
        table.add("width", WIDTH, "dynamic programming over a decomposition")
                .supports(PLAIN_TASKS)
                .share(record -> Double.isFinite(record.forecast()) ? plannedShare(record) : firstShare)
                .delay(20_000 + 100 * arcs)
                .needs(TABLES, Planner.leastBytes(task.graph()))
                .helperMemory(0)
                .start(turn -> new WidthMethod(task, purpose, run.random(WIDTH)));
    }

    /** Forecasts run high, so a count that has used this much of its own is well on its way, and search has had its chance. */
    private double plannedShare(TrackRecord record) {
        boolean isUnderWay = purpose == Purpose.COUNT && record.steps() > record.forecast() / 50;
        return isUnderWay ? 16 : widthShare(record.forecast());
    }

    /** The sooner it expects to finish, the larger its share. The steps are those of some seconds, and of some minutes. */
    private static double widthShare(double forecast) {
        return forecast < 2e9 ? 8 : forecast < 3e10 || Double.isInfinite(forecast) ? 2 : 0.25;
    }

    private MethodRow cuts() {
        // The first relaxation takes about a pivot for each row. Whatever is quicker than that should finish first.
        double rootSteps = 100.0 * TourSearch.columns(task) + Math.pow((double) TourSearch.rows(task), 2);
        // The relaxation is usually tight if the size is free, but adds little to a search for a few vertices.
        boolean longTour = weighted && task.size() == n && n > 40;
        double usual = (!exact || longTour ? 8 : task.size() > 40 ? 3 : 0.5) / (purpose == Purpose.COUNT ? 8 : 1);
        return table.add("cuts", CUTS, "branch and cut")
                .supports(PLAIN_TASKS)
                .share(record -> {
                    boolean boundsNothing = !weighted && record.state().wanted() >= n;
                    long idleSteps = record.steps() - record.stepsAtFinding();
                    return Math.max(0.25, (boundsNothing ? 1 : usual) / (1 + idleSteps / (1e8 + 10 * rootSteps)));
                })
                .delay((long) (100_000 + rootSteps / 4))
                .needs(CACHE, TourSearch.bytes(task))
                .start(turn -> new TourSearch(task, purpose, run));
    }

    private void addClauses() {
        clauses("clauses", "clause learning")
                .start(turn -> byClauses(task, UnaryOperator.identity(), exact ? Scores.NONE : n - 1));
        // A Hamiltonian cycle holds a path from every vertex. It refutes nothing, but no apex hides small cuts.
        clauses("opened-cycle", "clause learning, for a cycle to open")
                .when(!task.cycle() && task.to() == FREE)
                .start(turn -> byClauses(
                        new PathTask(task.graph(), true, FREE, FREE, n, null),
                        cycle -> Closure.startingAt(task.from(), cycle),
                        Scores.UNBOUNDED));
    }

    private MethodRow clauses(String id, String description) {
        long size = arcs + 2L * n;
        // Beyond this, each step misses the cache, and each restart takes seconds.
        boolean isHuge = size > 2_000_000;
        double first = isHuge ? (exact ? 0.5 : 0.1) : exact ? 8 : 2;
        return table.add(id, run.options().method() == Method.SEARCH ? SEARCH : CLAUSES, description)
                .supports(PLAIN_TASKS)
                .when(n >= 3
                        && (exact
                                ? task.size() == n
                                : !weighted && reduced.bound().vertices() == n))
                .untilSolved(weighted)
                // It settles most of what it can within some seconds.
                .share(record -> !weighted && record.state().most() < n
                        ? 0
                        : isHuge || record.state().steps() < 2_000_000_000 ? first : first / 4)
                .delay(isHuge ? 500 * size : 20_000 + 100 * size)
                .needs(CACHE, 100 * size);
    }

    private void addSieve(boolean hasEndSets) {
        table.addSieve(RouteSieves.method(task, hasEndSets, reduced::allowsSize, run))
                .supports(weighted ? EXACT_SIZES : PLAIN_TASKS)
                .share(record -> weighted && record.state().wanted() != Scores.ANY ? 0 : 1)
                .delay(4_000_000);
    }

    /** What has not succeeded in many passes over a long task's graph seldom does later. */
    private boolean isLate(TrackRecord record) {
        return (weighted || record.state().wanted() > 40) && record.state().steps() > 1_000_000 + 1000 * arcs;
    }

    private Goal goal(Turn turn) {
        turn.budget().charge(4 * (n + arcs));
        // The state's bound may rest on a sieve. A proof can use it only where longer paths hold shorter ones.
        boolean mayCut = !weighted && !task.cycle() && task.to() == FREE;
        int most = reduced.bound().vertices();
        return new Goal(task, purpose, turn.wanted(), mayCut ? (int) Math.min(most, turn.most()) : most);
    }

    /** Rotations know nothing of gains, so under those they look only for a first solution. */
    private Subsolver rotations(Turn turn, SplittableRandom random) {
        Goal goal = weighted ? new Goal(task.withGains(null), purpose, task.size(), task.size()) : goal(turn);
        RotationSearch search =
                new RotationSearch(goal, task.graph().reversed(), reduced::ceiling, random, Locality.stepWeight(n));
        if (n >= LEAST_VERTICES_TO_COVER && goal.most > n / 2) {
            search.guidedByCover();
        }
        return weighted
                ? new FirstSolution(
                        new NestedRun(search, Target.atLeast(task.size())), this::solution, UnaryOperator.identity())
                : search;
    }

    /** Asks for any solution of a task on all vertices. If there is none, this task's bound is {@code refuted}. */
    private Subsolver byClauses(PathTask spanning, UnaryOperator<int[]> lift, long refuted) {
        HamiltonianForm form = new HamiltonianForm(spanning);
        Subsolver method =
                new ClauseLearning(form.graph(), spanning.cycle() != task.cycle(), RoutePortfolio::widthShare, run);
        return new FirstSolution(
                new NestedRun(method, Target.atLeast(form.graph().vertexCount())),
                cycle -> solution(lift.apply(form.witness(cycle))),
                bound -> new Finding.Bound(refuted, null));
    }

    private Finding.Solution solution(int[] route) {
        return new Finding.Solution(task.score(route), route);
    }
}
