package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.ANY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Purpose;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.Locality;
import org.jspecify.annotations.Nullable;

/** The searches that suit a task, and their shares of the time. */
public final class SearchMethods {
    /** The Hamiltonian search reads every vertex at each guess. */
    private static final int MOST_HAMILTONIAN_VERTICES = 20_000;

    /** In smaller graphs rotations are cheap enough without a cover. */
    private static final int LEAST_VERTICES_TO_COVER = 5000;

    /** Up to this size, a look at the whole region ahead of a path hardly ever prunes it. */
    private static final int SHORT = 12;

    /** A smaller graph is as well solved whole. */
    private static final int LEAST_VERTICES_FOR_WINDOWS = 300;

    private static final long ANNEALING_DELAY = 50_000;
    private static final long WINDOW_DELAY = 50_000_000;

    private final ReducedTask reduced;
    private final PathTask task;
    private final Adjacency graph;
    private final int n;
    private final boolean weighted;
    private final Run run;
    private final List<Subsolver> methods = new ArrayList<>();

    private SearchMethods(ReducedTask reduced, Run run) {
        this.reduced = reduced;
        this.run = run;
        task = reduced.task();
        graph = task.graph();
        n = graph.vertexCount();
        weighted = task.gains() != null;
    }

    /** The method that takes polynomial time on this task, if there is one. It needs no other beside it. */
    public static @Nullable Subsolver polynomial(ReducedTask reduced) {
        PathTask task = reduced.task();
        if (ShortestRoutes.applies(task)) {
            return new SearchMethod(
                    "shortest paths",
                    reduced,
                    false,
                    state -> Estimate.EVEN,
                    (goal, state) -> new ShortestRoutes(goal));
        }
        int[] order = task.cycle() || task.size() != ANY ? null : AcyclicPaths.order(task);
        return order == null
                ? null
                : new SearchMethod(
                        "acyclic graph",
                        reduced,
                        false,
                        state -> Estimate.EVEN,
                        (goal, state) -> new AcyclicPaths(goal, order));
    }

    public static List<Subsolver> solvers(ReducedTask reduced, Run run) {
        SearchMethods list = new SearchMethods(reduced, run);
        list.addWalks();
        list.addBacktracking();
        list.addRotations();
        list.addEdgeBranching();
        list.addAnnealing();
        list.addWindows();
        return list.methods;
    }

    private void addWalks() {
        if (task.size() >= 2
                && (weighted || (task.size() < n && graph.directed() && AcyclicPaths.order(task) != null))) {
            long bytes = WalkBounds.bytes(task);
            Estimate share = Estimate.share(isShortForWalks(task) ? 8 : 0.25, 0);
            methods.add(new SearchMethod(
                            "walk bounds",
                            reduced,
                            false,
                            state -> bytes <= state.memoryBytes() ? share : Estimate.IDLE,
                            (goal, state) -> complete(goal, true, reduced::ceiling, 0, run))
                    .withTables(bytes));
        }
    }

    private void addBacktracking() {
        double late = weighted && isShortForWalks(task) ? 0.1 : 0.2;
        methods.add(new SearchMethod(
                "backtracking",
                reduced,
                false,
                state -> fading(state, 1, late),
                (goal, state) -> complete(goal, false, reduced::ceiling, state.memoryBytes(), run)));
    }

    private void addRotations() {
        if (!weighted || task.size() != ANY) {
            boolean isLarge = n >= LEAST_VERTICES_TO_COVER;
            methods.add(new SearchMethod(
                    "rotations",
                    reduced,
                    true,
                    state -> fading(state, isLarge && !graph.directed() ? 3 : 1, 0.2),
                    (goal, state) -> {
                        RotationSearch rotations = new RotationSearch(
                                goal,
                                graph.reversed(),
                                reduced::ceiling,
                                run.random("path search"),
                                Locality.stepWeight(n));
                        return isLarge && goal.most > n / 2 ? rotations.guidedByCover() : rotations;
                    }));
        }
    }

