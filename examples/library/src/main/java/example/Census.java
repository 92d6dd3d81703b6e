package example;

import java.util.Arrays;
import java.util.stream.LongStream;
import narrowsieve.GraphBatch;
import narrowsieve.Options;

/** Sorts the two million labelled graphs on seven vertices by their longest cycle. */
public final class Census {
    private Census() {}

    public static void main(String[] arguments) {
        long[] matrices = LongStream.range(0, 1 << 21).toArray();
        GraphBatch batch =
                GraphBatch.cycles(GraphBatch.OPTIMAL, Options.defaults().withWitness(false));
        batch.addMatrices(7, matrices, matrices.length, false);
        batch.solve();
        int[] graphsByLongestCycle = new int[8];
        for (int index = 0; index < batch.size(); index++) {
            graphsByLongestCycle[batch.result(index).value().orElse(0)]++;
        }
        System.out.println(Arrays.toString(graphsByLongestCycle));
    }
}
