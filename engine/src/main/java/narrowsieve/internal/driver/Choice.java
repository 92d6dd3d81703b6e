package narrowsieve.internal.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SearchEntry;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.Stopped;
import narrowsieve.internal.run.Units;
import narrowsieve.simd.internal.Forms;
import org.jspecify.annotations.Nullable;

/** The candidate that is estimated to reach an error bound soonest, within the memory limit. */
public final class Choice<J extends Job> {
    /** The fields that every planner offers. */
    public static final List<Integer> FIELD_BITS = List.of(12, 11, 10, 9, 7);

    /** In place of a value that only a witness can tell, and that is left out when none is wanted. */
    public static final int SIZE_OF_WITNESS = -1;

    private static final double YEAR_SECONDS = 365.25 * 24 * 3600;
    private static final double LONG_JOB_SECONDS = 1.5;
    private static final double MAX_TRIALS = 1e18;

    /** An estimate is good to a factor of two, so a time limit rules a sieve out only beyond that. */
    private static final double TIME_LIMIT_SLACK = 4;

    private final Candidate<J> candidate;
    private final double rounds;
    private final long trials;
    private final Run run;

    private Choice(Candidate<J> candidate, double error, Run run) {
        this.candidate = candidate;
        this.run = run;
        rounds = candidate.rounds(error);
        trials = (long) Math.min(MAX_TRIALS, rounds * candidate.round());
    }

    /**
     * A candidate that the run's checkpoint has a record for is taken whatever it costs. A short job gets the same plan
     * on every machine. A long one gets the field that suits the vector width.
     */
    public static <J extends Job> Choice<J> among(List<Candidate<J>> candidates, double error, Run run) {
        List<Candidate<J>> recorded = recorded(candidates, error, run);
        if (!recorded.isEmpty()) {
            return new Choice<>(recorded.get(0), error, run);
        }
        Machine wide = Machine.reference(Speed.REFERENCE_LANES, run);
        Choice<J> choice = among(candidates, error, wide, run);
        Layout layout = Layout.fastest(choice.job(), choice.trials, wide);
        return layout == null
                        || layout.seconds() < LONG_JOB_SECONDS
                        || run.journal().plansForWideVectors()
                ? choice
                : among(candidates, error, Machine.reference(Speed.REFERENCE_LANES / 2, run), run);
    }

    private static <J extends Job> Choice<J> among(
            List<Candidate<J>> candidates, double error, Machine reference, Run run) {
        Choice<J> best = new Choice<>(candidates.get(0), error, run);
        double bestRank = Double.POSITIVE_INFINITY;
        boolean bestFits = false;
        for (Candidate<J> candidate : candidates) {
            Choice<J> choice = new Choice<>(candidate, error, run);
            J job = candidate.job();
            Layout layout = Layout.fastest(job, choice.trials + job.trialsForAWitness(), reference);
            boolean fits = layout != null && choice.isCountable();
            double rank = layout != null && fits ? layout.seconds() : choice.logarithmOfWork();
            if (fits != bestFits ? fits : rank < bestRank) {
                best = choice;
                bestRank = rank;
                bestFits = fits;
            }
        }
        return best;
    }

    /** The candidates that a resumed run's checkpoint knows: first those with sums or an answer, then those with steps. */
    public static <J extends Job> List<Candidate<J>> recorded(List<Candidate<J>> candidates, double error, Run run) {
        List<Candidate<J>> withResults = new ArrayList<>();
        List<Candidate<J>> withSteps = new ArrayList<>();
        for (Candidate<J> candidate : run.journal().isResumed() ? candidates : List.<Candidate<J>>of()) {
            if (new Choice<>(candidate, error, run).isCountable()) {
                SearchEntry entry = new SearchEntry(run.journal(), Driver.journalKey(candidate.job(), 0));
                if (entry.exists()) {
                    (entry.hasResults() ? withResults : withSteps).add(candidate);
                }
            }
        }
        withResults.addAll(withSteps);
        return withResults;
    }

    /** The choice for a question that is known to have a solution, where only the first success matters. */
    public static <J extends Job> Choice<J> toFindOne(List<Candidate<J>> candidates, Run run) {
        return among(candidates, Math.exp(-1), run);
    }

    public Candidate<J> candidate() {
        return candidate;
    }

    public J job() {
        return candidate.job();
    }

    /** Runs trials until one succeeds. Only for a question that is known to have a solution. */
    public Hit findOne() {
        Hit hit = Driver.run(job(), 0, Driver.UNTIL_HIT, candidate.sieve(), run);
        if (hit == null) {
            throw new Stopped("the trials ran out");
        }
        return hit;
    }

    /** Runs one trial. A hit proves that there is a solution, and a miss proves nothing. */
    public @Nullable Hit tryOnce() {
        return Driver.run(job(), 0, 1, candidate.sieve(), run);
    }

    public SievePlan plan(int value, Function<Hit, int[]> witness) {
        return new ChosenPlan(job(), estimate(), value, witness, run);
    }

    private boolean isCountable() {
        return job().labels() <= Forms.MAX_LABELS && rounds * candidate.round() <= MAX_TRIALS;
    }

    private double logarithmOfWork() {
        return job().labels() * Math.log(2) + Math.log(Math.min(rounds, Double.MAX_VALUE / 64) * candidate.round());
    }

    private SievePlan.Estimate estimate() {
        Machine machine = Machine.cold(run);
        Layout layout = Layout.fastest(job(), trials, machine);
        long bytes = layout == null ? Layout.leastBytes(job()) : layout.bytes();
        double seconds = layout == null
                ? trials * job().meanSubsets() / Speed.REFERENCE_LANES / machine.cores() / 1e9 * Speed.blockNanos(job())
                : layout.seconds();
        seconds = Math.min(Speed.TYPICAL_SLOWDOWN * seconds / machine.scheduledSpeedup(run), Double.MAX_VALUE);
        return new SievePlan.Estimate(
                candidate.sieve(),
                candidate.detail(),
                job().labels(),
                job().fieldBits(),
                trials,
                candidate.success() > 0 ? candidate.missAfter(rounds) : 1,
                bytes,
                seconds,
                obstacle(layout != null, bytes, seconds));
    }

    private @Nullable String obstacle(boolean fits, long bytes, double seconds) {
        String work = "the sieve is out of reach: it would sum over 2^" + job().labels() + " subsets";
        if (!isCountable() || seconds > YEAR_SECONDS) {
            return work
                    + (candidate.success() > 0
                            ? " and take " + Units.duration(seconds)
                            : ", and no field is large enough to bound its error");
        }
        if (!fits) {
            return "the sieve is out of reach: it needs " + Units.bytes(bytes) + " of memory, and may use "
                    + SieveMemory.describe(run);
        }
        // Even a "yes" takes a whole trial. With a checkpoint, part of one is still progress.
        if (!run.journal().isKept() && seconds / trials > TIME_LIMIT_SLACK * run.timeLimitSeconds() + 1) {
            return work + " and take " + Units.duration(seconds) + ", far beyond the time limit";
        }
        return null;
    }
}
