package narrowsieve.internal.coordinator;

import java.util.List;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Target;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import org.jspecify.annotations.Nullable;

/** One question about one input. It holds no state of any run. */
public interface Question {
    Target target();

    /**
     * A question to solve first, if there is one that is likely to be much easier. It has all the solutions of this one, and
     * if this one optimises, gives them the same scores. Its best solution often is one of this question too.
     */
    default @Nullable Question relaxation() {
        return null;
    }

    /**
     * Runs the reductions that the run's method allows, and hands the rest over. It should first report a trivial bound
     * and any cheap solution, since it may be stopped.
     */
    void pose(Agenda agenda, Run run);

    /**
     * The parts in which to count or to list the solutions with a score of at least {@code floor}. Each of those lies in
     * exactly one part, and is lifted from there into the input's own numbers. This is asked only once some solution is
     * known. The floor is mostly the optimum, but may be any score, and may rise while a part is listed.
     */
    List<? extends Part> partsToEnumerate(Purpose purpose, long floor, Run run);

    /** The sieve that would be asked first. */
    SievePlan plan(Run run);

    /**
     * Checks a witness against the whole input, sharing no code with what found it. A listing calls it for each
     * solution.
     *
     * @return its score, or {@link Scores#NONE} if it is no solution
     */
    long score(int[] witness);

    /** One form for all the ways to write a solution. It is needed only if there are several methods that list. */
    default int[] canonical(int[] witness) {
        return witness;
    }

    /** A solution's number of vertices, sets or colours, or -1 if only the missing witness could tell. */
    int size(long score, int @Nullable [] witness);

    /** The question in a few words, such as "path -k 20", leaving out weights. Checkpoints store it, so it is permanent. */
    String wording();

    /** Names the input, with any gains. Checkpoints store it, so what goes into it is permanent. */
    long inputFingerprint();
}
