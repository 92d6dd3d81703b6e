package narrowsieve.cli.pipeline;

import java.util.List;

/** The process's exit codes. */
public final class ExitCode {
    public static final int ANSWERED = 0;
    public static final int INTERNAL_FAULT = 1;
    public static final int BAD_USAGE = 2;
    public static final int GAVE_UP = 3;
    static final int YES = 10;
    static final int NO = 20;

    private static final List<Integer> BY_WEIGHT = List.of(ANSWERED, YES, NO, GAVE_UP, BAD_USAGE, INTERNAL_FAULT);

    private ExitCode() {}

    /** The code for several instances: trouble outweighs an answer, and a no outweighs a yes. */
    static int combine(int one, int other) {
        return BY_WEIGHT.indexOf(one) >= BY_WEIGHT.indexOf(other) ? one : other;
    }
}
