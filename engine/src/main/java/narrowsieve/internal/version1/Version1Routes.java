package narrowsieve.internal.version1;

import java.util.List;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.reduce.ReducedTask;
import narrowsieve.internal.path.reduce.Rule;
import narrowsieve.internal.path.reduce.WantedSizes;
import narrowsieve.internal.path.sieve.PathPlanner;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SearchEntry;
import narrowsieve.internal.run.SievePlan;

/** Finds the parts of a path or cycle task for which a checkpoint of version 1 has sums. */
public final class Version1Routes {
    static final List<Rule> RULES = List.of(
            Rule.PERIOD,
            Rule.NEAR_ENDS,
            Rule.BLOCKS_BETWEEN_ENDS,
            Rule.HEAVY_CHAINS,
            Rule.TWINS,
            Rule.LARGE_COMPONENTS);
    /** No sieve ever ran for a longer path. */
    private static final int LONGEST = 128;

    private Version1Routes() {}

    /**
     * What was left of a longest path's graph depended on the size that a heuristic had reached. That heuristic is not kept.
     * Instead each size is tried, until the file has sums for what it leaves.
     */
    public static List<ReducedTask> parts(PathTask task, WantedSizes wanted, Run run) {
        List<ReducedTask> parts = ReducedTask.parts(task, wanted, RULES, Budget.endless(run));
        boolean isLongestPath = !task.cycle() && task.gains() == null && wanted.most() == Integer.MAX_VALUE;
        if (!isLongestPath
                || wanted.least() > LONGEST
                || run.journal().isEmpty()
                || parts.get(0).refutation() != null
                || hasSums(parts.get(0), wanted.least(), run)) {
            return parts;
        }
        for (int least = 2, tried = 0; least <= LONGEST; least++) {
            WantedSizes then = new WantedSizes(least, wanted.most(), wanted.purpose(), wanted.inDoubt());
            ReducedTask old =
                    ReducedTask.parts(task, then, RULES, Budget.endless(run)).get(0);
            if (old.refutation() != null) {
                break;
            }
            if (old.originals().length != tried && hasSums(old, least, run)) {
                // The old part says nothing of the sizes that this run has yet to reach.
                return least <= wanted.least()
                        ? List.of(old)
                        : List.of(old, parts.get(0).upTo(least - 1));
            }
            tried = old.originals().length;
        }
        return parts;
    }

    private static boolean hasSums(ReducedTask part, int least, Run run) {
        PathTask task = part.task();
        for (int size = least; size <= Math.min(LONGEST, part.bound().vertices()); size++) {
            SievePlan plan = PathPlanner.plan(
                    new PathQuestion(task.graph(), size, task.from(), task.to()),
                    run.options().error(),
                    run);
            if (new SearchEntry(run.journal(), plan.journalKey()).hasResults()) {
                return true;
            }
            if (plan.estimate().obstacle() != null) {
                break;
            }
        }
        return false;
    }
}
