package narrowsieve.internal.coordinator;

import java.util.List;
import narrowsieve.internal.method.Finding;

/** Where a question states what its reductions found, and what they left. */
public interface Agenda {
    /** A lower score cannot change the answer any more. */
    long wanted();

    /** Whether what was reported answers the question. */
    boolean isSettled();

    /** Takes a solution or a bound for the whole input, in its own numbers. They count even if a limit follows. */
    void report(Finding finding, String method);

    /**
     * Hands over what is left, at most once. The parts need keep only one best solution, and only if it reaches {@link
     * #wanted}.
     *
     * @param offset joined to the parts' scores like one more part: under {@link Join#SUM} what the reductions took,
     *     under {@link Join#MIN} the best score that the rest of the input allows. {@link Join#MAX} ignores it.
     */
    void split(Join join, long offset, List<? extends Part> parts, Assembly assembly);

    /** Gives the reason for a "yes" that has no other. */
    default void explain(String reason) {}

    /** Hands over a single part, whose lifted witnesses are the whole's. */
    default void leave(Part part) {
        split(Join.MAX, 0, List.of(part), Assembly.FIRST);
    }
}
