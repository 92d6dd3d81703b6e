package narrowsieve.internal.coordinator;

/** How a method uses memory beyond its set-up, and so how much of what is free it may take. */
public enum MemoryUse {
    /** It has no tables. */
    NONE(0),
    /** It remembers what it has room for, and only gets slower with less. */
    CACHE(1),
    /** It gives up when its tables do not fit. */
    TABLES(7);

    final int weight;

    MemoryUse(int weight) {
        this.weight = weight;
    }
}
