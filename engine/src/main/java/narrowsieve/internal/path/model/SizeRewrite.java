package narrowsieve.internal.path.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rewrites of a model's sizes. Where one drops the least size, the question's target or floor still holds it. */
enum SizeRewrite implements Rewrite {
    /** A path with a free end holds one of every smaller size, so without gains a longer one can be cut to fit. */
    LONGER_WILL_DO {
        @Override
        public boolean keepsAllSolutions() {
            return false;
        }

        @Override
        public @Nullable List<Restatement> apply(RouteModel model) {
            int most = model.sizes().most();
            if (model.cycle()
                    || model.gains() != null
                    || model.stops() != null
                    || most == SizeRange.NO_LIMIT
                    || model.sizes().least() == model.graph().vertexCount()) {
                return null;
            }
            return List.of(new Restatement(
                    model.withSizes(SizeRange.ALL), 0, route -> Arrays.copyOf(route, Math.min(most, route.length))));
        }
    };

    @Override
    public boolean keepsAllSolutions() {
        return true;
    }
}
