package narrowsieve.internal.pack;

import narrowsieve.internal.run.*;

public final class PackSolver {
    public static Solver deciding(Sets sets, boolean tuples, int p) {
        throw new UnsupportedOperationException("not built yet");
    }

    public static Solver maximum(Sets sets, boolean tuples) {
        throw new UnsupportedOperationException("not built yet");
    }
}
