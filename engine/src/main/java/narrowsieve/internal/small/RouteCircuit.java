package narrowsieve.internal.small;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import narrowsieve.simd.internal.BitCircuit;
import narrowsieve.simd.internal.BitPlanes;

/**
 * Held and Karp's dynamic program as a circuit over the bits of an adjacency matrix, which are its first planes.
 *
 * <p>A state is a set of vertices and one of them, and is true if a path through exactly that set ends at that vertex. For
 * cycles, the path must also start at a successor of the root, which is the cycle's highest vertex and is in no set. The
 * states with sets of one size make a layer, and two layers are kept at a time.
 */
final class RouteCircuit {
    /** A large circuit takes megabytes, which many threads should not each spend. */
    private static final Map<List<Object>, WeakReference<RouteCircuit>> IN_USE = new HashMap<>();

    final int least;
    final int most;

    private final int vertices;
    private final boolean directed;
    private final boolean cycle;
    private final BitCircuit gates = new BitCircuit();

    /** A plane that is true in every lane. The planes for {@link #found} and then the layers follow it. */
    private final int always;

    private int planes;

    /** The circuit may be another thread's too. */
    static synchronized RouteCircuit of(SmallQuestion question, int vertices, boolean directed) {
        int least = Math.min(question.least(vertices, directed), vertices + 1);
        List<Object> key = List.of(question.kind(), least, question.most(vertices), vertices, directed);
        RouteCircuit circuit = IN_USE.containsKey(key) ? IN_USE.get(key).get() : null;
        if (circuit == null) {
            circuit = new RouteCircuit(question, vertices, directed);
            IN_USE.put(key, new WeakReference<>(circuit));
        }
        return circuit;
    }

    private RouteCircuit(SmallQuestion question, int vertices, boolean directed) {
        this.vertices = vertices;
        this.directed = directed;
        cycle = question.isCycle();
        least = question.least(vertices, directed);
        most = question.most(vertices);
        always = Long.SIZE * Matrices.words(vertices, directed);
        planes = found(vertices) + 1;
        if (least <= most) {
            int[] planeOfState = new int[state(1 << vertices, 0)];
            for (int root = cycle ? least - 1 : vertices; root < (cycle ? vertices : vertices + 1); root++) {
                addLayers(root, planeOfState);
            }
        }
    }

    /** About the {@link #cost} of the circuit, without building it. */
    static long terms(SmallQuestion question, int vertices, boolean directed) {
        int rootCount = question.isCycle() ? 1 : 0;
        int others = vertices - rootCount;
        long terms = 0;
        long sets = 1;
        for (int size = 1; size <= question.most(vertices) - rootCount; size++) {
            sets = sets * (others - size + 1) / size;
            terms += sets * size * size;
        }
        int least = question.least(vertices, directed);
        if (meetsHalfway(least, vertices, directed)) {
            return terms / 2;
        }
        return question.isCycle() && least < vertices ? 2 * terms : terms;
    }

    /** The plane of the lanes that have a solution of this size, from {@link #least} to {@link #most}. */
    int found(int size) {
        return always + 1 + size;
    }

    int planes() {
        return planes;
    }

    int cost() {
        return gates.cost();
    }

    void run(BitPlanes memory) {
        memory.fill(always, 1, true);
        memory.fill(found(0), vertices + 1, false);
        memory.run(gates);
    }

    /** The sets are of the vertices below {@code root}, which for paths is no vertex. */
    private void addLayers(int root, int[] planeOfState) {
        for (int v = 0; v < root; v++) {
            planeOfState[state(1 << v, v)] = cycle ? arc(root, v) : always;
        }
        int rootCount = cycle ? 1 : 0;
        if (meetsHalfway(least, vertices, directed)) {
            for (int size = 2; size <= root / 2 + 1; size++) {
                addLayer(root, size, planeOfState);
            }
            addMeetings(root, planeOfState);
            return;
        }
        for (int size = 1; size <= Math.min(root, most - rootCount); size++) {
            if (size > 1) {
                addLayer(root, size, planeOfState);
            }
            if (size + rootCount >= least) {
                addEnds(root, size, found(size + rootCount), planeOfState);
            }
        }
    }

    /** The two layers that are kept take alternate planes. Gates that read the same states follow each other. */
    private void addLayer(int root, int size, int[] planeOfState) {
        int plane = found(vertices) + 1 + size % 2;
        for (int before = (1 << (size - 1)) - 1; before < 1 << root; before = nextOfSameSize(before)) {
            for (int ends = ~before & ((1 << root) - 1); ends != 0; ends &= ends - 1) {
                int end = Integer.numberOfTrailingZeros(ends);
                addTerms(before, end, planeOfState);
                gates.store(plane);
                planeOfState[state(before | 1 << end, end)] = plane;
                planes = Math.max(planes, plane + 1);
                plane += 2;
            }
        }
    }

    private void addEnds(int root, int size, int target, int[] planeOfState) {
        for (int set = (1 << size) - 1; set < 1 << root; set = nextOfSameSize(set)) {
            addTerms(set, root, planeOfState);
            gates.term(target, always);
            gates.store(target);
        }
    }

    /** An undirected route through all vertices is two paths that end at the same vertex, and share no other. */
    private static boolean meetsHalfway(int least, int vertices, boolean directed) {
        return least == vertices && !directed;
    }

    private void addMeetings(int root, int[] planeOfState) {
        int all = (1 << root) - 1;
        for (int set = (1 << ((root + 1) / 2)) - 1; set <= all; set = nextOfSameSize(set)) {
            for (int ends = set; ends != 0; ends &= ends - 1) {
                int end = Integer.numberOfTrailingZeros(ends);
                gates.term(planeOfState[state(set, end)], planeOfState[state((all ^ set) | 1 << end, end)]);
            }
        }
        gates.store(found(vertices));
    }

    /** A term for each way to go on from a path through the set to {@code next}. */
    private void addTerms(int set, int next, int[] planeOfState) {
        for (int ends = set; ends != 0; ends &= ends - 1) {
            int end = Integer.numberOfTrailingZeros(ends);
            gates.term(planeOfState[state(set, end)], next == vertices ? always : arc(end, next));
        }
    }

    private int state(int set, int end) {
        return set * vertices + end;
    }

    private int arc(int from, int to) {
        return Matrices.bit(vertices, directed, from, to);
    }

    /** Gosper's step to the next larger number with as many bits. */
    private static int nextOfSameSize(int set) {
        int carried = set + Integer.lowestOneBit(set);
        return carried | (set ^ carried) >> (2 + Integer.numberOfTrailingZeros(set));
    }
}
