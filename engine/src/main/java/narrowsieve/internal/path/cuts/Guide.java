package narrowsieve.internal.path.cuts;

import java.util.SplittableRandom;
import narrowsieve.internal.lp.Relaxation;

/** What a relaxation thinks of adding or removing each column: its reduced loss, and how far its value must move. */
final class Guide {
    private static final double VALUE_WEIGHT = 0.3;
    private static final double VERTEX_WEIGHT = 0.3;
    private static final double NOISE = 0.05;
    private static final double MOST_LOSS = 1.1;

    /** In units of a typical gain. */
    final float[] addingCosts;

    final float[] removingCosts;
    /** The columns out of v that are worth trying are those from {@code starts[v]} up to {@code starts[v + 1]}. */
    final int[] starts;

    final int[] columns;
    final int[] heads;

    private final Circuit circuit;
    final double unit;

    Guide(Circuit circuit) {
        this.circuit = circuit;
        addingCosts = new float[circuit.gains.length];
        removingCosts = new float[circuit.gains.length];
        starts = new int[circuit.vertexCount + 1];
        columns = new int[circuit.links.arcCount()];
        heads = new int[columns.length];
        double sum = 0;
        int count = 0;
        for (long gain : circuit.gains) {
            sum += Math.abs((double) gain);
            count += gain == 0 ? 0 : 1;
        }
        unit = count == 0 ? 1 : sum / count;
    }

    /** Returns the steps taken. */
    long load(Relaxation x, SplittableRandom random) {
        for (int column = 0; column < addingCosts.length; column++) {
            setCosts(column, x, NOISE * random.nextDouble());
        }
        for (int v = 0; v < circuit.vertexCount; v++) {
            listColumns(v);
        }
        return 6L * addingCosts.length + 2L * columns.length;
    }

    private void setCosts(int column, Relaxation x, double noise) {
        double reduced = x.reducedGain(column) / unit;
        double weight = column < circuit.vertexCount ? VERTEX_WEIGHT : VALUE_WEIGHT;
        double value = x.value(column);
        addingCosts[column] = (float) ((reduced < 0 ? -reduced : 0) + weight * (1 - value) + noise);
        removingCosts[column] = (float) ((reduced > 0 ? reduced : 0) + weight * value + noise);
    }

    private void listColumns(int v) {
        int count = starts[v];
        for (int arc = circuit.links.start(v); arc < circuit.links.end(v); arc++) {
            int column = circuit.outColumns[arc];
            if (column >= 0 && addingCosts[column] < MOST_LOSS + VALUE_WEIGHT + NOISE) {
                columns[count] = column;
                heads[count++] = circuit.links.head(arc);
            }
        }
        starts[v + 1] = count;
    }
}
