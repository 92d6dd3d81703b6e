package narrowsieve.internal.path.model;

import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.search.SizeRange;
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
                    || model.required().length > 0
                    || most == SizeRange.NO_LIMIT
                    || model.sizes().least() == model.graph().vertexCount()) {
                return null;
            }
            return List.of(new Restatement(
                    model.withSizes(SizeRange.ALL), 0, route -> Arrays.copyOf(route, Math.min(most, route.length))));
        }
    },

    /** Where no step gains anything, a path with a free end is no worse for being cut to the least size. */
    LEAST_WILL_DO {
        @Override
        public boolean keepsAllSolutions() {
            return false;
        }

        @Override
        public @Nullable List<Restatement> apply(RouteModel model) {
            SizeRange sizes = model.sizes();
            return model.gains() == null
                            || model.isTiedDown()
                            || model.stops() != null
                            || sizes.least() == 1
                            || !model.relaxed().gainsNothing()
                    ? null
                    : List.of(Restatement.of(model.withSizes(SizeRange.exactly(sizes.least()))));
        }
    },

    /**
     * A range that leaves out no large size is as good as none, unless it must keep small solutions from winning by
     * their gains.
     */
    OPEN_RANGE {
        @Override
        public @Nullable List<Restatement> apply(RouteModel model) {
            SizeRange sizes = model.sizes();
            boolean isOpen = sizes.most() >= model.graph().vertexCount()
                    && (model.gains() == null || sizes.least() <= model.smallestSize());
            return isOpen && !model.hasPlainSizes() ? List.of(Restatement.of(model.withSizes(SizeRange.ALL))) : null;
        }
    },

    /** Any other range is one model for each size. */
    EACH_SIZE {
        @Override
        public @Nullable List<Restatement> apply(RouteModel model) {
            return model.hasPlainSizes() ? null : Restatement.of(model).bySize();
        }
    };

    @Override
    public boolean keepsAllSolutions() {
        return true;
    }
}
