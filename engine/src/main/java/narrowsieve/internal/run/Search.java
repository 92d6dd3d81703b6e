package narrowsieve.internal.run;

import org.jspecify.annotations.Nullable;

/** A complete search for one yes-or-no question. Given an endless budget, it answers. */
@FunctionalInterface
public interface Search {
    /**
     * Searches until the budget ends. It may be called again with a new budget, and should then carry on.
     *
     * @return yes with a witness, a proved no, or null if the budget ended first
     */
    @Nullable
    Verdict resume(Budget budget);
}
