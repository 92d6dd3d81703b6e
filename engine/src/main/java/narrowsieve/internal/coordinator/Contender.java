package narrowsieve.internal.coordinator;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.PartState;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Statistics;
import org.jspecify.annotations.Nullable;

/** One method's place in the rotation: its row, its state, and how it has fared. */
final class Contender {
    /** What the methods of one part have in common. */
    static final class Account {
        final int part;
        /** Those that have not retired. */
        final List<Contender> contenders = new ArrayList<>();

        long steps;
        /** The sum of their weights in the division of memory. */
        int weight;
        /** Whether the part has had enough steps to fill tables. */
        boolean isGrown;

        Account(int part) {
            this.part = part;
        }
    }

    final Account account;
    final MethodRow row;
    final Statistics.Line statistics;

    /** Null before its first turn. Only a turn in flight may use it. */
    @Nullable
    Subsolver solver;

    long heldBytes;

    /** The most hands that it has had since its set-up, and those that it could use now. */
    int hands = 1;

    int usefulHands = 1;
    Estimate estimate = Estimate.IDLE;
    boolean hasBeenVisited;
    boolean isRunning;
    boolean hasRetired;
    double secondsEarly;
    double share;
    long allowedSteps;
    long debt;

    private long steps;
    private long stepsAtSolution;
    private long stepsAtFinding;
    private double forecast = Double.POSITIVE_INFINITY;

    Contender(Account account, MethodRow row, Statistics.Line statistics) {
        this.account = account;
        this.row = row;
        this.statistics = statistics;
    }

    Estimate estimate(PartState state, MemoryLedger memory) {
        double rivalForecast = Double.POSITIVE_INFINITY;
        for (Contender other : account.contenders) {
            rivalForecast = other.equals(this) ? rivalForecast : Math.min(rivalForecast, other.forecast);
        }
        double wanted =
                row.shareAt(new TrackRecord(state, steps, stepsAtSolution, stepsAtFinding, forecast, rivalForecast));
        if (wanted == 0) {
            return Estimate.IDLE;
        }
        if (row.sieve != null && (solver != null || state.steps() >= row.delay)) {
            long started = System.nanoTime();
            Estimate planned = row.sieve.estimate(state);
            statistics.nanos += System.nanoTime() - started;
            return planned;
        }
        return solver == null && row.mustFit && !memory.fits(row.setUpBytes)
                ? new Estimate.Idle(row.noRoom())
                : new Estimate.Open(wanted, row.delay);
    }

    long steps() {
        return steps;
    }

    long setUpBytes() {
        return row.setUpBytes + (hands - 1) * row.helperBytes();
    }

    void record(Turn turn, long nanos) {
        steps += turn.steps();
        forecast = turn.forecast();
        statistics.addTurn(nanos);
        statistics.peakBytes = Math.max(statistics.peakBytes, setUpBytes() + turn.peakBytes());
    }

    void record(Finding finding, boolean isNews) {
        boolean solves = finding instanceof Finding.Solution || finding instanceof Finding.Listed;
        stepsAtSolution = solves ? steps : stepsAtSolution;
        stepsAtFinding = solves || isNews ? steps : stepsAtFinding;
        statistics.solutions += isNews && solves ? 1 : 0;
        statistics.bounds += isNews && !solves ? 1 : 0;
    }
}
