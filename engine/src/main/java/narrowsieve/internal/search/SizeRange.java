package narrowsieve.internal.search;

/** The numbers of vertices or sets that a solution may have, with both ends included. It is empty if they cross. */
public record SizeRange(int least, int most) {
    public static final int NO_LIMIT = Integer.MAX_VALUE;

    /** All sizes of paths and cycles. A packing may also be empty. */
    public static final SizeRange ALL = new SizeRange(1, NO_LIMIT);

    public static SizeRange exactly(int size) {
        return new SizeRange(size, size);
    }

    /** The sizes of solutions that have so many more vertices. */
    public SizeRange plus(int added) {
        return new SizeRange(
                (int) Math.min(NO_LIMIT, (long) least + added), (int) Math.min(NO_LIMIT, (long) most + added));
    }

    /** The sizes that are in both ranges. */
    public SizeRange and(SizeRange other) {
        return new SizeRange(Math.max(least, other.least), Math.min(most, other.most));
    }

    public boolean isEmpty() {
        return least > most;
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

    /** As the command line writes it. Checkpoints store this. */
    public String wording() {
        return least + (isExact() ? "" : most == NO_LIMIT ? ".." : ".." + most);
    }
}
