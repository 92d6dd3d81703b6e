package narrowsieve.internal.pack.count;

import java.util.BitSet;
import java.util.stream.IntStream;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.Sets;

/** Looks for one exact cover, which scores 0. Sets without a primary element are left out. */
public final class FirstCover implements Subsolver {
    /** Once there is one cover there may be many, so it stops often to look. */
    private static final int STEPS_AT_A_TIME = 1000;

    private final CoverSearch search;

    public FirstCover(Sets sets, BitSet primary) {
        int[] useful = IntStream.range(0, sets.size())
                .filter(set -> sets.meets(set, primary))
                .toArray();
        Sets options = sets.select(useful);
        search = new CoverSearch(
                new CoverModel(
                        options,
                        new Incidence(options),
                        primary,
                        useful,
                        new long[useful.length],
                        CoverModel.ANY_SCORE,
                        PackTask.ANY,
                        new long[0][],
                        new long[0],
                        0,
                        new int[0]),
                0,
                1);
    }

    @Override
    public void advance(Turn turn) {
        turn.budget().spend(search.advance(STEPS_AT_A_TIME, cover -> turn.found(0, cover)));
        if (search.isFinished()) {
            turn.exhausted();
        }
    }
}
