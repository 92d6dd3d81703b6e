package narrowsieve.internal.path.sieve;

import narrowsieve.simd.internal.Circuit;
import narrowsieve.simd.internal.FormRows;
import narrowsieve.simd.internal.Workspace;

/**
 * One pass of the narrow sieve over the graph: a circuit, and where its forms start.
 *
 * @param gatesBefore for each of the {@link Regions}, the gates of those before it, and then the total
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Stage(Circuit circuit, FormRows forms, int firstForm, int[] gatesBefore) {
    void run(Workspace space) {
        space.run(circuit, 0, circuit.gates(), forms, firstForm);
    }

    /** Runs a stage on the labelled vertices and then one on the free, a region at a time, while that is in the cache. */
    void runBefore(Stage onFree, Workspace space) {
        int position = 0;
        int freePosition = 0;
        for (int region = 0; region + 1 < gatesBefore.length; region++) {
            position = run(space, region, position);
            freePosition = onFree.run(space, region, freePosition);
        }
    }

    private int run(Workspace space, int region, int position) {
        int first = gatesBefore[region];
        return space.run(circuit, position, gatesBefore[region + 1] - first, forms, firstForm + first);
    }
}
