package narrowsieve.internal.small;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import narrowsieve.internal.path.PathTask;
import narrowsieve.oracle.RouteOracle;
import org.junit.jupiter.api.Test;

class EdgeSearchTest {
    @Test
    void decidesHamiltonianPathsAndCycles() {
        int found = 0;
        for (int seed = 0; seed < 2000; seed++) {
            PathTask drawn = RouteOracle.randomTask(new SplittableRandom(seed), 8, false);
            int n = drawn.graph().vertexCount();
            if (n >= 3) {
                RouteOracle oracle = new RouteOracle(
                        new PathTask(drawn.graph(), drawn.cycle(), PathTask.FREE, PathTask.FREE, n, null));
                int[] route = EdgeSearch.within(Long.MAX_VALUE, drawn.graph(), drawn.cycle(), new SplittableRandom(1));
                assertEquals(oracle.optimum() == n ? n : 0, route.length, "seed " + seed);
                assertEquals(oracle.optimum(), oracle.score(route), "seed " + seed);
                found += route.length / n;
            }
        }
        assertTrue(found > 300, found + " found");
    }
}
