package narrowsieve.internal.run;

import narrowsieve.Answer;
import org.jspecify.annotations.Nullable;

/**
 * A solver's finding, in numbers rather than the caller's objects.
 *
 * @param value the solution's size, or -1 when there is none
 * @param witness a path's vertices, the chosen sets' indices, or each edge's colour counted from 0
 * @param risk the chance that the sieves behind this finding could have missed a solution. A sieve's "yes" has one too,
 *     since an optimisation must add up every chance it took of stopping early.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Verdict(
        Answer answer,
        int value,
        int @Nullable [] witness,
        double risk,
        String method,
        @Nullable String reason) {
    public static final String REDUCTION = "reduction";
    public static final String SEARCH = "search";

    public static Verdict yes(int value, int @Nullable [] witness, String method) {
        return new Verdict(Answer.YES, value, witness, 0, method, null);
    }

    public static Verdict no(String method, @Nullable String reason) {
        return new Verdict(Answer.NO, -1, null, 0, method, reason);
    }

    public static Verdict unknown(String method, String reason) {
        return new Verdict(Answer.UNKNOWN, -1, null, 0, method, reason);
    }

    public boolean hasValue() {
        return value >= 0;
    }

    public Verdict withSolution(int newValue, int @Nullable [] newWitness) {
        return new Verdict(answer, newValue, newWitness, risk, method, reason);
    }

    public Verdict withRisk(double newRisk) {
        return new Verdict(answer, value, witness, newRisk, method, reason);
    }

    public Verdict withReason(@Nullable String newReason) {
        return new Verdict(answer, value, witness, risk, method, newReason);
    }
}
