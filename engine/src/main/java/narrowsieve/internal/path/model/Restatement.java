package narrowsieve.internal.path.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.ScoreMap;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.search.SizeRange;

/**
 * A model that stands for another, or for some of its solutions. Every {@link Rewrite} gives these.
 *
 * @param added how many more vertices each solution has here
 * @param lift turns a solution here into one of the other model. It does not change its argument.
 */
public record Restatement(RouteModel model, int added, UnaryOperator<int[]> lift) {
    private static final List<Rewrite> OF_ENDS = List.of(
            new AvoidRewrite(),
            EndSetRewrite.SOURCE_AND_SINK,
            EndSetRewrite.EACH_PATH_ONCE,
            EndRewrite.EQUAL_ENDS,
            EndRewrite.TURN_ROUND);
    private static final List<Rewrite> OF_SIZES = List.of(
            SizeRewrite.LONGER_WILL_DO, SizeRewrite.LEAST_WILL_DO, SizeRewrite.OPEN_RANGE, SizeRewrite.EACH_SIZE);

    /** For a model whose solutions need no change. */
    public static Restatement of(RouteModel model) {
        return new Restatement(model, 0, UnaryOperator.identity());
    }

    /** Models that the reductions and the searches take. They avoid nothing, and their ends are single vertices that differ, the last only with the first. */
    public List<Restatement> withPlainEnds(boolean keepAll) {
        return rewritten(OF_ENDS, keepAll);
    }

    /** Models with an exact size or with any. The reductions take a range of sizes, so this is done after them. */
    public List<Restatement> withPlainSizes(boolean keepAll) {
        return rewritten(OF_SIZES, keepAll);
    }

    /** Plain models for a sieve that works alone. It takes any single ends as they are, and gains only with an exact size. */
    public List<Restatement> forSieves() {
        Restatement form = rewritten(List.of(new AvoidRewrite(), EndSetRewrite.SOURCE_AND_SINK), false)
                .get(0);
        return model.gains() == null
                ? form.withPlainSizes(model.sizes().isExact())
                : form.rewritten(List.of(SizeRewrite.LEAST_WILL_DO), false)
                        .get(0)
                        .bySize();
    }

    /** One model for each size that the range and the graph allow, with the most promising first. */
    List<Restatement> bySize() {
        int least = Math.max(model.sizes().least(), model.smallestSize());
        int most = Math.min(model.sizes().most(), model.graph().vertexCount());
        boolean descends = model.aim() == RouteModel.Aim.LONGEST && model.gains() == null;
        return IntStream.rangeClosed(0, most - least)
                .mapToObj(i -> SizeRange.exactly(descends ? most - i : least + i))
                .map(size -> new Restatement(model.withSizes(size), added, lift))
                .toList();
    }

    private List<Restatement> rewritten(List<Rewrite> rewrites, boolean keepAll) {
        List<Restatement> forms = List.of(this);
        for (Rewrite rewrite : rewrites) {
            List<Restatement> next = new ArrayList<>();
            for (Restatement form : forms) {
                List<Restatement> simpler = keepAll && !rewrite.keepsAllSolutions() ? null : rewrite.apply(form.model);
                if (simpler == null) {
                    next.add(form);
                } else {
                    simpler.forEach(step -> next.add(form.then(step)));
                }
            }
            forms = next;
        }
        return forms;
    }

    /** What a restatement of this one's model is to the model that this one stands for. */
    public Restatement then(Restatement step) {
        return new Restatement(step.model, added + step.added, route -> lift.apply(step.lift.apply(route)));
    }

    /** Added vertices gain nothing, but they count in a size. */
    public ScoreMap scores() {
        if (model.gains() != null) {
            return ScoreMap.SAME;
        }
        long least = model.sizes().isExact() ? model.sizes().least() : added > 0 ? added + 1L : Scores.ANY;
        return new ScoreMap(least, 1, -added);
    }
}
