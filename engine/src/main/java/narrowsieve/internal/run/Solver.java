package narrowsieve.internal.run;

import narrowsieve.Method;

/** One question about one input. Holds no state of any run. */
public interface Solver {
    /** May throw {@link Stopped}. An optimisation catches it, and returns unknown with its best solution. */
    Verdict solve(Run run);

    SievePlan plan(Run run);

    /** Checks a witness against the whole input, sharing no code with what found it. */
    boolean accepts(int value, int[] witness);

    /** Whether a "yes" claims that its value is optimal. */
    boolean optimises();

    /** The question in a few words, such as "path -k 20". Checkpoints store it, so the wording is permanent. */
    String question();

    /** Names the input. Checkpoints store it, so what goes into it is permanent. */
    long inputFingerprint();

    /** Whether {@link Method#NARROW} and {@link Method#PLAIN} apply. */
    default boolean isAboutPaths() {
        return false;
    }
}
