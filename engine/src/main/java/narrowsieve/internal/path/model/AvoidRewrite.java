package narrowsieve.internal.path.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Gains;
import org.jspecify.annotations.Nullable;

/** Deletes the avoided vertices, from a model that has no {@link RouteModel#contradiction}. */
final class AvoidRewrite implements Rewrite {
    @Override
    public boolean keepsAllSolutions() {
        return true;
    }

    @Override
    public @Nullable List<Restatement> apply(RouteModel model) {
        if (model.avoided().length == 0) {
            return null;
        }
        Adjacency graph = model.graph();
        int[] kept = IntStream.range(0, graph.vertexCount())
                .filter(v -> !model.avoids(v))
                .toArray();
        Adjacency rest = graph.induced(kept);
        Gains gains = model.gains();
        int[] starts = model.starts();
        int[] stops = model.stops();
        RouteModel smaller = model.on(rest, gains == null ? null : gains.restricted(graph, rest, kept))
                .withEnds(starts == null ? null : among(kept, starts), stops == null ? null : among(kept, stops))
                .withThrough(among(kept, model.through()))
                .withAvoided(new int[0]);
        return List.of(new Restatement(
                smaller, 0, route -> IntStream.of(route).map(v -> kept[v]).toArray()));
    }

    private static int[] among(int[] kept, int[] vertices) {
        return IntStream.of(vertices)
                .map(v -> Arrays.binarySearch(kept, v))
                .filter(v -> v >= 0)
                .toArray();
    }
}
