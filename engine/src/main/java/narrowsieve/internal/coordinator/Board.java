package narrowsieve.internal.coordinator;

import java.util.List;
import java.util.Map;

/** What {@link TurnScheduler} works for: the parts, and the place where findings go. Only the calling thread uses it. */
interface Board {
    int partCount();

    List<Subsolver> subsolvers(int part);

    boolean isSettled();

    /** Whether a part's methods still have work. A closed part never opens again. */
    boolean isOpen(int part);

    /** Whether a method of an open part may have a turn. */
    default boolean admits(Subsolver subsolver) {
        return true;
    }

    PartState state(int part, long steps, long memoryBytes, Map<Class<?>, Object> hints);

    void learn(int part, Finding finding, Subsolver source);
}
