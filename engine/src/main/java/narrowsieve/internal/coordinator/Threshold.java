package narrowsieve.internal.coordinator;

import java.util.List;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import org.jspecify.annotations.Nullable;

/** Asks for any solution of another question that has at least some score. */
public record Threshold(Question question, long least) implements Question {
    @Override
    public Target target() {
        return Target.atLeast(least);
    }

    @Override
    public @Nullable Question relaxation() {
        Question relaxed = question.relaxation();
        return relaxed == null ? null : new Threshold(relaxed, least);
    }

    @Override
    public void pose(Agenda agenda, Run run) {
        question.pose(agenda, run);
    }

    @Override
    public List<? extends Part> partsToEnumerate(Purpose purpose, long floor, Run run) {
        return question.partsToEnumerate(purpose, floor, run);
    }

    @Override
    public SievePlan plan(Run run) {
        return question.plan(run);
    }

    @Override
    public long score(int[] witness) {
        return question.score(witness);
    }

    @Override
    public int size(long score, int @Nullable [] witness) {
        return question.size(score, witness);
    }

    @Override
    public String wording() {
        return question.wording() + " from " + least;
    }

    @Override
    public long inputFingerprint() {
        return question.inputFingerprint();
    }
}
