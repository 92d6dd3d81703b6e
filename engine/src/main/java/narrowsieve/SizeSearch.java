package narrowsieve;

import java.util.function.Consumer;
import java.util.function.Function;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.SizeRange;
import narrowsieve.internal.weights.WeightRange;
import narrowsieve.internal.weights.Window;

/** Finds the best size among the solutions whose weight is in a range. It takes ever longer strides, and then bisects. */
final class SizeSearch {
    private SizeSearch() {}

    /** The outcome's bound is that on the size, which is negative if the fewest are asked for. */
    static <W> Outcome run(Subject.Weighed<W> weighed, WeightRange range, Consumer<int[]> improved, Run run) {
        Subject<W> subject = weighed.subject();
        Function<SizeRange, Outcome> find =
                sizes -> new Window(weighed.question(subject.within(sizes, true), null), range, run).find();
        Outcome last = find.apply(new SizeRange(0, SizeRange.NO_LIMIT));
        int[] best = last.witness();
        if (best == null) {
            return Outcome.of(last.answer(), null, last.method(), last.reason()).risking(last.risk());
        }
        int sign = subject.prefersFewer() ? -1 : 1;
        improved.accept(best);
        // The shortest of all is mostly easy to find, unlike the largest.
        Outcome shortest = sign < 0 ? Coordinator.solve(subject.question(), run) : null;
        long bound = shortest == null ? Scores.UNBOUNDED : Math.min(-1, shortest.bound());
        double risk = shortest == null ? 0 : shortest.risk();
        for (long stride = 1;
                last.answer() != Answer.UNKNOWN && (long) sign * best.length < bound;
                stride = Math.min(2 * stride, 1 << 28)) {
            long reached = (long) sign * best.length;
            int tried = (int) (reached + Math.min(stride, (bound - reached + 1) / 2));
            last = find.apply(
                    sign > 0
                            ? new SizeRange(tried, (int) Math.min(bound, SizeRange.NO_LIMIT))
                            : new SizeRange((int) -bound, -tried));
            int[] better = last.witness();
            risk += last.risk();
            if (better != null) {
                best = better;
                improved.accept(best);
            } else if (last.answer() == Answer.NO) {
                bound = tried - 1L;
            }
        }
        Outcome found = new Outcome(
                Answer.YES, new Finding.Solution((long) sign * best.length, best), bound, risk, last.method(), null);
        return last.answer() == Answer.UNKNOWN ? found.unfinished(last.method(), String.valueOf(last.reason())) : found;
    }
}
