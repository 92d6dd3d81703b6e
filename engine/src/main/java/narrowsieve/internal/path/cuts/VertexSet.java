package narrowsieve.internal.path.cuts;

import narrowsieve.internal.graph.Adjacency;

/** The set S of a cut. By the degree rows x(cut) = 2 y(S) - 2 x(inside S), so a cut has three forms to choose from. */
final class VertexSet {
    final int[] members;
    int size;
    long steps;

    private final Circuit circuit;
    private final Adjacency links;
    private final boolean[] inside;
    private final int[] neighborsInside;
    private final int[] touched;

    VertexSet(Circuit circuit) {
        this.circuit = circuit;
        links = circuit.links;
        members = new int[circuit.vertexCount];
        inside = new boolean[members.length];
        neighborsInside = new int[members.length];
        touched = new int[members.length];
    }

    void assign(int[] vertices, int count) {
        for (int i = 0; i < size; i++) {
            inside[members[i]] = false;
        }
        size = 0;
        for (int i = 0; i < count; i++) {
            add(vertices[i]);
        }
    }

    private void add(int v) {
        inside[v] = true;
        members[size++] = v;
    }

    boolean contains(int v) {
        return inside[v];
    }

    /**
     * Takes in the unvisited vertices that have most of their neighbours inside. The cut is violated as much as before,
     * and the next solution cannot evade it by swapping one of them in.
     */
    void absorbUnvisited(double[] visits) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            int v = members[i];
            for (int arc = links.start(v); arc < links.end(v) && v != circuit.closure.apex(); arc++) {
                int w = links.head(arc);
                if (!inside[w] && visits[w] <= SupportGraph.ZERO) {
                    if (neighborsInside[w]++ == 0) {
                        touched[count++] = w;
                    }
                    if (2 * neighborsInside[w] >= links.degree(w)) {
                        add(w);
                    }
                }
            }
            steps += 2L * links.degree(v);
        }
        for (int i = 0; i < count; i++) {
            neighborsInside[touched[i]] = 0;
        }
    }

    /**
     * Adds minus x(cut) to a row, or half of that, in the form with the fewest terms.
     *
     * @return 1 if it added half, and 2 if the whole
     */
    int subtractCut(RowBuilder row) {
        int insideArcs = 0;
        int arcs = 0;
        for (int i = 0; i < size; i++) {
            int v = members[i];
            arcs += links.degree(v);
            for (int arc = links.start(v); arc < links.end(v); arc++) {
                insideArcs += inside[links.head(arc)] ? 1 : 0;
            }
        }
        steps += 6L * arcs;
        int crossing = arcs - insideArcs;
        int insideTerms = size + insideArcs / 2;
        int outsideTerms = members.length - size + links.edgeCount() - crossing - insideArcs / 2;
        if (crossing < Math.min(insideTerms, outsideTerms)) {
            for (int i = 0; i < size; i++) {
                subtractCrossing(members[i], row);
            }
            return 2;
        }
        if (insideTerms <= outsideTerms) {
            for (int i = 0; i < size; i++) {
                addOwnSide(members[i], row);
            }
        } else {
            for (int v = 0; v < members.length; v++) {
                if (!inside[v]) {
                    addOwnSide(v, row);
                }
            }
        }
        return 1;
    }

    private void subtractCrossing(int v, RowBuilder row) {
        for (int arc = links.start(v); arc < links.end(v); arc++) {
            if (!inside[links.head(arc)]) {
                row.addLink(arc, -1);
            }
        }
    }

    private void addOwnSide(int v, RowBuilder row) {
        row.add(v, -1);
        for (int arc = links.start(v); arc < links.end(v) && links.head(arc) < v; arc++) {
            if (inside[links.head(arc)] == inside[v]) {
                row.addLink(arc, 1);
            }
        }
    }
}
