package narrowsieve.internal.path.cuts;

import narrowsieve.internal.lp.Relaxation;

/** The links that a solution of the relaxation uses, as a graph. Each gives two arcs, which are each other's twins. */
final class SupportGraph {
    static final double ZERO = 1e-6;

    /** For each vertex, y. */
    final double[] visits;
    /** The arcs out of v are those from {@code starts[v]} up to {@code starts[v + 1]}. */
    final int[] starts;

    final int[] heads;
    final int[] twins;
    /** For each arc, x of its link. */
    final double[] values;
    /** For each arc, its number among the circuit's links. */
    final int[] linkArcs;

    private final Circuit circuit;
    private final int[] nextTwins;

    SupportGraph(Circuit circuit) {
        this.circuit = circuit;
        visits = new double[circuit.vertexCount];
        starts = new int[circuit.vertexCount + 1];
        nextTwins = new int[circuit.vertexCount];
        heads = new int[circuit.links.arcCount()];
        twins = new int[heads.length];
        values = new double[heads.length];
        linkArcs = new int[heads.length];
    }

    /** Returns the steps taken. */
    long load(Relaxation x) {
        for (int v = 0; v < visits.length; v++) {
            visits[v] = x.value(v);
        }
        long steps = 3L * visits.length;
        for (int v = 0; v < visits.length; v++) {
            nextTwins[v] = starts[v];
            starts[v + 1] = starts[v];
            if (visits[v] > ZERO) {
                loadArcs(v, x);
                steps += 3L * circuit.links.degree(v);
            }
        }
        return steps;
    }

    private void loadArcs(int v, Relaxation x) {
        for (int link = circuit.links.start(v); link < circuit.links.end(v); link++) {
            int w = circuit.links.head(link);
            int out = circuit.outColumns[link];
            int in = circuit.directed ? circuit.inColumns[link] : -1;
            double value = (out < 0 ? 0 : x.value(out)) + (in < 0 ? 0 : x.value(in));
            if (value > ZERO && visits[w] > ZERO) {
                int arc = starts[v + 1]++;
                heads[arc] = w;
                values[arc] = value;
                linkArcs[arc] = link;
                // Arcs are sorted by head, so the twins out of w are met in their order.
                if (w < v) {
                    twins[arc] = nextTwins[w]++;
                    twins[twins[arc]] = arc;
                    nextTwins[v]++;
                }
            }
        }
    }

    int arcCount() {
        return starts[visits.length];
    }
}
