package narrowsieve.internal.version1;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.reduce.ReducedTask;
import narrowsieve.internal.path.reduce.WantedSizes;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.Purpose;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;

class Version1RoutesTest {
    /**
     * The number is what the release at commit 4ca444b gave. If this fails, a rule or a bound has changed, and stored sums
     * would be lost. Keep the old one for {@link Version1Routes#RULES}, and add the change as a new rule.
     */
    @Test
    void theOldRulesLeaveWhatTheyAlwaysDid() {
        Fingerprint left = new Fingerprint();
        for (int seed = 0; seed < 3000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = random.nextInt(2, 40);
            boolean cycle = random.nextInt(3) == 0;
            Adjacency graph = Adjacency.of(
                    n, random.ints(2L * random.nextInt(2 * n), 0, n).toArray(), random.nextInt(3) == 0);
            int from = random.nextInt(-1, 1);
            int to = cycle || from < 0 || random.nextBoolean() ? PathTask.FREE : 1;
            int least = random.nextInt(3, 12);
            boolean exact = random.nextBoolean();
            PathTask task = new PathTask(graph, cycle, from, to, exact ? least : PathTask.ANY, null);
            WantedSizes wanted = new WantedSizes(least, exact ? least : Integer.MAX_VALUE, Purpose.BEST, true);
            for (ReducedTask part : ReducedTask.parts(task, wanted, Version1Routes.RULES, Runs.endless())) {
                if (part.refutation() == null) {
                    part.task().graph().addTo(left.add(part.originals()));
                }
            }
        }
        assertEquals(-6775026516996578332L, left.value());
    }
}
