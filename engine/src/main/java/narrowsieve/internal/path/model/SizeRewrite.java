package narrowsieve.internal.path.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
                    && (model.gains() == null
                            || sizes.least() <= model.relaxed().smallestSize());
            return isOpen && !model.isPlain() ? List.of(Restatement.of(model.withSizes(SizeRange.ALL))) : null;
        }
    },

    /** Any other range is one model for each size, with the most promising first. */
    EACH_SIZE {
        @Override
        public @Nullable List<Restatement> apply(RouteModel model) {
            if (model.isPlain()) {
                return null;
            }
            int least = Math.max(model.sizes().least(), model.relaxed().smallestSize());
            int most = Math.min(model.sizes().most(), model.graph().vertexCount());
            boolean descends = model.longest() && model.gains() == null;
            return IntStream.rangeClosed(0, most - least)
                    .mapToObj(i -> Restatement.of(model.withSizes(SizeRange.exactly(descends ? most - i : least + i))))
                    .toList();
        }
    };

    @Override
    public boolean keepsAllSolutions() {
        return true;
    }
}
