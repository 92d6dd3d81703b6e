package narrowsieve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import narrowsieve.internal.color.solver.ColorQuestion;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.graph.Multigraph;

/** The colourings of a graph's edges. */
final class ColorSubject<V> extends Subject<List<ColoredEdge<V>>> {
    static final int FEWEST = -1;

    private final Graph<V> graph;
    private final Multigraph edges;
    private final int colors;

    ColorSubject(Graph<V> graph, int colors) {
        this.graph = graph;
        this.colors = colors;
        edges = graph.edges();
    }

    @Override
    Question question() {
        return colors == FEWEST ? ColorQuestion.fewest(edges) : ColorQuestion.deciding(edges, colors);
    }

    @Override
    List<ColoredEdge<V>> translate(int[] witness) {
        List<ColoredEdge<V>> colored = new ArrayList<>(witness.length);
        for (int edge = 0; edge < witness.length; edge++) {
            int first = graph.firstSide(edge);
            colored.add(new ColoredEdge<>(
                    graph.vertices().get(edges.endOf(edge, first)),
                    graph.vertices().get(edges.endOf(edge, 1 - first)),
                    witness[edge] + 1));
        }
        return Collections.unmodifiableList(colored);
    }

    @Override
    int[] indices(int[] witness) {
        return graph.placesOf(edges);
    }
}
