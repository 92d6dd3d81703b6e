package narrowsieve.internal.color.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import narrowsieve.internal.color.Colorings;
import narrowsieve.internal.color.kempe.Constructions;
import narrowsieve.internal.color.kempe.KempeColoring;
import narrowsieve.internal.color.reduce.Block;
import narrowsieve.internal.color.reduce.Overfull;
import narrowsieve.internal.color.reduce.Peeling;
import narrowsieve.internal.coordinator.Agenda;
import narrowsieve.internal.coordinator.Join;
import narrowsieve.internal.graph.Components;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;

/** Peels a graph, splits it into blocks, colours those that a theorem covers, and hands the others to the coordinator. */
final class BlockParts {
    private final Multigraph graph;
    private final Agenda agenda;
    private final Run run;
    private final Budget polling;

    /** No colouring has fewer colours. */
    private int needed;

    /** Colours that cost nothing, since they are needed or the question allows them. */
    private int granted;

    BlockParts(Multigraph graph, int granted, Agenda agenda, Run run) {
        this.graph = graph;
        this.granted = granted;
        this.agenda = agenda;
        this.run = run;
        polling = Budget.endless(run);
        needed = graph.maxDegree();
    }

    void pose() {
        // With parallel edges a higher bound need not be the answer, and lets more be peeled.
        if (graph.maxMultiplicity() > 1) {
            raiseBound(graph);
        }
        if (agenda.isSettled()) {
            return;
        }
        Peeling peeling = new Peeling(graph, granted, polling);
        List<Block> blocks = Block.split(peeling.core(), polling);
        int[][] colorings = new int[blocks.size()][];
        List<BlockPart> parts = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Multigraph block = blocks.get(i).graph();
            polling.spend(40L * block.edgeCount());
            if (Constructions.fanBound(block) <= granted) {
                colorings[i] = Constructions.byFans(block, polling);
            } else if (new Components(block.underlying()).bipartite()) {
                colorings[i] = Constructions.bipartite(block, polling);
            } else {
                raiseBound(block);
                parts.add(new BlockPart(i, block, run));
            }
            if (agenda.isSettled()) {
                return;
            }
        }
        parts.sort(Comparator.comparingInt(part -> part.graph().edgeCount()));
        agenda.split(Join.MIN, -needed, parts, lifted -> {
            int palette = granted;
            for (int i = 0; i < parts.size(); i++) {
                colorings[parts.get(i).number()] = lifted.get(i);
                palette = Math.max(palette, Colorings.span(lifted.get(i)));
            }
            KempeColoring coloring = Block.join(blocks, colorings, graph, palette, polling);
            peeling.restore(coloring, polling);
            return Colorings.renumbered(coloring.colors());
        });
    }

    private void raiseBound(Multigraph subgraph) {
        int[] degrees = new int[subgraph.vertexCount()];
        for (int v = 0; v < degrees.length; v++) {
            degrees[v] = subgraph.degree(v);
        }
        Overfull overfull = Overfull.along(subgraph, granted, Groups.ascending(degrees));
        if (overfull != null) {
            needed = overfull.colorsNeeded();
            granted = needed;
            agenda.report(new Finding.Bound(-needed, overfull.reason()), MethodNames.REDUCTION);
        }
    }
}
