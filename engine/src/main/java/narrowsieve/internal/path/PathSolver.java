package narrowsieve.internal.path;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.*;

public final class PathSolver {
    public static Solver deciding(PathQuestion question) {
        throw new UnsupportedOperationException("not built yet");
    }

    public static Solver longest(Adjacency graph, int from, int to) {
        throw new UnsupportedOperationException("not built yet");
    }
}
