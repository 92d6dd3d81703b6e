package narrowsieve.cli.pipeline;

/** What the notes say about a file's weights. */
public final class InputWeights {
    /** Ends the note about repeats. */
    public static final String BEST_COUNTS = "; of each, the best weight counts";

    private InputWeights() {}
}
