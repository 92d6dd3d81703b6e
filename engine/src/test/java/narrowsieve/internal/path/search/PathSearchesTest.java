package narrowsieve.internal.path.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Each search on its own, without the reductions or the other searches. */
class PathSearchesTest {
    @Test
    void backtrackingDecidesEverySize() {
        PathCase.many(3000).forEach(c -> {
            for (int k = 2; k <= c.n(); k++) {
                assertFinds(c.sizes().get(k) ? k : -1, c, backtrack(c, Goal.exactly(c.question(k))));
            }
        });
    }

    @Test
    void backtrackingFindsTheLongest() {
        PathCase.many(8000).forEach(c -> {
            Goal goal = backtrack(c, Goal.longest(c.question(2), c.n()));
            assertFinds(c.longest() < 2 ? -1 : c.longest(), c, goal);
        });
    }

    private static Goal backtrack(PathCase c, Goal goal) {
        PathBacktracking search = new PathBacktracking(goal, c.graph().reversed(), v -> c.n(), 1 << 16);
        while (!goal.met() && !search.exhausted()) {
            search.step();
        }
        return goal;
    }

    @Test
    void edgeBranchingDecidesHamiltonianPaths() {
        PathCase.many(8000).forEach(c -> {
            Goal goal = Goal.exactly(c.question(c.n()));
            HamiltonianSearch search = new HamiltonianSearch(goal, new SplittableRandom(c.seed()));
            while (!goal.met() && !search.exhausted()) {
                search.step();
            }
            assertFinds(c.sizes().get(c.n()) ? c.n() : -1, c, goal);
        });
    }

    @Test
    void rotationsOfferOnlyPathsAndNearlyAlwaysReachTheLongest() {
        long misses = PathCase.many(2000)
                .filter(c -> c.longest() >= 2)
                .filter(c -> {
                    Goal goal = Goal.longest(c.question(2), c.n());
                    var search = new RotationSearch(goal, c.graph().reversed(), v -> c.n(), new SplittableRandom(1));
                    for (int move = 0; move < 5000 && goal.wanted() <= c.longest(); move++) {
                        search.step();
                        assertTrue(goal.best() == null || c.isPath(goal.best()), c::toString);
                    }
                    return goal.wanted() <= c.longest();
                })
                .count();
        assertTrue(misses < 20, misses + " misses");
    }

    private static void assertFinds(int size, PathCase c, Goal goal) {
        int[] path = goal.best();
        assertEquals(size, path == null ? -1 : path.length, c::toString);
        assertTrue(path == null || c.isPath(path), c::toString);
    }

    @Test
    void ropeBehavesAsAList() {
        SplittableRandom random = new SplittableRandom(1);
        Rope rope = new Rope(60);
        List<Integer> list = new ArrayList<>();
        for (int move = 0; move < 100_000; move++) {
            int v = random.nextInt(60);
            assertEquals(list.indexOf(v), rope.contains(v) ? rope.indexOf(v) : -1);
            if (!rope.contains(v)) {
                rope.append(v);
                list.add(v);
                continue;
            }
            int index = list.indexOf(v);
            assertEquals(v, rope.get(index));
            switch (random.nextInt(3)) {
                case 0 -> assertEquals(list.remove(list.size() - 1), rope.removeLast());
                case 1 -> {
                    rope.reverseFrom(index);
                    Collections.reverse(list.subList(index, list.size()));
                }
                default -> {
                    int middle = random.nextInt(index, list.size());
                    rope.swapBlocks(index, middle);
                    Collections.rotate(list.subList(index, list.size()), index - middle);
                }
            }
        }
        assertArrayEquals(list.stream().mapToInt(v -> v).toArray(), Arrays.copyOf(rope.flatten(), rope.size()));
    }
}
