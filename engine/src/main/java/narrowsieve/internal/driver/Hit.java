package narrowsieve.internal.driver;

/** The first nonzero sum of the first trial that has one. It proves that a solution exists. */
public record Hit(long trial, int output, int value) {}
