package narrowsieve.internal.path.model;

/** The numbers of vertices that a solution may have, with both ends included. */
public record SizeRange(int least, int most) {
    public static final int NO_LIMIT = Integer.MAX_VALUE;
    public static final SizeRange ALL = new SizeRange(1, NO_LIMIT);

    public static SizeRange exactly(int size) {
        return new SizeRange(size, size);
    }

    /** The sizes of solutions that have so many more vertices. */
    public SizeRange plus(int added) {
        return new SizeRange(
                (int) Math.min(NO_LIMIT, (long) least + added), (int) Math.min(NO_LIMIT, (long) most + added));
    }

    public boolean isExact() {
        return least == most;
    }

    public boolean isAll() {
        return least <= 1 && most == NO_LIMIT;
    }

    public boolean contains(int size) {
        return least <= size && size <= most;
    }
}
