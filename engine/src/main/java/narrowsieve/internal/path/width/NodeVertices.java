package narrowsieve.internal.path.width;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathTask;

/**
 * Follows a program up the tree, and describes the vertices of the node that it is at. A mask has the low bit of a slot's
 * digit set. The fields are open for the sake of {@link Fragments}' loops.
 */
final class NodeVertices {
    private final PathTask task;
    private final Adjacency graph;
    private final Adjacency undirected;
    private final Penalties penalties;
    private final int[] inDegrees;

    /** The subtrees that wait for their parents, the current one last. Entries from {@link #depth} on are spare. */
    private final List<Bag> bags = new ArrayList<>();

    private int depth;

    Bag bag = new Bag();
    final long[] unusedCosts = new long[32];
    final long[] passedCosts = new long[32];

    /** The vertices that both children have, and those of them that have no edge outside this node. */
    long shared;

    long forgotten;
    long required;
    long fixedEnds;

    /** The boundary vertices that have no arc in, or no arc out, outside the subtree. */
    long neverEntered;

    long neverLeft;

    /** Those that no route outside the subtree can pass through. */
    long impassable;

    /** Those of them with most of their edges inside. No other subtree has them here, so they can be marked as finished. */
    long closable;

    NodeVertices(PathTask task, Adjacency undirected, Penalties penalties) {
        this.task = task;
        this.undirected = undirected;
        this.penalties = penalties;
        graph = task.graph();
        inDegrees = new int[graph.vertexCount()];
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            inDegrees[graph.head(arc)]++;
        }
    }

    void restart() {
        depth = 0;
    }

    void enterEdge(int u, int slotOfU, int v, int slotOfV) {
        if (depth == bags.size()) {
            bags.add(new Bag());
        }
        bag = bags.get(depth++);
        bag.clear();
        int up = graph.hasArc(u, v) ? 1 : 0;
        int down = graph.hasArc(v, u) ? 1 : 0;
        bag.add(slotOfU, u, 1, down, up);
        bag.add(slotOfV, v, 1, up, down);
        shared = bag.present;
        survey();
    }

    void enterJoin() {
        Bag other = bags.get(--depth);
        bag = bags.get(depth - 1);
        shared = bag.present & other.present;
        bag.absorb(other);
        survey();
    }

    private void survey() {
        forgotten = required = fixedEnds = neverEntered = neverLeft = impassable = closable = 0;
        for (long rest = bag.present; rest != 0; rest &= rest - 1) {
            long bit = rest & -rest;
            int slot = Bag.lowestSlot(rest);
            int v = bag.vertices[slot];
            int outside = undirected.degree(v) - bag.edges[slot];
            unusedCosts[slot] = penalties.unused(v);
            passedCosts[slot] = penalties.used(v, true, true);
            required |= Penalties.isRequired(task, v) ? bit : 0;
            fixedEnds |= !task.cycle() && (v == task.from() || v == task.to()) ? bit : 0;
            if (outside == 0) {
                forgotten |= bit;
                bag.forgottenPotential += unusedCosts[slot];
            } else if ((fixedEnds & bit) == 0) {
                neverEntered |= bag.arcsIn[slot] == inDegrees[v] ? bit : 0;
                neverLeft |= bag.arcsOut[slot] == graph.degree(v) ? bit : 0;
                // One edge is enough for a directed cycle of two vertices.
                boolean lone = outside == 1 && !(graph.directed() && task.cycle());
                impassable |= lone ? bit : (neverEntered | neverLeft) & bit;
                closable |= bag.edges[slot] > outside ? impassable & bit : 0;
            }
        }
        bag.present &= ~forgotten;
        bag.forgotten += Long.bitCount(forgotten);
        bag.forgottenRequired += Long.bitCount(forgotten & required);
        bag.forgottenFixedEnds += Long.bitCount(forgotten & fixedEnds);
    }
}
