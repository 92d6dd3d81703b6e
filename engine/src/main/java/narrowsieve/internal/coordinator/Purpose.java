package narrowsieve.internal.coordinator;

/** What is asked about a task's solutions. */
public enum Purpose {
    BEST,
    COUNT,
    LIST
}
