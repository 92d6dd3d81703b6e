package narrowsieve.internal.driver;

/** The subsets from {@code from} up to {@code to} of one trial: the unit of work. */
record Piece(long trial, long from, long to) {}
