package narrowsieve.internal.coordinator;

import java.nio.IntBuffer;
import java.util.stream.IntStream;
import narrowsieve.Answer;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.Journal;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A checkpoint's record of a settled question, so that it answers at once whichever method settled it.
 *
 * <p>The entry's two numbers are the risk's bits and the bound. Its array has the score in two halves, and then the
 * method, the reason and the witness, each as a length and that many values. A length of -1 means absent.
 */
final class StoredOutcome {
    private final Run run;
    private final long key;

    StoredOutcome(Question question, Run run) {
        this.run = run;
        key = key("outcome", question, run);
    }

    /** Names one kind of entry about a question. */
    static long key(String kind, Question question, Run run) {
        return run.journal().isKept()
                ? new Fingerprint()
                        .add(kind)
                        .add(question.wording())
                        .add(question.inputFingerprint())
                        .value()
                : 0;
    }

    /** The stored outcome, unless this run asks for more: a smaller error, or a witness that was left out. */
    @Nullable
    Outcome read() {
        Journal.Progress entry = run.journal().progress(key);
        if (entry == null) {
            return null;
        }
        double risk = Double.longBitsToDouble(entry.trial());
        IntBuffer values = IntBuffer.wrap(entry.nonzeroSums());
        long score = (long) values.get() << Integer.SIZE | Integer.toUnsignedLong(values.get());
        String method = String.valueOf(text(next(values)));
        String reason = text(next(values));
        int[] witness = next(values);
        boolean yes = score != Scores.NONE;
        if (risk > run.options().error()
                || (yes && witness == null && run.options().witness())) {
            return null;
        }
        Finding.Solution solution = yes ? new Finding.Solution(score, witness) : null;
        return new Outcome(yes ? Answer.YES : Answer.NO, solution, entry.subsets(), risk, method, reason);
    }

    void write(Outcome outcome) {
        if (!run.journal().isKept()) {
            return;
        }
        Finding.Solution solution = outcome.solution();
        long score = solution == null ? Scores.NONE : solution.score();
        String reason = outcome.reason();
        IntStream.Builder values =
                IntStream.builder().add((int) (score >> Integer.SIZE)).add((int) score);
        append(values, outcome.method().codePoints().toArray());
        append(values, reason == null ? null : reason.codePoints().toArray());
        append(values, solution == null ? null : solution.witness());
        long riskBits = Double.doubleToLongBits(outcome.risk());
        run.journal()
                .put(
                        key,
                        new Journal.Progress(
                                riskBits, outcome.bound(), values.build().toArray()));
    }

    private static void append(IntStream.Builder values, int @Nullable [] array) {
        values.add(array == null ? -1 : array.length);
        if (array != null) {
            IntStream.of(array).forEach(values);
        }
    }

    private static int @Nullable [] next(IntBuffer values) {
        int length = values.get();
        if (length < 0) {
            return null;
        }
        int[] array = new int[length];
        values.get(array);
        return array;
    }

    private static @Nullable String text(int @Nullable [] codePoints) {
        return codePoints == null ? null : new String(codePoints, 0, codePoints.length);
    }
}
