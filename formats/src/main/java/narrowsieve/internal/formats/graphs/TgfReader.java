package narrowsieve.internal.formats.graphs;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.DeclaredNodes;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.edges.Labels;
import narrowsieve.internal.formats.edges.NamesWithAliases;
import narrowsieve.internal.formats.edges.WeightChoice;
import narrowsieve.internal.formats.text.Lines;
import org.jspecify.annotations.Nullable;

/** The Trivial Graph Format: a line for each node, a line with only {@code #}, and a line for each edge. Each may end in a label. */
final class TgfReader {
    private TgfReader() {}

    static GraphInput read(Lines lines, ReadOptions options) throws InputException {
        DeclaredNodes nodes = new DeclaredNodes(lines);
        List<@Nullable String> labels = new ArrayList<>();
        while (lines.nextContent("") && !lines.rest().equals("#")) {
            Labels.put(labels, nodes.declare(lines.word(), lines.number()), lines.rest());
        }
        if (!lines.hasWord()) {
            throw lines.errorAt(0, "has no line '#' between the nodes and the edges");
        }
        EdgeCollector edges = new EdgeCollector(lines, options);
        boolean weighted = WeightChoice.of(lines, options, false).edges();
        while (lines.nextContent("")) {
            int from = nodes.mention(lines.word(), lines.number());
            if (!lines.hasWord()) {
                throw lines.expected("the second end of an edge");
            }
            edges.pair(from, nodes.mention(lines.word(), lines.number()), lines.number());
            if (weighted) {
                edges.edgeWeights().set(edges.count() - 1, lines.rest(), lines.number());
            } else if (lines.hasWord()) {
                lines.note("ignored the labels of the edges");
            }
        }
        if (edges.isUndirectedByDefault()) {
            lines.note("read as undirected; --directed reads each pair as an arc");
        }
        Names ids = nodes.finish();
        return edges.build(new NamesWithAliases(Labels.orIds(lines, ids, labels), ids), Format.TGF);
    }
}
