package narrowsieve.internal.pack.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Run;

/** Counts a model's covers one by one, with a search for each thread. */
public final class ParallelCount implements Subsolver {

    private final Run run;
    private final List<CoverSearch> searches = new ArrayList<>();
    private long spent;
    private BigInteger finished = BigInteger.ZERO;

    public ParallelCount(CoverModel model, Run run) {
        this.run = run;
        for (int share = 0; share < run.threads(); share++) {
            searches.add(new CoverSearch(model, share, run.threads()));
        }
    }

    @Override
    public void advance(Turn turn) {
        long portion = turn.budget().remaining() / searches.size() + 1;
        boolean inline = turn.state().steps() < run.pace().inlineSteps();
        List<ForkJoinTask<Long>> helpers = new ArrayList<>();
        for (CoverSearch search : searches.subList(1, searches.size())) {
            ForkJoinTask<Long> helper = ForkJoinTask.adapt(() -> search.advance(portion, null));
            helpers.add(helper);
            if (inline) {
                helper.quietlyInvoke();
            } else {
                run.pool().execute(helper);
            }
        }
        long steps = searches.get(0).advance(portion, null);
        for (ForkJoinTask<Long> helper : helpers) {
            steps += helper.join();
        }
        BigInteger count = finished;
        for (CoverSearch search : searches) {
            count = count.add(BigInteger.valueOf(search.count()));
            finished = search.isFinished() ? finished.add(BigInteger.valueOf(search.count())) : finished;
        }
        turn.counted(count);
        searches.removeIf(CoverSearch::isFinished);
        if (searches.isEmpty()) {
            turn.exhausted();
        } else {
            spent += steps;
            turn.expects(spent / searches.get(0).progress());
            turn.end();
            turn.budget().spend(steps);
        }
    }
}
