package narrowsieve.internal.path.solver;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.Method;
import narrowsieve.internal.coordinator.Agenda;
import narrowsieve.internal.coordinator.Assembly;
import narrowsieve.internal.coordinator.Join;
import narrowsieve.internal.coordinator.StoredReductions;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.heuristics.Probe;
import narrowsieve.internal.path.model.Restatement;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.path.reduce.ReducedTask;
import narrowsieve.internal.path.reduce.Rule;
import narrowsieve.internal.path.reduce.SizeBound;
import narrowsieve.internal.path.reduce.WantedSizes;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.SizeRange;
import narrowsieve.internal.version1.Version1Routes;
import org.jspecify.annotations.Nullable;

/** What comes before the methods: the trivial cases, the rewrites, a quick try, and the reductions. */
final class Preparation {
    /** The question with plain ends. The fields below are in its numbers. */
    private final Restatement form;

    private final PathTask task;
    private final SizeRange sizes;
    private final boolean hasRequired;
    private final Agenda agenda;
    private final Run run;
    private int @Nullable [] best;

    private Preparation(Restatement form, Agenda agenda, Run run) {
        this.form = form;
        this.agenda = agenda;
        this.run = run;
        task = form.model().relaxed();
        sizes = form.model().sizes();
        hasRequired = form.model().required().length > 0;
    }

    static void pose(RouteModel model, Agenda agenda, StoredReductions stored, Run run) {
        int n = model.graph().vertexCount() - model.avoided().length;
        int smallest = model.relaxed().smallestSize();
        List<Restatement> forms = Restatement.of(model).withPlainEnds(false);
        if (model.cycle() && model.sizes().most() < smallest) {
            refute("a cycle has at least " + smallest + " vertices", agenda);
        } else if (n == 0 && !model.sizes().isExact()) {
            refute(model.avoided().length == 0 ? "the graph has no vertex" : "every vertex is avoided", agenda);
        } else if (forms.isEmpty()) {
            refute("a path with equal ends has one vertex", agenda);
        } else if (model.sizes().least() > n) {
            refute(
                    model.avoided().length == 0
                            ? SizeBound.ofOrder(n).reason(model.cycle())
                            : "too few vertices are not avoided",
                    agenda);
        } else {
            new Preparation(forms.get(0), agenda, run).pose(stored);
        }
    }

    /** The parts in which to count or list the solutions of a model with plain ends that reach a floor. */
    static List<RoutePart> toEnumerate(Restatement form, Purpose purpose, long floor, Run run) {
        PathTask task = form.model().relaxed();
        SizeRange sizes = form.model().sizes();
        int least = leastSize(form, floor);
        if (least > Math.min(sizes.most(), task.graph().vertexCount())) {
            return List.of();
        }
        WantedSizes wanted =
                new WantedSizes(least, sizes.most(), purpose, !sizes.isExact() && least > task.smallestSize());
        return RoutePart.of(
                form,
                ReducedTask.parts(task, wanted, Rule.USUAL, Budget.endless(run)),
                wanted,
                null,
                part -> RoutePortfolio.enumerators(
                        part.block(), purpose, part.scores().atLeast(floor), run));
    }

    /** The fewest vertices of a solution that reaches a score of the whole question. */
    private static int leastSize(Restatement form, long score) {
        RouteModel model = form.model();
        long byScore = model.gains() == null ? form.scores().atLeast(score) : 0;
        return (int) Math.max(Math.max(model.sizes().least(), model.smallestSize()), byScore);
    }

    private static void refute(@Nullable String reason, Agenda agenda) {
        agenda.report(Finding.Bound.none(reason), MethodNames.REDUCTION);
    }

