package narrowsieve.internal.path.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Closure;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.search.SizeRange;
import org.jspecify.annotations.Nullable;

/**
 * The rewrites of sets of ends. A set of first vertices becomes one added vertex with an arc to each, the source, and a
 * set of last ones becomes a sink.
 */
enum EndSetRewrite implements Rewrite {
    /** An undirected path that fits in both directions is then there twice. */
    SOURCE_AND_SINK {
        @Override
        public boolean keepsAllSolutions() {
            return false;
        }

        @Override
        public @Nullable List<Restatement> apply(RouteModel model) {
            return model.hasPlainEnds() ? null : List.of(withTerminals(model));
        }
    },

    /**
     * The same, but the paths that have both ends in both sets are first set apart. Those on two or more vertices become
     * cycles, which have no direction to tell apart.
     */
    EACH_PATH_ONCE {
        @Override
        public boolean keepsAllSolutions() {
            return true;
        }

        @Override
        public @Nullable List<Restatement> apply(RouteModel model) {
            if (model.hasPlainEnds()) {
                return null;
            }
            int[] both = vertices(model, v -> model.mayStart(v) && model.mayStop(v));
            if (model.graph().directed() || both.length < 2) {
                return List.of(withTerminals(model));
            }
            int[] onlyStarts = vertices(model, v -> model.mayStart(v) && !model.mayStop(v));
            int[] onlyStops = vertices(model, v -> !model.mayStart(v) && model.mayStop(v));
            List<Restatement> cases = new ArrayList<>();
            if (onlyStarts.length > 0) {
                cases.add(withTerminals(model.withEnds(onlyStarts, model.stops())));
            }
            if (onlyStops.length > 0) {
                cases.add(withTerminals(model.withEnds(both, onlyStops)));
            }
            if (model.sizes().contains(1)) {
                cases.add(withTerminals(model.withEnds(both, both).withSizes(SizeRange.exactly(1))));
            }
            if (model.sizes().most() > 1) {
                cases.add(closed(model, both));
            }
            return cases;
        }
    };

    private static int[] vertices(RouteModel model, IntPredicate wanted) {
        return IntStream.range(0, model.graph().vertexCount()).filter(wanted).toArray();
    }

    private static Restatement withTerminals(RouteModel model) {
        int n = model.graph().vertexCount();
        int[] starts = model.starts();
        int[] stops = model.stops();
        SizeRange sizes = model.sizes();
        // Beside a free end, the added vertex alone would be a path. Under gains, no floor rules that out.
        boolean closesBoth = model.gains() != null && sizes.least() == 1 && sizes.most() >= n;
        int sources = (starts == null ? closesBoth : starts.length > 1) ? 1 : 0;
        int sinks = (stops == null ? closesBoth : stops.length > 1) ? 1 : 0;
        IntStream.Builder ends = IntStream.builder();
        for (int v = 0; v < n; v++) {
            if (sources > 0 && model.mayStart(v)) {
                ends.add(n).add(v);
            }
            if (sinks > 0 && model.mayStop(v)) {
                ends.add(v).add(n + sources);
            }
        }
        int added = sources + sinks;
        RouteModel larger = enlarged(
                        model,
                        added,
                        IntStream.concat(IntStream.of(model.graph().edgeEnds()), ends.build())
                                .toArray())
                .withEnds(sources > 0 ? new int[] {n} : starts, sinks > 0 ? new int[] {n + sources} : stops);
        SizeRange grown = sizes.plus(added);
        boolean hasNoShortCut =
                larger.starts() != null && larger.stops() != null && sizes.least() == 1 && !sizes.isExact();
        return new Restatement(
                larger.withSizes(hasNoShortCut ? new SizeRange(1, grown.most()) : grown),
                added,
                route -> Arrays.copyOfRange(route, sources, route.length - sinks));
    }

    private static Restatement closed(RouteModel model, int[] ends) {
        Closure closure = new Closure(model.graph(), ends, ends);
        RouteModel larger = enlarged(model, 1, closure.edgeEnds());
        SizeRange sizes =
                new SizeRange(Math.max(2, model.sizes().least()), model.sizes().most()).plus(1);
        int[] through = IntStream.concat(IntStream.of(closure.apex()), IntStream.of(model.through()))
                .toArray();
        return new Restatement(
                new RouteModel(
                        larger.graph(), true, null, null, through, model.avoided(), sizes, model.aim(), larger.gains()),
                1,
                tour -> closure.open(tour, tour.length, true));
    }

    private static RouteModel enlarged(RouteModel model, int added, int[] edgeEnds) {
        Adjacency graph = model.graph();
        Adjacency larger = Adjacency.of(graph.vertexCount() + added, edgeEnds, graph.directed());
        Gains gains = model.gains();
        return model.on(larger, gains == null ? null : gains.extended(graph, larger));
    }
}
