package example;

import java.util.List;
import narrowsieve.Graph;
import narrowsieve.Result;
import narrowsieve.Routes;

/** The README's example: the longest path from a vertex. */
public final class Longest {
    private Longest() {}

    public static void main(String[] arguments) {
        Graph.Builder<String> graph = Graph.undirected();
        graph.addEdge("a", "b").addEdge("b", "c").addEdge("b", "d").addEdge("d", "e");
        Routes<String> paths = Routes.paths(graph.build()).from(List.of("a"));
        Result<List<String>> result = paths.longest().solve();
        result.witness().ifPresent(System.out::println); // [a, b, d, e]
    }
}
