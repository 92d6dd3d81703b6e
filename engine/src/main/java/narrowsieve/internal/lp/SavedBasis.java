package narrowsieve.internal.lp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A node's basis and its tight cuts. A child that is taken up much later, or by another worker, needs far fewer pivots from
 * there than from the last node's basis. It is only a hint: any basis is a valid start.
 */
final class SavedBasis {
    /** The basic ones of the problem's columns, and the complements of the first rows whose slacks are basic. */
    private final int[] basic;

    private final float[] weights;
    private final List<Row> tightCuts;

    final long bytes;

    SavedBasis(NodeProgram program, CutPool pool) {
        Variables variables = program.basis().variables;
        int columns = program.columns.length;
        basic = IntStream.range(0, columns + pool.firstRows)
                .filter(j -> variables.basic[j])
                .toArray();
        weights = new float[basic.length];
        for (int i = 0; i < basic.length; i++) {
            weights[i] = (float) variables.weights[basic[i]];
            basic[i] = basic[i] < columns ? program.columns[basic[i]] : ~(basic[i] - columns);
        }
        CutPool.Tight tight = pool.takeTight();
        tightCuts = tight.cuts();
        // Nodes share their cuts. The first to keep one pays for it, and the others a little, since they may outlive
        // that node.
        bytes = 80
                + 8L * basic.length
                + tight.newBytes()
                + tightCuts.stream().mapToLong(cut -> 8 + cut.bytes() / 16).sum();
    }

    void restore(NodeProgram program, CutPool pool) {
        pool.tighten(tightCuts);
        Basis basis = program.basis();
        Variables variables = basis.variables;
        int columns = program.columns.length;
        Arrays.fill(variables.basic, 0, columns + pool.firstRows, false);
        for (int i = 0; i < basic.length; i++) {
            int j = basic[i] < 0 ? columns + ~basic[i] : program.number(basic[i]);
            if (j >= 0) {
                variables.basic[j] = true;
                variables.weights[j] = weights[i];
            }
        }
        basis.completeWithSlacks();
    }
}
