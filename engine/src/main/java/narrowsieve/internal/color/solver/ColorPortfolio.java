package narrowsieve.internal.color.solver;

import static narrowsieve.internal.coordinator.MemoryUse.CACHE;
import static narrowsieve.internal.coordinator.MemoryUse.NONE;
import static narrowsieve.internal.coordinator.MemoryUse.TABLES;
import static narrowsieve.internal.run.MethodNames.REDUCTION;
import static narrowsieve.internal.run.MethodNames.SEARCH;
import static narrowsieve.internal.run.MethodNames.WIDTH;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import narrowsieve.Method;
import narrowsieve.internal.color.count.BlockCounter;
import narrowsieve.internal.color.count.ColorEnumeration;
import narrowsieve.internal.color.sieve.ColorPlanner;
import narrowsieve.internal.coordinator.Portfolio;
import narrowsieve.internal.coordinator.SieveMethod;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.Locality;

/** The table of methods for edge colouring. docs/methods/portfolio.md says where each one wins. */
final class ColorPortfolio {
    /** What a graph can ask of a method. */
    private enum Feature {
        PARALLEL_EDGES
    }

    private static final Set<Feature> MULTIGRAPHS = EnumSet.of(Feature.PARALLEL_EDGES);

    private ColorPortfolio() {}

    static Portfolio solvers(Multigraph graph, Run run) {
        Portfolio table = emptyTable(graph, run);
        SplittableRandom random = run.random("color search");
        SplittableRandom[] randoms = {random.split(), random.split(), random.split(), random.split()};
        long bytes = searchBytes(graph);
        // The walk settles nearly every yes within this many steps.
        long headStart = 200L * Locality.stepWeight(graph.edgeCount()) * graph.edgeCount();
        table.add("kempe-walk", SEARCH, "Kempe walk")
                .supports(MULTIGRAPHS)
                .share(0.5)
                .memory(NONE, bytes)
                .start(turn -> new WalkMethod(graph, 0, randoms[0]));
        table.add("backtracking", SEARCH, "backtracking")
                .supports(MULTIGRAPHS)
                .delay(headStart)
                .memory(CACHE, bytes)
                .start(turn -> new BacktrackingMethod(graph, randoms[1]));
        table.add("odd-sets", REDUCTION, "odd sets")
                .supports(MULTIGRAPHS)
                .delay(headStart)
                .memory(NONE, bytes)
                .start(turn -> new OddSetMethod(graph, randoms[2]));
        // A second walk, with a colour to spare, in case the bound cannot be met.
        table.add("kempe-walk", SEARCH, "Kempe walk")
                .supports(MULTIGRAPHS)
                .share(record -> record.state().most() > record.state().wanted() ? 0.5 : 0)
                .delay(headStart)
                .memory(NONE, bytes)
                .start(turn -> new WalkMethod(graph, 1, randoms[3]));
        table.addSieve(SieveMethod.monotone(
                        (score, error) -> ColorPlanner.plan(graph, (int) -score, error, run), -Integer.MAX_VALUE, run))
                .supports(MULTIGRAPHS)
                .delay(4_000_000);
        return table;
    }

    static Portfolio enumerators(Multigraph graph, int palette, Purpose purpose, Run run) {
        Portfolio table = emptyTable(graph, run);
        boolean counts = purpose == Purpose.COUNT;
        table.add("width", WIDTH, "dynamic programming over the blocks")
                .supports(MULTIGRAPHS)
                .alsoUnder(Method.SEARCH)
                .when(counts)
                .memory(TABLES, searchBytes(graph))
                .start(turn -> new BlockCounter(graph, palette));
        // As a counter, it is for graphs that are too wide for the other, and for a number to show at a limit.
        table.add("backtracking", SEARCH, "backtracking")
                .supports(MULTIGRAPHS)
                .share(counts ? 0.1 : 1)
                .delay(counts ? 1_000_000 : 0)
                .memory(CACHE, searchBytes(graph))
                .start(turn -> new ColorEnumeration(graph, palette, !counts));
        return table;
    }

    private static Portfolio emptyTable(Multigraph graph, Run run) {
        return new Portfolio(graph.maxMultiplicity() > 1 ? MULTIGRAPHS : Set.of(), run);
    }

    private static long searchBytes(Multigraph graph) {
        return 60L * graph.edgeCount() + 20L * graph.vertexCount();
    }
}
