package narrowsieve.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.Options;
import narrowsieve.internal.method.NestedRun;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import org.junit.jupiter.api.Test;

class BranchAndCutTest {
    private final Run run = new Run(Options.defaults());

    @Test
    void agreesWithBruteForceWithLazyRowsAndAnyBudgetOrMemory() {
        assertAgrees(2500, UnaryOperator.identity());
    }

    @Test
    void staysExactWhenTheDualsArePerturbed() {
        SplittableRandom random = new SplittableRandom(1);
        assertAgrees(1000, duals -> {
            double noise = Math.pow(10, -random.nextInt(6));
            return Arrays.stream(duals)
                    .map(dual -> dual + noise * (1 + Math.abs(dual)) * random.nextDouble(-1, 1))
                    .toArray();
        });
    }

    @Test
    void zeroHalfCutsSettleAnOddCycleAtTheRoot() {
        long[] gains = {10, 11, 10, 11, 10, 11, 10};
        List<Row> rows = IntStream.range(0, 7)
                .mapToObj(j -> Row.atMost(new int[] {j, (j + 1) % 7}, null, 1))
                .toList();
        Formulation rootOnly = new Formulation() {
            @Override
            public void separate(Relaxation x, Consumer<Row> cuts, Budget budget) {
                assertEquals(0, x.depth());
            }

            @Override
            public boolean wantsZeroHalfCuts() {
                return true;
            }
        };
        NestedRun search = new NestedRun(
                new BranchAndCut(gains, rows, rootOnly, Purpose.BEST, new SplittableRandom(1)), Target.atLeast(34));
        search.advance(Budget.endless(run), Long.MAX_VALUE, 1 << 24);
        assertEquals(33, search.bound().score());
    }

    private void assertAgrees(int seeds, UnaryOperator<double[]> distortion) {
        int solvable = 0;
        for (int seed = 0; seed < seeds; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int rowCount = random.nextInt(8);
            RandomProgram program = new RandomProgram(random, random.nextInt(12), rowCount, true);
            List<Row> rows = IntStream.range(0, rowCount).mapToObj(program::row).toList();
            int eager = random.nextInt(rowCount + 1);
            Formulation lazy = new Formulation() {
                @Override
                public void separate(Relaxation x, Consumer<Row> cuts, Budget budget) {
                    rows.subList(eager, rowCount).forEach(cuts);
                }

                @Override
                public boolean wantsZeroHalfCuts() {
                    return eager % 2 == 0;
                }
            };
            long memory = random.nextBoolean() ? 0 : 1 << 24;
            NestedRun search = new NestedRun(
                    new BranchAndCut(program.gains, rows.subList(0, eager), lazy, Purpose.BEST, random, distortion),
                    Target.OPTIMUM);
            long optimum = program.optimum(0, 0);
            if (optimum != RandomProgram.NONE && random.nextInt(3) == 0) {
                search.want(optimum - random.nextInt(3));
            }
            long best = RandomProgram.NONE;
            while (!search.isSettled()) {
                search.advance(Budget.endless(run), 1L << random.nextInt(14), memory);
                if (search.best() != null) {
                    best = program.score(Arrays.stream(search.best().witness())
                            .map(j -> 1 << j)
                            .sum());
                    assertEquals(best, search.best().score(), "seed " + seed);
                }
                assertTrue(search.bound().score() >= optimum, "seed " + seed);
            }
            assertEquals(optimum, best, "seed " + seed);
            if (optimum != RandomProgram.NONE) {
                solvable++;
                assertEquals(optimum, search.bound().score(), "seed " + seed);
            }
        }
        assertTrue(solvable > seeds / 2);
    }
}
