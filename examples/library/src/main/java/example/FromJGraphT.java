package example;

import java.time.Duration;
import java.util.List;
import narrowsieve.Graph;
import narrowsieve.Options;
import narrowsieve.Result;
import narrowsieve.Routes;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** A JGraphT graph goes in, and a path of its own vertices comes out. */
public final class FromJGraphT {
    record Town(String name) {}

    private FromJGraphT() {}

    public static void main(String[] arguments) {
        Town bath = new Town("Bath");
        Town derby = new Town("Derby");
        Town leeds = new Town("Leeds");
        Town york = new Town("York");
        org.jgrapht.Graph<Town, DefaultEdge> roads = SimpleGraph.<Town, DefaultEdge>createBuilder(DefaultEdge.class)
                .addEdgeChain(bath, derby, leeds, york, derby)
                .build();

        Graph.Builder<Town> builder = Graph.undirected();
        roads.vertexSet().forEach(builder::addVertex);
        roads.edgeSet().forEach(road -> builder.addEdge(roads.getEdgeSource(road), roads.getEdgeTarget(road)));

        Options options = Options.defaults().withTimeout(Duration.ofSeconds(10));
        Routes<Town> routes = Routes.paths(builder.build()).from(List.of(bath)).to(List.of(york));
        Result<List<Town>> result = routes.through(List.of(leeds)).shortest().solve(options);
        result.witness().ifPresent(System.out::println);
    }
}
