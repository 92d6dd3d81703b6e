package narrowsieve.internal.small;

/**
 * The question that every graph of a batch is asked.
 *
 * @param size the vertices of a path or cycle, or the most colours; or {@link #ALL_VERTICES} or {@link #BEST}
 */
public record SmallQuestion(Kind kind, int size) {
    public static final int ALL_VERTICES = Integer.MIN_VALUE;
    public static final int BEST = Integer.MIN_VALUE + 1;

    public enum Kind {
        PATH,
        CYCLE,
        COLORING
    }

    public boolean optimises() {
        return size == BEST;
    }

    boolean isCycle() {
        return kind == Kind.CYCLE;
    }

    /** The fewest vertices that a solution in this graph can have. If that is over {@link #most}, there is none. */
    int least(int vertices, boolean directed) {
        int smallest = !isCycle() ? 1 : directed ? 2 : 3;
        return optimises() ? smallest : Math.max(smallest, size == ALL_VERTICES ? vertices : size);
    }

    int most(int vertices) {
        return size < 0 ? vertices : Math.min(size, vertices);
    }
}
