package narrowsieve.internal.path.model;

import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.search.SizeRange;
import org.jspecify.annotations.Nullable;

/** The rewrites of a path's fixed ends. */
enum EndRewrite implements Rewrite {
    /** A path that starts and stops at the same vertex has only that one. */
    EQUAL_ENDS {
        @Override
        public @Nullable List<Restatement> apply(RouteModel model) {
            int[] starts = model.starts();
            if (starts == null || starts.length != 1 || !Arrays.equals(starts, model.stops())) {
                return null;
            }
            return model.sizes().contains(1)
                    ? List.of(Restatement.of(model.withEnds(starts, null).withSizes(SizeRange.exactly(1))))
                    : List.of();
        }
    },

    /** If only the last end is fixed, every arc is turned round, so that it is the first. */
    TURN_ROUND {
        @Override
        public @Nullable List<Restatement> apply(RouteModel model) {
            if (model.starts() != null || model.stops() == null) {
                return null;
            }
            Adjacency reversed = model.graph().reversed();
            Gains gains = model.gains();
            RouteModel turned = model.on(reversed, gains == null ? null : gains.reversed(model.graph(), reversed));
            return List.of(new Restatement(turned.withEnds(model.stops(), null), 0, route -> {
                int[] forwards = new int[route.length];
                Arrays.setAll(forwards, i -> route[route.length - 1 - i]);
                return forwards;
            }));
        }
    };

    @Override
    public boolean keepsAllSolutions() {
        return true;
    }
}
