package narrowsieve.internal.path.sieve;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import narrowsieve.internal.driver.Point;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.simd.internal.Circuit;
import narrowsieve.simd.internal.FormRows;
import narrowsieve.simd.internal.Forms;
import narrowsieve.simd.internal.Workspace;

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
    static final int NEW_LABELLED = 3;
    static final int FREE = 5;
    static final int NEXT_FREE = 6;

    private static final int VERTEX_FORM = 0;
    private static final int EDGE_FORM = 1;
    private static final int EDGE_WEIGHT = 2;
    private static final int START_WEIGHT = 3;

    private static final int ZERO = Circuit.operand(SPARE_BANK, 0);
    private static final int SCRATCH = Circuit.operand(SPARE_BANK, 1);
    private static final int UNSEEN = -1;
    private static final int VERTICES_BETWEEN_POLLS = 1024;

    /** Two forms to work in: the next gate's, and a term of it. */
    private static final int FORM = 0;

    private static final int TERM = 1;

    /** A circuit, and where its forms start. */
    record Stage(Circuit circuit, int firstForm) {}

    /** NEW_LABELLED gets the steps from OLD_LABELLED and FREE. */
    final Stage toLabelled;

    /** NEXT_FREE gains the steps from FREE. */
    final Stage amongFree;

    /** FREE becomes the steps from NEW_LABELLED, less those that come straight back to where FREE's walks ended. */
    final Stage toFree;

    /** Layer s + 1 is for slack s. The slots start at batch 0. */
    final LayerSlots labelled;

    private final Adjacency graph;
    private final Point point;
    private final Workspace space;
    private final FormRows rows;
    private final Forms forms;
    private final boolean[] free;
    private final int[] places;
    private final int[] parents;
    private int freeCount;
    private int nextForm;

    /** The rows start with the first visits to labelled vertices and to free ones. */
    NarrowStep(NarrowJob job, long trial, FormRows rows, Workspace space) {
        this.graph = job.walks().into();
        this.point = job.point(trial);
        this.rows = rows;
        this.space = space;
        forms = new Forms(job.field(), 2);
        int n = graph.vertexCount();
        free = new boolean[n];
        places = new int[n];
        for (int v = 0; v < n; v++) {
            free[v] = job.split().isFree(v, trial, point);
            places[v] = free[v] ? freeCount++ : v - freeCount;
        }
        parents = spanningForest();
        labelled = new LayerSlots(graph, v -> free[v] ? -1 : places[v], n - freeCount, job.slackCount() + 2);
        forEachVertex(false, v -> addFirstVisit(v, job.walks()));
        forEachVertex(true, v -> addFirstVisit(v, job.walks()));
        toLabelled = stage(false, this::addToLabelled);
        amongFree = stage(true, this::addAmongFree);
        toFree = stage(true, this::addToFree);
    }

    /** A vertex has a first visit and a gate of its own, and no other gate is without an arc of its own. */
    static long formCount(Walks walks) {
        return 2L * walks.vertexCount() + walks.into().arcCount();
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

    private Stage stage(boolean onFree, ObjIntConsumer<Circuit> gates) {
        Stage stage = new Stage(new Circuit(0), nextForm);
        forEachVertex(onFree, v -> gates.accept(stage.circuit(), v));
        return stage;
    }

    private void forEachVertex(boolean onFree, IntConsumer action) {
        for (int v = 0; v < free.length; v++) {
            if (v % VERTICES_BETWEEN_POLLS == 0) {
                space.poll();
            }
            if (free[v] == onFree) {
                action.accept(v);
            }
        }
    }

    private void addFirstVisit(int v, Walks walks) {
        int startWeight = walks.mayStartAt(v) ? point.nonzeroElement(START_WEIGHT, v) : 0;
        if (free[v]) {
            forms.setConstant(FORM, startWeight);
        } else {
            point.form(VERTEX_FORM, v, forms, FORM);
            forms.scale(FORM, startWeight, FORM);
        }
        rows.set(nextForm++, forms, FORM);
    }

    private void addToLabelled(Circuit circuit, int v) {
        int weighted = ZERO;
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int u = graph.head(arc);
            if (!inForest(u, v)) {
                forms.setConstant(FORM, weight(u, v));
                gate(circuit, SCRATCH, weighted).source(oldState(u));
                weighted = SCRATCH;
            }
        }
        point.form(VERTEX_FORM, v, forms, FORM);
        gate(circuit, labelled.operand(NEW_LABELLED, places[v]), ZERO);
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            if (inForest(graph.head(arc), v)) {
                circuit.source(oldState(graph.head(arc)));
            }
        }
        if (weighted == SCRATCH || graph.degree(v) == 0) {
            circuit.source(weighted);
        }
    }

    private void addAmongFree(Circuit circuit, int v) {
        int next = Circuit.operand(NEXT_FREE, places[v]);
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int u = graph.head(arc);
            if (free[u]) {
                point.form(EDGE_FORM, edge(u, v), forms, FORM);
                gate(circuit, next, next).source(oldState(u));
            }
        }
    }

    private void addToFree(Circuit circuit, int v) {
        int state = Circuit.operand(FREE, places[v]);
        int inflow = forestInflow(circuit, v);
        forms.setConstant(FORM, 0);
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int u = graph.head(arc);
            if (!free[u]) {
                point.form(VERTEX_FORM, u, forms, TERM);
                forms.scaleAdd(FORM, space.field().multiply(weight(u, v), weight(u, v)), TERM);
            }
        }
        gate(circuit, state, inflow).source(state);
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int u = graph.head(arc);
            if (!free[u] && !inForest(u, v)) {
                forms.setConstant(FORM, weight(u, v));
                gate(circuit, state, state).source(labelled.operand(NEW_LABELLED, places[u]));
            }
        }
    }

    /** An operand that holds the sum over a free vertex's neighbours in the forest. */
    private int forestInflow(Circuit circuit, int v) {
        int inflow = ZERO;
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            if (inForest(graph.head(arc), v)) {
                int source = labelled.operand(NEW_LABELLED, places[graph.head(arc)]);
                if (inflow == ZERO) {
                    inflow = source;
                    continue;
                }
                if (inflow != SCRATCH) {
                    forms.setConstant(FORM, 1);
                    gate(circuit, SCRATCH, ZERO).source(inflow);
                    inflow = SCRATCH;
                }
                circuit.source(source);
            }
        }
        return inflow;
    }

    /** Starts a gate with the form that has just been made. */
    private Circuit gate(Circuit circuit, int to, int addend) {
        rows.set(nextForm++, forms, FORM);
        return circuit.gate(to, addend);
    }

    private int oldState(int u) {
        return free[u] ? Circuit.operand(FREE, places[u]) : labelled.operand(OLD_LABELLED, places[u]);
    }

    private boolean inForest(int u, int v) {
        return parents[u] == v || parents[v] == u;
    }

    private int weight(int u, int v) {
        return inForest(u, v) ? 1 : point.nonzeroElement(EDGE_WEIGHT, edge(u, v));
    }

    /** Arcs are fewer than 2^31, so these numbers leave room for a form's planes. */
    private int edge(int u, int v) {
        return graph.arc(Math.min(u, v), Math.max(u, v));
    }
}
