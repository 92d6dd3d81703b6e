package narrowsieve.internal.run;

/** What is asked about a task's solutions. */
public enum Purpose {
    BEST,
    COUNT,
    LIST
}
