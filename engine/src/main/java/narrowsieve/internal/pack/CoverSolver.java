package narrowsieve.internal.pack;

import java.util.BitSet;
import narrowsieve.internal.run.*;

public final class CoverSolver {
    public static Solver of(Sets sets, BitSet primary) {
        throw new UnsupportedOperationException("not built yet");
    }
}
