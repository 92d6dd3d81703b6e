package narrowsieve.internal.run;

import narrowsieve.Answer;
import org.jspecify.annotations.Nullable;

/**
 * A sieve's answer to one yes-or-no question.
 *
 * @param value the size that was asked about, or -1 for a no
 * @param witness a path's vertices, the chosen sets' indices, or each edge's colour counted from 0
 * @param risk the chance that the sieve could have missed a solution. A "yes" has one too, since an optimisation must add
 *     up every chance it took of stopping early.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record SieveVerdict(
        Answer answer,
        int value,
        int @Nullable [] witness,
        double risk,
        String method,
        @Nullable String reason) {

    public static SieveVerdict yes(int value, int @Nullable [] witness, String method) {
        return new SieveVerdict(Answer.YES, value, witness, 0, method, null);
    }

    public static SieveVerdict no(String method, @Nullable String reason) {
        return new SieveVerdict(Answer.NO, -1, null, 0, method, reason);
    }

    public SieveVerdict withRisk(double newRisk) {
        return new SieveVerdict(answer, value, witness, newRisk, method, reason);
    }

    public SieveVerdict withReason(@Nullable String newReason) {
        return new SieveVerdict(answer, value, witness, risk, method, newReason);
    }
}
