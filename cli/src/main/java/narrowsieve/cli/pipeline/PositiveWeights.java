package narrowsieve.cli.pipeline;

import java.math.BigDecimal;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.Rows;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.text.Source;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** Refuses the weights that cannot go into a product. */
public final class PositiveWeights {
    private PositiveWeights() {}

    /** For the weights of a file's sets or tuples. */
    public static void require(BigDecimal @Nullable [] weights, Rows rows, Source source, ReadOptions options)
            throws InputException {
        for (int index = 0; options.product() && weights != null && index < weights.length; index++) {
            require(weights[index], rows.line(index), "", source);
        }
    }

    /** Loops are dropped, so their weights do not matter. */
    public static void require(GraphInput graph, Source source, ReadOptions options) throws InputException {
        BigDecimal[] onEdges = graph.edgeWeights();
        for (int edge = 0; options.product() && onEdges != null && edge < onEdges.length; edge++) {
            if (onEdges[edge].signum() <= 0 && graph.ends()[2 * edge] != graph.ends()[2 * edge + 1]) {
                String ends = " from " + Text.quote(graph.names().name(graph.ends()[2 * edge])) + " to "
                        + Text.quote(graph.names().name(graph.ends()[2 * edge + 1]));
                require(onEdges[edge], graph.rows().line(edge), ends, source);
            }
        }
        BigDecimal[] onVertices = graph.vertexWeights();
        for (int v = 0; options.product() && onVertices != null && v < onVertices.length; v++) {
            if (onVertices[v].signum() <= 0) {
                require(
                        onVertices[v],
                        0,
                        " of the vertex " + Text.quote(graph.names().name(v)),
                        source);
            }
        }
    }

    private static void require(BigDecimal weight, long line, String whose, Source source) throws InputException {
        if (weight.signum() <= 0) {
            throw source.error(line, "the weight " + weight + whose + " is not positive, as --product needs");
        }
    }
}
