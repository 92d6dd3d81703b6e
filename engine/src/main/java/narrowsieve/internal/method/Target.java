package narrowsieve.internal.method;

/** What a question asks for: a score of at least {@code least}, and as high as possible up to {@code enough}. */
public record Target(long least, long enough) {
    public static final Target OPTIMUM = new Target(Scores.ANY, Scores.UNBOUNDED);

    /** A yes-or-no question. */
    public static Target atLeast(long score) {
        return new Target(score, score);
    }

    public boolean optimises() {
        return least < enough;
    }
}
