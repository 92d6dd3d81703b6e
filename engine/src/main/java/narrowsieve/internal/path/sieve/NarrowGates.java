package narrowsieve.internal.path.sieve;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Groups;
import narrowsieve.simd.internal.Circuit;
import narrowsieve.simd.internal.FormRows;
import narrowsieve.simd.internal.Forms;
import narrowsieve.simd.internal.Workspace;

/** Writes the gates and forms of one trial's {@link Stage}s. A gate takes the form that was made last. */
final class NarrowGates {
    /** Batch 0 of this bank stays zero, and the others are scratch. */
    static final int SPARE_BANK = 0;

    static final int SPARE_BATCHES = 3;

    static final int OLD_LABELLED = 1;
    static final int NEW_LABELLED = 3;
    static final int FREE = 5;
    static final int NEXT_FREE = 6;

    static final int ZERO = Circuit.operand(SPARE_BANK, 0);
    static final int SCRATCH = Circuit.operand(SPARE_BANK, 1);

    private static final int VERTICES_BETWEEN_POLLS = 1024;

    final SplitGraph split;
    final Adjacency graph;

    /** Layer s + 1 is for slack s. The slots start at batch 0. */
    final LayerSlots labelled;

    private final Regions regions;
    private final Workspace space;
    private final FormRows rows;
    private final int slots;

    /** The next gate's form in each slot, and then one to work in. */
    private final Forms forms;

    private Circuit circuit = new Circuit(0);
    private int nextForm;

    /** The rows start with the first visits, to labelled vertices and then to free ones. */
    NarrowGates(SplitGraph split, int slackCount, FormRows rows, Workspace space) {
        this.split = split;
        this.rows = rows;
        this.space = space;
        graph = split.graph();
        regions = Regions.of(split);
        slots = split.slots();
        forms = new Forms(space.field(), slots + 1);
        labelled = new LayerSlots(
                graph, v -> split.isFree(v) ? -1 : split.place(v), split.labelledCount(), slackCount + 2);
        forEachVertex(false, this::addFirstVisit);
        forEachVertex(true, this::addFirstVisit);
    }

    /** Loads the walks on one vertex. */
    void loadFirstVisits() {
        for (int place = 0; place < split.labelledCount(); place++) {
            space.load(labelled.batch(place, 2), 1, rows, place);
        }
        space.load(freeLayer(0), split.freeCount(), rows, split.labelledCount());
    }

    /** The free vertices' layers follow the labelled ones. */
    int freeLayer(int slack) {
        return (int) labelled.batches() + slack * split.freeCount();
    }

    void setBanks(int slack) {
        labelled.setBanks(space, OLD_LABELLED, slack);
        labelled.setBanks(space, NEW_LABELLED, slack + 1);
        space.setBank(FREE, freeLayer(slack));
        space.setBank(NEXT_FREE, freeLayer(slack + 1));
    }

    /** The stage of the gates that {@code gatesOf} writes for the free vertices, or for the labelled ones. */
    Stage stage(boolean onFree, IntConsumer gatesOf) {
        circuit = new Circuit(0);
        int firstForm = nextForm;
        Groups side = onFree ? regions.free() : regions.labelled();
        int[] gatesBefore = new int[side.count() + 1];
        for (int region = 0; region < side.count(); region++) {
            space.poll();
            for (int v : side.members(region)) {
                gatesOf.accept(v);
            }
            gatesBefore[region + 1] = circuit.gates();
        }
        return new Stage(circuit, rows, firstForm, gatesBefore);
    }

    /** Starts the gate {@code to = addend + form * (sum of sources)}. */
    Circuit gate(int to, int addend) {
        storeForm();
        return circuit.gate(to, addend);
    }

    /** Starts a gate that has the workspace's factor in place of a form. */
    Circuit productGate(int to, int addend) {
        rows.setToFactor(nextForm++);
        return circuit.gate(to, addend);
    }

    NarrowGates constant(int element) {
        for (int slot = 0; slot < slots; slot++) {
            forms.setConstant(slot, element);
        }
        return this;
    }

    /** x(uv), for an edge outside the forest. */
    NarrowGates weight(int u, int v) {
        int edge = split.edge(u, v);
        for (int slot = 0; slot < slots; slot++) {
            forms.setConstant(slot, split.weight(slot, edge));
        }
        return this;
    }

    NarrowGates vertexForm(int v) {
        for (int slot = 0; slot < slots; slot++) {
            split.vertexForm(slot, v, forms, slot);
        }
        return this;
    }

    NarrowGates edgeForm(int u, int v) {
        int edge = split.edge(u, v);
        for (int slot = 0; slot < slots; slot++) {
            split.edgeForm(slot, edge, forms, slot);
        }
        return this;
    }

