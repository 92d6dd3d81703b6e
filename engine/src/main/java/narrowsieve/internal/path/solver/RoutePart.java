package narrowsieve.internal.path.solver;

import static narrowsieve.internal.path.PathTask.ANY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Portfolio;
import narrowsieve.internal.coordinator.ScoreMap;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.model.Restatement;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.path.model.SizeRange;
import narrowsieve.internal.path.reduce.ReducedTask;
import narrowsieve.internal.path.reduce.SizeBound;
import org.jspecify.annotations.Nullable;

/**
 * One block that the reductions left, at one size or at any.
 *
 * @param form how its solutions become those of the question
 * @param best a solution in the numbers that the reductions were given, if one is known
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record RoutePart(
        ReducedTask block,
        Restatement form,
        ScoreMap scores,
        Finding.Bound bound,
        boolean overlaps,
        int @Nullable [] best,
        Function<RoutePart, Portfolio> methods)
        implements Part {
    /** The parts for the blocks of a model whose ends are plain. */
    static List<RoutePart> of(
            Restatement form,
            List<ReducedTask> blocks,
            boolean keepAll,
            int @Nullable [] best,
            Function<RoutePart, Portfolio> methods) {
        List<RoutePart> parts = new ArrayList<>();
        SizeRange sizes = form.model().sizes();
        for (ReducedTask block : blocks) {
            if (block.refutation() != null) {
                continue;
            }
            int most = block.bound().vertices();
            RouteModel model = form.model().on(block.task());
            model = sizes.isExact() || sizes.most() < most
                    ? model
                    : model.withSizes(new SizeRange(sizes.least(), SizeRange.NO_LIMIT));
            List<Restatement> bySize = form.then(new Restatement(model, 0, block::inOriginalNumbers))
                    .withPlainSizes(keepAll);
            Finding.Bound ofAnySize = bound(form, block.task().withSize(ANY), block.bound());
            for (Restatement sized : bySize) {
                int size = sized.model().task().size();
                if (size == ANY || (size <= most && block.allowsSize(size))) {
                    Finding.Bound bound =
                            size == ANY || model.gains() != null ? ofAnySize : new Finding.Bound(size, null);
                    ScoreMap scores = sized.scores();
                    // A count may have a lower floor than the least size, which an open range leaves to it.
                    if (keepAll && model.gains() == null) {
                        scores = new ScoreMap(Math.max(scores.least(), sizes.least()), 1, scores.shift());
                    }
                    parts.add(new RoutePart(
                            block.withSize(size), sized, scores, bound, bySize.size() > 1, best, methods));
                }
            }
        }
        return parts;
    }

    /** A bound on a task's own scores. */
    static Finding.Bound bound(Restatement form, PathTask task, SizeBound bySize) {
        if (task.gains() != null) {
            return new Finding.Bound(task.totalGain(1), null);
        }
        if (task.size() != ANY) {
            return new Finding.Bound(task.size(), null);
        }
        // The reason speaks of all paths, so it would be false if some had been left out, or had gained vertices.
        SizeRange sizes = form.model().sizes();
        boolean isOfAll = form.added() == 0 && (sizes.isExact() || sizes.most() == SizeRange.NO_LIMIT);
        return new Finding.Bound(bySize.vertices(), isOfAll ? bySize.reason(task.cycle()) : null);
    }

    @Override
    public Finding.@Nullable Solution start() {
        PathTask task = block.task();
        int[] own =
                best == null || (task.size() != ANY && task.size() != best.length) ? null : block.inOwnNumbers(best);
        return own == null ? null : new Finding.Solution(task.score(own), own);
    }

    @Override
    public Portfolio portfolio() {
        return methods.apply(this);
    }

    @Override
    public int[] lift(int[] witness) {
        return form.lift().apply(witness);
    }
}
