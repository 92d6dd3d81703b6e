package narrowsieve.internal.path.reduce;

import static narrowsieve.internal.path.PathTask.ANY;
import static narrowsieve.internal.path.PathTask.FREE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Components;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Purpose;
import narrowsieve.oracle.PathCase;
import narrowsieve.oracle.Runs;
import org.junit.jupiter.api.Test;

class PathReductionsTest {
    @Test
    void bipartiteBoundHolds() {
        assertSoundAndUseful(c -> PathBounds.bipartite(c.graph().undirected(), c.from(), c.to()));
    }

    @Test
    void separatorBoundHolds() {
        assertSoundAndUseful(c -> SeparatorBound.of(c.graph().undirected(), false, c.from(), c.to(), Runs.endless())
                .vertices());
    }

    @Test
    void degreeBoundHolds() {
        assertSoundAndUseful(c -> DegreeBound.of(c.graph(), false, c.from(), c.to(), c.n(), Runs.endless()));
    }

    @Test
    void blockTreeBoundHolds() {
        assertSoundAndUseful(c ->
                new PathBounds(0, c.n(), Runs.endless()).blockTree(c.graph().undirected(), c.from(), c.to()));
    }

    private static void assertSoundAndUseful(ToIntFunction<PathCase> bound) {
        long tight = PathCase.many(6000)
                .filter(c -> new Components(c.graph().undirected()).groups().count() == 1)
                .filter(c -> {
                    int most = bound.applyAsInt(c);
                    assertTrue(most >= c.longest(), c::toString);
                    return most == c.longest() && most < c.n();
                })
                .count();
        assertTrue(tight > 100, "tight only " + tight + " times");
    }

    @Test
    void strongComponentsBoundEachStartAndAreExactWithoutCycles() {
        PathCase.many(3000).filter(c -> c.graph().directed()).forEach(c -> {
            StrongComponents components = new StrongComponents(c.graph());
            boolean acyclic = IntStream.range(0, c.n()).allMatch(v -> components.size(v) == 1);
            for (int v = 0; v < c.n(); v++) {
                int longest = PathCase.sizes(new PathTask(c.graph(), false, v, FREE, ANY, null))
                                .length()
                        - 1;
                assertTrue(acyclic ? components.ahead(v) == longest : components.ahead(v) >= longest, c::toString);
            }
        });
    }

    @Test
    void droppingTwinsKeepsEverySize() {
        PathCase.many(4000).filter(c -> !c.graph().directed()).forEach(c -> {
            boolean[] surplus = TwinVertices.surplus(c.graph(), c.from(), c.to());
            var kept =
                    IntStream.range(0, c.n()).filter(v -> !surplus[v]).boxed().toList();
            var rest = c.graph().induced(kept.stream().mapToInt(v -> v).toArray());
            assertEquals(
                    c.sizes(),
                    PathCase.sizes(new PathTask(rest, false, kept.indexOf(c.from()), kept.indexOf(c.to()), ANY, null)),
                    c::toString);
        });
    }

    @Test
    void reductionsKeepTheAnswer() {
        PathCase.many(2500).forEach(c -> {
            for (int k = 2; k <= c.n() + 1; k++) {
                assertEquals(c.sizes().get(k), surviving(c, k, true).get(k), c::toString);
                assertEquals(c.sizes().get(k, 99), surviving(c, k, false).get(k, 99), c::toString);
            }
        });
    }

    private static BitSet surviving(PathCase c, int k, boolean onlyK) {
        ReducedTask reduced = ReducedTask.of(
                c.task(ANY), new WantedSizes(k, onlyK ? k : Integer.MAX_VALUE, Purpose.BEST, true), Runs.endless());
        if (reduced.refutation() != null) {
            return new BitSet();
        }
        BitSet sizes = PathCase.sizes(reduced.task());
        assertFalse(sizes.length() - 1 > reduced.bound().vertices(), c::toString);
        assertTrue(sizes.stream().allMatch(reduced::allowsSize), c::toString);
        return sizes;
    }
}
