package narrowsieve.internal.pack.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Run;

/** Counts a model's covers one by one, with a search for each thread. */
public final class ParallelCount implements Subsolver {
    private final List<CoverSearch> searches = new ArrayList<>();
    private long spent;
    private BigInteger finished = BigInteger.ZERO;

    public ParallelCount(CoverModel model, Run run) {
        for (int share = 0; share < run.threads(); share++) {
            searches.add(new CoverSearch(model, share, run.threads()));
        }
    }

    @Override
    public void advance(Turn turn) {
        long before = turn.steps();
        turn.hands()
                .run(
                        searches.size(),
                        turn.hands().portion(searches.size()),
                        (index, own) -> own.charge(searches.get(index).advance(own.remaining(), null)));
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
            spent += turn.steps() - before;
            turn.expects(spent / searches.get(0).progress());
            turn.couldUse(searches.size());
            turn.end();
        }
    }
}