    /** A checkpoint holds the best solution, each block's largest size, and then each block's vertices. */
    private void pose(StoredReductions stored) {
        int n = task.graph().vertexCount();
        bound(SizeBound.ofOrder(Math.min(n, sizes.most())));
        List<int[]> lists = stored.read();
        if (lists != null) {
            if (lists.get(0).length > 0) {
                improve(lists.get(0), MethodNames.SEARCH);
            }
            List<ReducedTask> blocks =
                    ReducedTask.restored(task, lists.subList(2, lists.size()), wanted(), Budget.endless(run));
            leave(IntStream.range(0, blocks.size())
                    .mapToObj(i -> blocks.get(i).upTo(lists.get(1)[i]))
                    .toList());
            return;
        }
        if (!hasRequired) {
            tryQuickly();
        }
        if (!agenda.isSettled()) {
            List<ReducedTask> blocks = run.journal().isVersion1()
                    ? Version1Routes.parts(task, wanted(), run)
                    : ReducedTask.parts(
                            task, wanted(), hasRequired ? Rule.KEEPING_ALL : Rule.USUAL, Budget.endless(run));
            if (run.journal().isKept()) {
                store(blocks, stored);
            }
            leave(blocks);
        }
    }

    private void store(List<ReducedTask> blocks, StoredReductions stored) {
        List<ReducedTask> open =
                blocks.stream().filter(block -> block.refutation() == null).toList();
        List<int[]> lists = new ArrayList<>();
        lists.add(best == null ? new int[0] : best);
        lists.add(open.stream().mapToInt(block -> block.bound().vertices()).toArray());
        open.forEach(block -> lists.add(block.originals()));
        if (!open.isEmpty()) {
            stored.write(lists);
        }
    }

    private void tryQuickly() {
        if (!task.cycle() && task.to() == FREE && sizes.contains(1)) {
            improve(
                    new int[] {task.from() == FREE ? 0 : task.from()},
                    sizes.isExact() ? MethodNames.REDUCTION : MethodNames.SEARCH);
        }
        Method method = run.options().method();
        boolean searches = (method == Method.AUTO || method == Method.SEARCH) && !run.isTurnedOff("probe");
        // Where every step loses, a long solution is a poor one.
        if (!searches
                || sizes.most() == 1
                || agenda.isSettled()
                || (task.gains() != null && sizes.isAll() && task.gainsNothing())) {
            return;
        }
        Probe probe = new Probe(
                task.withGains(null),
                Math.max(2, sizes.least()),
                Math.min(sizes.most(), task.graph().vertexCount()));
        try {
            if (task.gains() != null && sizes.isAll()) {
                probe.dive(run);
            } else {
                probe.attempt(run);
            }
        } finally {
            int[] found = probe.best();
            if (found != null) {
                improve(found, MethodNames.SEARCH);
            }
        }
    }

    private void improve(int[] route, String method) {
        if (best == null || task.score(route) > task.score(best)) {
            best = route;
            agenda.report(
                    new Finding.Solution(
                            form.scores().toWhole(task.score(route)),
                            form.lift().apply(route)),
                    method);
        }
    }

    private void bound(SizeBound bySize) {
        Finding.Bound own = RoutePart.bound(form, task, bySize);
        agenda.report(new Finding.Bound(form.scores().toWhole(own.score()), own.argument()), MethodNames.REDUCTION);
    }

    private WantedSizes wanted() {
        boolean inDoubt = task.gains() == null || (!sizes.isAll() && best == null);
        return new WantedSizes(leastSize(form, agenda.wanted()), sizes.most(), Purpose.BEST, inDoubt);
    }

    private void leave(List<ReducedTask> blocks) {
        List<RoutePart> parts = RoutePart.of(
                form, blocks, wanted(), best, part -> RoutePortfolio.solvers(part.block(), form.added() > 0, run));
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
                    form.added() > 0 || hasRequired
                            ? null
                            : blocks.isEmpty()
                                    ? noBlock(wanted().least())
                                    : blocks.get(0).refutation(),
                    agenda);
        } else {
            // A block's bound leaves out the solutions that were not wanted, so it may be less than the best.
            bound(new SizeBound(
                    best.length,
                    blocks.isEmpty()
                            ? "the sizes of the blocks"
                            : blocks.get(0).bound().argument()));
        }
    }

    private String noBlock(int least) {
        String through = task.from() == FREE ? "" : " through that vertex";
        return least == task.smallestSize()
                ? "the graph has no cycle" + through
                : "no cycle" + through + " has more than " + (least - 1) + " vertices, by the sizes of the blocks";
    }
}
