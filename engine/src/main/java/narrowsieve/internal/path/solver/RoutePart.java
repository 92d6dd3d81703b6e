package narrowsieve.internal.path.solver;

import static narrowsieve.internal.path.PathTask.ANY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Portfolio;
import narrowsieve.internal.coordinator.ScoreMap;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.model.RequiredBonus;
import narrowsieve.internal.path.model.Restatement;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.path.reduce.GainCeilings;
import narrowsieve.internal.path.reduce.ReducedTask;
import narrowsieve.internal.path.reduce.SizeBound;
import narrowsieve.internal.path.reduce.WantedSizes;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.search.SizeRange;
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
    /** The parts for the blocks of a model whose ends are plain, with the most promising first if there are gains. */
    static List<RoutePart> of(
            Restatement form,
            List<ReducedTask> blocks,
            WantedSizes wanted,
            int @Nullable [] best,
            Function<RoutePart, Portfolio> methods) {
        List<RoutePart> parts = new ArrayList<>();
        for (ReducedTask block : blocks) {
            int[] through =
                    block.refutation() == null ? block.inOwnNumbers(form.model().through()) : null;
            if (through != null) {
                addSizes(form, block, through, wanted, best, methods, parts);
            }
        }
        if (form.model().gains() != null && parts.size() > blocks.size()) {
            parts.sort(Comparator.comparingLong(part -> -part.scores.toWhole(part.bound.score())));
        }
        return parts;
    }

    private static void addSizes(
            Restatement form,
            ReducedTask block,
            int[] through,
            WantedSizes wanted,
            int @Nullable [] best,
            Function<RoutePart, Portfolio> methods,
            List<RoutePart> parts) {
        boolean keepAll = wanted.purpose() != Purpose.BEST;
        SizeRange sizes = form.model().sizes();
        int most = block.bound().vertices();
        RouteModel model = form.model().on(block.task(), through);
        model = sizes.isExact() || sizes.most() < most
                ? model
                : model.withSizes(new SizeRange(sizes.least(), SizeRange.NO_LIMIT));
        List<Restatement> bySize =
                form.then(new Restatement(model, 0, block::inOriginalNumbers)).withPlainSizes(keepAll);
        boolean weighted = model.gains() != null;
        Finding.Bound ofAnySize = bound(form, block.task().withSize(ANY), block.bound());
        GainCeilings ceilings = weighted && !model.hasPlainSizes() ? new GainCeilings(block.task()) : null;
        int[] required = model.required();
        for (Restatement sized : bySize) {
            PathTask task = sized.model().relaxed();
            int size = task.size();
            if (size != ANY && (size > most || !block.allowsSize(size))) {
                continue;
            }
            Finding.Bound bound = size == ANY || (weighted && ceilings == null)
                    ? ofAnySize
                    : new Finding.Bound(ceilings == null ? size : ceilings.of(size), null);
            ScoreMap scores = sized.scores();
            // A count may have a lower floor than the least size, which an open range leaves to it.
            if (keepAll && !weighted) {
                scores = new ScoreMap(Math.max(scores.least(), sizes.least()), 1, scores.shift());
            }
            if (required.length > 0 && size != task.graph().vertexCount()) {
                boolean isFlat = !weighted && (size != ANY || (keepAll && wanted.least() <= model.smallestSize()));
                RequiredBonus bonus = RequiredBonus.of(task, required, isFlat ? bound.score() : null);
                task = bonus.task();
                scores = bonus.scores(scores);
                bound = new Finding.Bound(bound.score() + bonus.shift(), null);
            }
            parts.add(new RoutePart(block.with(task), sized, scores, bound, bySize.size() > 1, best, methods));
        }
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
