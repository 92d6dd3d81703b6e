package narrowsieve.internal.path.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a model into simpler ones, whose solutions stand for its own. */
interface Rewrite {
    /**
     * Whether each solution is then there exactly once, as counts and lists need. Otherwise only a best one is sure to be
     * there.
     */
    boolean keepsAllSolutions();

    /** Null if it does not apply. An empty list means that there is no solution. */
    @Nullable
    List<Restatement> apply(RouteModel model);
}
