package narrowsieve.internal.color;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.*;

public final class ColorSolver {
    public static Solver deciding(Adjacency graph, int colors) {
        throw new UnsupportedOperationException("not built yet");
    }

    public static Solver fewest(Adjacency graph) {
        throw new UnsupportedOperationException("not built yet");
    }
}
