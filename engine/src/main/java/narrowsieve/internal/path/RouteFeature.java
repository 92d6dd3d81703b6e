package narrowsieve.internal.path;

/** What a task can ask of a method. A method is given only the tasks whose features it has declared. */
public enum RouteFeature {
    PATH,
    /** With or without one vertex that it must pass. */
    CYCLE,
    DIRECTIONS,
    FIRST_END,
    LAST_END,
    EXACT_SIZE,
    OPEN_SIZE,
    GAINS
}