    private void addEdgeBranching() {
        boolean applies = task.size() == ANY ? !weighted && reduced.bound().vertices() == n : task.size() == n;
        if (applies && n <= MOST_HAMILTONIAN_VERTICES) {
            methods.add(new SearchMethod(
                            "edge branching",
                            reduced,
                            true,
                            state -> weighted || state.most() == n
                                    ? Estimate.share(task.size() == n ? 1 : 0.3, 20L * graph.arcCount())
                                    : Estimate.IDLE,
                            (goal, state) -> new HamiltonianSearch(goal, run.random("edge branching")))
                    .fadingTo(0.3));
        }
    }

    private void addAnnealing() {
        if (n > 2 && (task.size() == ANY || (weighted && task.size() > 1))) {
            Estimate share = Estimate.share(isShortForWalks(task) ? 0.5 : 1.5, ANNEALING_DELAY + headStart());
            methods.add(new SearchMethod(
                            "annealing",
                            reduced,
                            false,
                            state -> task.size() != ANY && state.witness() == null ? Estimate.IDLE : share,
                            (goal, state) -> new RouteAnnealing(goal, run.random("annealing")))
                    .fadingTo(0.5));
        }
    }

    private void addWindows() {
        if (n >= LEAST_VERTICES_FOR_WINDOWS && task.size() == ANY) {
            Estimate share = Estimate.share(2, WINDOW_DELAY + 500L * n);
            methods.add(new SearchMethod(
                            "windows",
                            reduced,
                            false,
                            state -> state.witness() == null ? Estimate.IDLE : share,
                            (goal, state) -> new WindowSearch(goal, state.memoryBytes(), run))
                    .fadingTo(0.05));
        }
    }

    /** What has not succeeded in many passes over a long task's graph seldom does later. */
    private Estimate fading(PartState state, double early, double late) {
        boolean isLong = weighted || state.wanted() > 40;
        return Estimate.share(
                isLong && state.steps() > 1_000_000 + 1000L * graph.arcCount() ? late : early, headStart());
    }

    /** The steps that walk bounds have to themselves, which is enough for their tables and an easy search. */
    private long headStart() {
        return weighted && isShortForWalks(task) ? 8L * task.size() * (n + graph.arcCount()) : 0;
    }

    private static boolean isShortForWalks(PathTask task) {
        return task.size() >= 2 && task.size() <= task.graph().vertexCount() / 2;
    }

    /** The counters or listers of a task's solutions. {@code lift} is applied to each that is listed. */
    public static List<Subsolver> enumerators(
            PathTask task, Purpose purpose, long floor, UnaryOperator<int[]> lift, Run run) {
        boolean byWalks = isShortForWalks(task);
        List<Subsolver> methods = new ArrayList<>();
        Subsolver acyclic = purpose == Purpose.COUNT ? AcyclicCounter.of(task, floor) : null;
        if (acyclic != null) {
            methods.add(acyclic);
        }
        methods.add(new RouteEnumeration(task, purpose, byWalks, lift, run));
        if (byWalks && purpose == Purpose.COUNT && task.gains() == null && task.size() > SHORT) {
            methods.add(new RouteEnumeration(task, purpose, false, lift, run));
        }
        return methods;
    }

    /** A search that comes to every solution that the goal wants. Walks need an exact size of at least 2. */
    static Search complete(Goal goal, boolean byWalks, IntUnaryOperator ceilings, long tableBytes, Run run) {
        if (goal.task.cycle()) {
            return new CycleSearch(goal, byWalks, tableBytes, run);
        }
        return byWalks ? new WalkSearch(goal) : new PathBacktracking(goal, goal.graph.reversed(), ceilings, tableBytes);
    }

    /** A bound on every score of a weighted task. */
    public static long allGains(PathTask task) {
        return GainBounds.total(task, 1);
    }
}
