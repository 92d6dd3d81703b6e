package narrowsieve.internal.width;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankBasisTest {
    @Test
    void keepsWhatTheGreedyAlgorithmWould() {
        SplittableRandom random = new SplittableRandom(1);
        RankBasis basis = new RankBasis();
        for (int trial = 0; trial < 2000; trial++) {
            int rank = random.nextInt(1, 8);
            int size = random.nextInt(1, 20);
            long[] rows = random.longs(size, 1, 1L << rank).toArray();
            long[] costs = random.longs(size, 0, 5).toArray();
            basis.clear();
            for (int item = 0; item < size; item++) {
                basis.add(item, rows[item], costs[item]);
            }

            Set<Long> span = new HashSet<>(Set.of(0L));
            Set<Integer> greedy = new HashSet<>();
            long dearest = 0;
            for (int item : IntStream.range(0, size)
                    .boxed()
                    .sorted(Comparator.comparingLong(i -> costs[i]))
                    .toList()) {
                if (!span.contains(rows[item])) {
                    List.copyOf(span).forEach(vector -> span.add(vector ^ rows[item]));
                    greedy.add(item);
                    dearest = costs[item];
                }
            }
            Set<Integer> kept = new HashSet<>();
            for (long pivots = basis.pivots(); pivots != 0; pivots &= pivots - 1) {
                kept.add(basis.item(Long.numberOfTrailingZeros(pivots)));
            }
            assertEquals(greedy, kept);
            assertEquals(greedy.size() == rank ? dearest : Long.MAX_VALUE, basis.uselessCost(rank));
        }
    }
}
