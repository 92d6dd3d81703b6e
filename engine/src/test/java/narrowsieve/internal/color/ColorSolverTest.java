package narrowsieve.internal.color;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import narrowsieve.Graph;
import narrowsieve.Options;
import narrowsieve.Problem;
import narrowsieve.oracle.ColorOracle;
import narrowsieve.oracle.Instances;
import org.junit.jupiter.api.Test;

class ColorSolverTest {
    @Test
    void chromaticIndexAgreesWithBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        for (int seed = 0; seed < 3000; seed++) {
            int n = random.nextInt(7);
            int[] ends = Instances.graph(random, n, random.nextDouble(), false);
            int fewest = 0;
            while (!ColorOracle.colorable(n, ends, fewest)) {
                fewest++;
            }
            var result = Problem.chromaticIndex(Graph.numbered(n, ends, false))
                    .solve(Options.defaults().withSeed(seed));
            assertEquals(fewest, result.value().orElseThrow());
        }
    }
}
