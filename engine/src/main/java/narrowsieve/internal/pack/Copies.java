package narrowsieve.internal.pack;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.*;

public final class Copies {
    public static Sets of(Adjacency graph, Adjacency pattern, Run run) {
        throw new UnsupportedOperationException("not built yet");
    }

    public static Sets edgeTriangles(Adjacency graph, Run run) {
        throw new UnsupportedOperationException("not built yet");
    }
}
