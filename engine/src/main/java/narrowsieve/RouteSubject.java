package narrowsieve;

import java.util.List;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.graph.GivenEdges;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.model.RequiredBonus;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.path.solver.RouteQuestion;
import narrowsieve.internal.search.SizeRange;
import narrowsieve.internal.weights.GraphWeights;
import narrowsieve.internal.weights.Weighing;
import org.jspecify.annotations.Nullable;

/** The paths or cycles of a graph. */
final class RouteSubject<V> extends Subject<List<V>> {
    private final Graph<V> graph;
    private final RouteModel model;

    private final GivenEdges given;

    RouteSubject(Graph<V> graph, RouteModel model, GivenEdges given) {
        this.graph = graph;
        this.model = model;
        this.given = given;
    }

    @Override
    Question question() {
        return RouteQuestion.of(model);
    }

    @Override
    List<V> translate(int[] witness) {
        return Numbering.select(graph.vertices(), witness);
    }

    @Override
    int[] indices(int[] witness) {
        return given.placesOf(GivenEdges.along(witness, model.cycle()), false);
    }

    @Override
    Question indifferent() {
        return model.required().length > 0
                ? RouteQuestion.shortEnough(model)
                : RouteQuestion.of(model.withGains(Gains.onEachVertex(model.graph(), 0)));
    }

    @Override
    long leastScore() {
        return 1;
    }

    @Override
    Subject<List<V>> within(SizeRange sizes, boolean anyOfThem) {
        RouteModel aimed = anyOfThem ? model.withAim(RouteModel.Aim.ANY_SIZE) : model;
        return new RouteSubject<>(graph, aimed.withSizes(model.sizes().and(sizes)), given);
    }

    @Override
    boolean prefersFewer() {
        return model.aim() == RouteModel.Aim.SHORTEST;
    }

    @Override
    Weighed<List<V>> weighed(Weighing weighing) {
        int mostEdges = Math.min(model.sizes().most(), model.graph().vertexCount());
        GraphWeights weights = graph.weights(weighing, mostEdges, RequiredBonus.growth(model));
        return new Weighed<>(
                new RouteSubject<>(graph, model, graph.givenEdges(weighing)),
                weights.weights(),
                (sized, gains, extreme) -> {
                    RouteModel weighted = ((RouteSubject<V>) sized).model.withGains(weights.gains(gains));
                    return RouteQuestion.of(
                            extreme == null ? weighted : weighted.withSizes(SizeRange.exactly(extreme.length)));
                },
                route -> weights.items(route, GivenEdges.along(route, model.cycle()), false));
    }

    @Override
    @Nullable
    String whyNoSieve() {
        if (model.required().length == 0) {
            return null;
        }
        return model.cycle() ? "require more than one vertex of a cycle" : "require a vertex inside a path";
    }
}
