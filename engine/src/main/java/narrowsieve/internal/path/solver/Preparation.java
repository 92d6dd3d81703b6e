package narrowsieve.internal.path.solver;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import narrowsieve.internal.coordinator.Agenda;
import narrowsieve.internal.coordinator.Assembly;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.Join;
import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Purpose;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.search.Probe;
import narrowsieve.internal.path.search.ReducedTask;
import narrowsieve.internal.path.search.SearchMethods;
import narrowsieve.internal.path.search.SizeBound;
import narrowsieve.internal.path.search.WantedSizes;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** What comes before the methods: the trivial cases, a quick try, and the reductions. */
final class Preparation {
    private static final long PLANNING_STEPS = 2_000_000;

    private final Posed posed;
    private final PathTask task;

    /** The size that was asked for, or {@link PathTask#ANY}. */
    private final int size;

    private final boolean weighted;
    private final Agenda agenda;
    private final Run run;

    /** The best solution of the posed task. */
    private int @Nullable [] best;

    Preparation(PathTask original, Agenda agenda, Run run) {
        posed = Posed.loosely(original);
        task = posed.task();
        size = original.size();
        weighted = task.gains() != null;
        this.agenda = agenda;
        this.run = run;
    }

    void pose() {
        int n = task.graph().vertexCount();
        SizeBound whole = SizeBound.wholeGraph(task.graph());
        if (size != ANY && size < task.smallestSize() && task.cycle()) {
            refute("a cycle has at least " + task.smallestSize() + " vertices");
        } else if (size == ANY && n == 0) {
            refute("the graph has no vertex");
        } else if (task.from() != FREE && task.from() == task.to()) {
            poseEqualEnds();
        } else if (size > n) {
            refute(whole.reason(task.cycle()));
        } else {
            agenda.report(bound(task, whole), MethodNames.REDUCTION);
            tryQuickly();
            if (!agenda.isSettled()) {
                reduce();
            }
        }
    }

    private void refute(String reason) {
        agenda.report(Finding.Bound.none(reason), MethodNames.REDUCTION);
    }

    private void poseEqualEnds() {
        if (size == ANY || size == 1) {
            improve(new int[] {task.from()}, MethodNames.REDUCTION);
            agenda.report(new Finding.Bound(task.vertexGain(task.from()), null), MethodNames.REDUCTION);
        } else {
            refute("a path with equal ends has one vertex");
        }
    }

    private void tryQuickly() {
        if (!task.cycle() && task.to() == FREE && (size == ANY || size == 1)) {
            improve(
                    new int[] {task.from() == FREE ? 0 : task.from()},
                    size == 1 ? MethodNames.REDUCTION : MethodNames.SEARCH);
        }
        if (size == 1 || agenda.isSettled() || !PathMethods.searches(run) || (weighted && size == ANY)) {
            return;
        }
        Probe probe = size == ANY
                ? new Probe(task, 2, task.graph().vertexCount())
                : new Probe(task.withGains(null), size, size);
        try {
            probe.attempt(run);
        } finally {
            int[] found = probe.best();
            if (found != null) {
                improve(found, MethodNames.SEARCH);
            }
        }
    }

    private void improve(int[] route, String method) {
        best = route;
        agenda.report(new Finding.Solution(task.score(route), posed.restore(route)), method);
    }

    private void reduce() {
        int least = size != ANY ? size : (int) Math.max(task.smallestSize(), weighted ? 0 : agenda.wanted());
        WantedSizes demand =
                new WantedSizes(least, size != ANY, Purpose.BEST, !weighted || (size != ANY && best == null));
        List<ReducedTask> reduced = ReducedTask.parts(task, demand, polling(run));
        List<Part> parts = new ArrayList<>();
        for (ReducedTask part : reduced) {
            if (part.refutation() == null) {
                parts.add(new RoutePart(part));
            }
        }
        if (!parts.isEmpty()) {
            agenda.split(Join.MAX, 0, parts, new Assembly() {
                @Override
                public int[] witness(List<int[]> lifted) {
                    return lifted.get(0);
                }

                @Override
                public @Nullable String reason(long bound, List<String> arguments) {
                    return parts.get(0).bound().score() == bound ? arguments.get(0) : null;
                }
            });
        } else if (best == null) {
            refute(
                    reduced.isEmpty()
                            ? noBlock(least)
                            : Objects.requireNonNull(reduced.get(0).refutation()));
        } else {
            // A reduced task's bound leaves out the solutions below its k, so it may be less than the best.
            String argument = reduced.isEmpty()
                    ? "the sizes of the blocks"
                    : reduced.get(0).bound().argument();
            agenda.report(bound(task, new SizeBound(best.length, argument)), MethodNames.REDUCTION);
        }
    }

    private String noBlock(int least) {
        String through = task.from() == FREE ? "" : " through that vertex";
        return least == task.smallestSize()
                ? "the graph has no cycle" + through
                : "no cycle" + through + " has more than " + (least - 1) + " vertices, by the sizes of the blocks";
    }

    private static Finding.Bound bound(PathTask task, SizeBound bySize) {
        if (task.gains() != null) {
            return new Finding.Bound(SearchMethods.allGains(task), null);
        }
        return task.size() == ANY
                ? new Finding.Bound(bySize.vertices(), bySize.reason(task.cycle()))
                : new Finding.Bound(task.size(), null);
    }

    private static Budget polling(Run run) {
        return new Budget(run, Long.MAX_VALUE);
    }

    /** The size that the sieve for a longest path or cycle would be asked about first, after a quick search. */
    static int firstOpenSize(PathTask original, Run run) {
        PathTask task = Posed.faithfully(original).task();
        int n = task.graph().vertexCount();
        if (n == 0 || (task.from() != FREE && task.from() == task.to())) {
            return task.smallestSize();
        }
        Probe probe = new Probe(task, 2, n);
        probe.attempt(run);
        int open = beyond(probe, Math.max(2, task.smallestSize()));
        List<ReducedTask> parts = ReducedTask.parts(task, WantedSizes.best(open, false), polling(run));
        if (parts.isEmpty() || parts.get(0).refutation() != null) {
            return open;
        }
        int most = parts.get(0).bound().vertices();
        if (task.cycle() || task.to() != FREE) {
            return most;
        }
        probe = new Probe(parts.get(0).task(), open, most);
        probe.persist(PLANNING_STEPS, run);
        return beyond(probe, open);
    }

    private static int beyond(Probe probe, int otherwise) {
        int[] found = probe.best();
        return found == null ? otherwise : found.length + 1;
    }

    private final class RoutePart implements Part {
        private final ReducedTask reduced;

        RoutePart(ReducedTask reduced) {
            this.reduced = reduced;
        }

        @Override
        public Finding.Bound bound() {
            return Preparation.bound(reduced.task(), reduced.bound());
        }

        @Override
        public Finding.@Nullable Solution start() {
            int[] own = best == null ? null : reduced.inOwnNumbers(best);
            return own == null ? null : new Finding.Solution(reduced.task().score(own), own);
        }

        @Override
        public List<Subsolver> subsolvers() {
            return PathMethods.solvers(reduced, run);
        }

        @Override
        public int[] lift(int[] witness) {
            return posed.restore(reduced.inOriginalNumbers(witness));
        }
    }
}
