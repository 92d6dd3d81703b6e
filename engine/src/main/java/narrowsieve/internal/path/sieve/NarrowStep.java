package narrowsieve.internal.path.sieve;

import java.util.Arrays;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.simd.internal.Circuit;
import narrowsieve.simd.internal.Forms;

/**
 * The circuits that lengthen every walk of the narrow sieve by one vertex, for one trial's partition and point.
 *
 * <p>Edge weights keep different paths from cancelling, but a path is already determined by its ends and its edges
 * outside a spanning forest. So the forest's edges get weight 1 and cost no multiplication. Edges between free vertices
 * stay out of the forest, since their label forms carry a weight for nothing.
 */
final class NarrowStep {
    /** Batch 0 of this bank stays zero, and batch 1 is scratch. */
    static final int SPARE_BANK = 0;

    static final int OLD_LABELLED = 1;
    static final int NEW_LABELLED = 2;
    static final int FREE = 3;
    static final int NEXT_FREE = 4;

    private static final int VERTEX_FORM = 0;
    private static final int EDGE_FORM = 1;
    private static final int EDGE_WEIGHT = 2;
    private static final int START_WEIGHT = 3;
    private static final int PADDING_FORM = 4;

    private static final int ZERO = Circuit.operand(SPARE_BANK, 0);
    private static final int SCRATCH = Circuit.operand(SPARE_BANK, 1);
    private static final int UNSEEN = -1;
    private static final int VERTICES_BETWEEN_POLLS = 1024;

    /** NEW_LABELLED gets the steps from OLD_LABELLED and FREE. */
    final Circuit toLabelled = new Circuit(0);

    /** NEXT_FREE gains the steps from FREE. */
    final Circuit amongFree = new Circuit(0);

    /** FREE becomes the steps from NEW_LABELLED, less those that come straight back to where FREE's walks ended. */
    final Circuit toFree = new Circuit(0);

    private final Adjacency graph;
    private final Point point;
    private final Forms forms;
    private final boolean[] free;
    private final int[] places;
    private final int[] parents;
    private final int scratchForm;
    private int freeCount;
    private int nextForm;

    /** Form v is vertex v's first visit, and the padding forms follow those. */
    NarrowStep(NarrowJob job, long trial, Forms forms, Runnable poll) {
        this.graph = job.walks().into();
        this.point = job.point(trial);
        this.forms = forms;
        int n = graph.vertexCount();
        free = new boolean[n];
        places = new int[n];
        for (int v = 0; v < n; v++) {
            free[v] = job.split().isFree(v, trial, point);
            places[v] = free[v] ? freeCount++ : v - freeCount;
        }
        parents = spanningForest();
        scratchForm = n + job.mostRuns() - job.leastRuns();
        for (int form = n; form < scratchForm; form++) {
            point.form(PADDING_FORM, form - n, forms, form);
        }
        nextForm = scratchForm + 1;
        for (int v = 0; v < n; v++) {
            if (v % VERTICES_BETWEEN_POLLS == 0) {
                poll.run();
            }
            int startWeight = job.walks().mayStartAt(v) ? point.nonzeroElement(START_WEIGHT, v) : 0;
            if (free[v]) {
                forms.setConstant(v, startWeight);
                addFree(v, job);
            } else {
                point.form(VERTEX_FORM, v, forms, v);
                forms.scale(v, startWeight, v);
                addLabelled(v);
            }
        }
    }

    static long formCount(Walks walks, int paddings) {
        return 2L * walks.vertexCount() + walks.into().arcCount() + paddings + 1;
    }

    boolean isFree(int v) {
        return free[v];
    }

    /** A vertex's place among those of its own side. */
    int place(int v) {
        return places[v];
    }

    int freeCount() {
        return freeCount;
    }

    private int[] spanningForest() {
        int[] parent = new int[free.length];
        Arrays.fill(parent, UNSEEN);
        int[] queue = new int[free.length];
        for (int root = 0, size = 0, next = 0; root < free.length; root++) {
            if (parent[root] == UNSEEN) {
                parent[root] = root;
                queue[size++] = root;
            }
            for (; next < size; next++) {
                int v = queue[next];
                for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                    int u = graph.head(arc);
                    if (parent[u] == UNSEEN && !(free[u] && free[v])) {
                        parent[u] = v;
                        queue[size++] = u;
                    }
                }
            }
        }
        return parent;
    }

    private void addLabelled(int v) {
        int weighted = ZERO;
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int u = graph.head(arc);
            if (!inForest(u, v)) {
                toLabelled.gate(SCRATCH, weighted, weightForm(u, v)).source(oldState(u));
                weighted = SCRATCH;
            }
        }
        point.form(VERTEX_FORM, v, forms, nextForm);
        toLabelled.gate(Circuit.operand(NEW_LABELLED, places[v]), ZERO, nextForm++);
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            if (inForest(graph.head(arc), v)) {
                toLabelled.source(oldState(graph.head(arc)));
            }
        }
        if (weighted == SCRATCH || graph.degree(v) == 0) {
            toLabelled.source(weighted);
        }
    }

    private void addFree(int v, NarrowJob job) {
        int state = Circuit.operand(FREE, places[v]);
        int bounces = nextForm++;
        forms.clear(bounces);
        toFree.gate(state, forestInflow(v), bounces).source(state);
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int u = graph.head(arc);
            if (free[u]) {
                int next = Circuit.operand(NEXT_FREE, places[v]);
                point.form(EDGE_FORM, edge(u, v), forms, nextForm);
                amongFree.gate(next, next, nextForm++).source(oldState(u));
                continue;
            }
            int weight = weight(u, v);
            point.form(VERTEX_FORM, u, forms, scratchForm);
            forms.scaleAdd(bounces, job.field().multiply(weight, weight), scratchForm);
            if (!inForest(u, v)) {
                toFree.gate(state, state, weightForm(u, v)).source(Circuit.operand(NEW_LABELLED, places[u]));
            }
        }
    }

    /** An operand that holds the sum over a free vertex's neighbours in the forest. */
    private int forestInflow(int v) {
        int inflow = ZERO;
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            if (inForest(graph.head(arc), v)) {
                int source = Circuit.operand(NEW_LABELLED, places[graph.head(arc)]);
                if (inflow == ZERO) {
                    inflow = source;
                    continue;
                }
                if (inflow != SCRATCH) {
                    toFree.gate(SCRATCH, ZERO, Circuit.NO_FORM).source(inflow);
                    inflow = SCRATCH;
                }
                toFree.source(source);
            }
        }
        return inflow;
    }

    private int oldState(int u) {
        return Circuit.operand(free[u] ? FREE : OLD_LABELLED, places[u]);
    }

    private boolean inForest(int u, int v) {
        return parents[u] == v || parents[v] == u;
    }

    private int weight(int u, int v) {
        return inForest(u, v) ? 1 : point.nonzeroElement(EDGE_WEIGHT, edge(u, v));
    }

    private int weightForm(int u, int v) {
        forms.setConstant(nextForm, weight(u, v));
        return nextForm++;
    }

    /** Arcs are fewer than 2^31, so these numbers leave room for a form's planes. */
    private int edge(int u, int v) {
        return graph.arc(Math.min(u, v), Math.max(u, v));
    }
}