    /** c(v): what the steps from a free vertex to a labelled neighbour and straight back add up to. */
    NarrowGates returnForm(int v) {
        constant(0);
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            if (!split.isFree(graph.head(arc))) {
                addReturn(v, graph.head(arc));
            }
        }
        return this;
    }

    /** The term of c(v) for one neighbour u. */
    NarrowGates returnForm(int v, int u) {
        constant(0).addReturn(v, u);
        return this;
    }

    NarrowGates squareRoot() {
        for (int slot = 0; slot < slots; slot++) {
            forms.takeSquareRoot(slot);
        }
        return this;
    }

    /** Where a step finds the walks that end at u. */
    int oldState(int u) {
        return split.isFree(u) ? freeState(FREE, u) : labelled.operand(OLD_LABELLED, split.place(u));
    }

    int newLabelled(int u) {
        return labelled.operand(NEW_LABELLED, split.place(u));
    }

    int freeState(int bank, int v) {
        return Circuit.operand(bank, split.place(v));
    }

    /**
     * Writes {@code to = form * (sum of x(uv) state(u))} over the chosen neighbours u. The neighbours in the forest share
     * a gate. {@code form} is run when its gate is due.
     */
    void weightedSum(int to, int v, IntPredicate chosen, Runnable form) {
        int weighted = ZERO;
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int u = graph.head(arc);
            if (!split.inForest(u, v) && chosen.test(u)) {
                weight(u, v).gate(SCRATCH, weighted).source(oldState(u));
                weighted = SCRATCH;
            }
        }
        form.run();
        gate(to, ZERO);
        boolean empty = true;
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int u = graph.head(arc);
            if (split.inForest(u, v) && chosen.test(u)) {
                circuit.source(oldState(u));
                empty = false;
            }
        }
        if (weighted == SCRATCH || empty) {
            circuit.source(weighted);
        }
    }

    /** Writes {@code to = sum of x(uv) newLabelled(u)} over the chosen labelled neighbours u. */
    void labelledSum(int to, int v, IntPredicate chosen) {
        int sum = forestSum(to, v, chosen);
        sum = addWeighted(to, sum, v, chosen);
        if (sum != to) {
            constant(1).gate(to, ZERO).source(sum);
        }
    }

    /** An operand that holds the part of that sum which comes from the forest. Several terms are added up in {@code to}. */
    int forestSum(int to, int v, IntPredicate chosen) {
        int sum = ZERO;
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int u = graph.head(arc);
            if (split.inForest(u, v) && chosen.test(u)) {
                if (sum == ZERO) {
                    sum = newLabelled(u);
                    continue;
                }
                if (sum != to) {
                    constant(1).gate(to, ZERO).source(sum);
                    sum = to;
                }
                circuit.source(newLabelled(u));
            }
        }
        return sum;
    }

    /** Adds the other part to {@code addend}, and returns where the total is: {@code to}, unless that part is empty. */
    int addWeighted(int to, int addend, int v, IntPredicate chosen) {
        int sum = addend;
        for (int arc = graph.start(v); arc < graph.end(v); arc++) {
            int u = graph.head(arc);
            if (!split.inForest(u, v) && chosen.test(u)) {
                weight(u, v).gate(to, sum).source(newLabelled(u));
                sum = to;
            }
        }
        return sum;
    }

    boolean isLabelled(int v) {
        return !split.isFree(v);
    }

    private void addReturn(int v, int u) {
        int edge = split.inForest(u, v) ? -1 : split.edge(u, v);
        for (int slot = 0; slot < slots; slot++) {
            int weight = edge < 0 ? 1 : split.weight(slot, edge);
            split.vertexForm(slot, u, forms, slots);
            forms.scaleAdd(slot, edge < 0 ? 1 : space.field().multiply(weight, weight), slots);
        }
    }

    private void addFirstVisit(int v) {
        for (int slot = 0; slot < slots; slot++) {
            if (split.isFree(v)) {
                forms.setConstant(slot, split.startWeight(slot, v));
            } else {
                split.vertexForm(slot, v, forms, slot);
                forms.scale(slot, split.startWeight(slot, v), slot);
            }
        }
        storeForm();
    }

    private void storeForm() {
        for (int slot = 0; slot < slots; slot++) {
            rows.set(slot, nextForm, forms, slot);
        }
        nextForm++;
    }

    private void forEachVertex(boolean onFree, IntConsumer action) {
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (v % VERTICES_BETWEEN_POLLS == 0) {
                space.poll();
            }
            if (split.isFree(v) == onFree) {
                action.accept(v);
            }
        }
    }
}
