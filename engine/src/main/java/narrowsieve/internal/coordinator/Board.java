package narrowsieve.internal.coordinator;

import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.PartState;

/** What {@link TurnScheduler} works for: the parts, and the place where findings go. Only the calling thread uses it. */
interface Board {
    int partCount();

    Part part(int part);

    boolean isSettled();

    /** Whether a part's methods still have work. A closed part never opens again. */
    boolean isOpen(int part);

    /** Whether a method of an open part may have a turn. */
    default boolean admits(MethodRow method) {
        return true;
    }

    PartState state(int part, long steps, long memoryBytes);

    /** Takes a finding, to be credited to a name, and says whether it was news. */
    boolean learn(int part, Finding finding, MethodRow source, String name);
}
