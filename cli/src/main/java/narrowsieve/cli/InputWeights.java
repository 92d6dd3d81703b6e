package narrowsieve.cli;

/** What the notes say about a file's weights. */
final class InputWeights {
    /** Ends the note about repeats. */
    static final String BEST_COUNTS = "; of each, the best weight counts";

    private InputWeights() {}
}
