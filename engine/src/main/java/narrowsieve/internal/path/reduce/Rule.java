package narrowsieve.internal.path.reduce;

import java.util.List;

/**
 * The reductions. What each drops follows from its definition, and checkpoints of version 1 rely on that. So a stronger
 * reduction is a new rule, to be added to {@link #USUAL}.
 */
public enum Rule {
    /** Drops nothing, but finds a divisor of all cycles' sizes. */
    PERIOD(true),
    /** Drops the vertices that are too far from the fixed ones. */
    NEAR_ENDS(true),
    /** Drops the blocks that do not lie between two fixed ends. */
    BLOCKS_BETWEEN_ENDS(true),
    /** Drops the vertices whose chains of strong components are all too small. */
    HEAVY_CHAINS(true),
    /** Drops the surplus among vertices with the same neighbours. That keeps only one solution of each size. */
    TWINS(false),
    /** Drops the components whose {@link PathBounds} are too low. */
    LARGE_COMPONENTS(true);

    /** The rules that a run applies, in their order. */
    public static final List<Rule> USUAL =
            List.of(PERIOD, NEAR_ENDS, BLOCKS_BETWEEN_ENDS, HEAVY_CHAINS, TWINS, LARGE_COMPONENTS);

    /** Those for a question with constraints that the rules do not see. */
    public static final List<Rule> KEEPING_ALL =
            List.of(PERIOD, NEAR_ENDS, BLOCKS_BETWEEN_ENDS, HEAVY_CHAINS, LARGE_COMPONENTS);

    /** Gains, counts and lists get only the rules that do. */
    final boolean keepsAllSolutions;

    Rule(boolean keepsAllSolutions) {
        this.keepsAllSolutions = keepsAllSolutions;
    }
}
