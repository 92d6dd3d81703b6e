package narrowsieve.internal.pack.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinTask;
import narrowsieve.internal.coordinator.Estimate;
import narrowsieve.internal.coordinator.PartState;
import narrowsieve.internal.coordinator.Subsolver;
import narrowsieve.internal.coordinator.Turn;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;

/** Counts a model's covers one by one, with a search for each thread. */
final class ParallelCount implements Subsolver {
    private static final double SHARE = 2;

    /** About how many steps the whole search takes. It may be infinite. */
    record Forecast(double steps) {}

    private final Run run;
    private final List<CoverSearch> searches = new ArrayList<>();
    private long spent;
    private BigInteger finished = BigInteger.ZERO;

    ParallelCount(Run run) {
        this.run = run;
    }

    @Override
    public String name() {
        return MethodNames.SEARCH;
    }

    @Override
    public Estimate estimate(PartState state) {
        return state.hint(CoverModel.class) == null ? Estimate.IDLE : new Estimate.Open(SHARE, 0, true);
    }

    @Override
    public void advance(Turn turn) {
        if (searches.isEmpty()) {
            CoverModel model = Objects.requireNonNull(turn.state().hint(CoverModel.class));
            for (int share = 0; share < run.threads(); share++) {
                searches.add(new CoverSearch(model, share, run.threads()));
            }
        }
        long allowance = turn.budget().remaining() / searches.size() + 1;
        boolean inline = turn.state().steps() < run.pace().inlineSteps();
        List<ForkJoinTask<Long>> helpers = new ArrayList<>();
        for (CoverSearch search : searches.subList(1, searches.size())) {
            ForkJoinTask<Long> helper = ForkJoinTask.adapt(() -> search.advance(allowance, null));
            helpers.add(helper);
            if (inline) {
                helper.quietlyInvoke();
            } else {
                run.pool().execute(helper);
            }
        }
        long steps = searches.get(0).advance(allowance, null);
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
            turn.share(new Forecast(spent / searches.get(0).progress()));
            turn.budget().spend(steps);
        }
    }
}
