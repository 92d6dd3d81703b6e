package narrowsieve.internal.method;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Hands;
import org.jspecify.annotations.Nullable;

/** One turn of one method: its budget, and what it reports. For use by one thread at a time. */
public final class Turn {
    private final PartState state;
    private final Budget budget;
    private final Hands hands;
    private final List<Finding> findings = new ArrayList<>();
    private int usefulHands = 1;
    private long wanted;
    private long bound = Scores.UNBOUNDED;
    private boolean ended;
    private boolean retired;
    private @Nullable String obstacle;
    private @Nullable String creditedName;
    private long tableBytes;
    private long peakBytes;
    private double forecast = Double.POSITIVE_INFINITY;

    public Turn(PartState state, Budget budget) {
        this(state, budget, 1);
    }

    /** Each hand may spend the budget. */
    public Turn(PartState state, Budget budget, int hands) {
        this.hands = new Hands(budget, hands);
        this.state = state;
        this.budget = budget;
        wanted = state.wanted();
    }

    public PartState state() {
        return state;
    }

    public Budget budget() {
        return budget;
    }

    public Hands hands() {
        return hands;
    }

    /** States how many hands the method could keep busy in its next turn. One that does not say gets one. */
    public void couldUse(int useful) {
        usefulHands = useful;
    }

    public int usefulHands() {
        return usefulHands;
    }

    /** The steps of all hands together. */
    public long steps() {
        return budget.spent() + hands.helped();
    }

    /** A turn for one of several workers, with what this one knows by now. */
    Turn forWorker(Budget own, int workers) {
        long unfound = wanted > state.wanted() ? wanted : state.unfound();
        return new Turn(
                new PartState(
                        state.best(),
                        wanted,
                        most(),
                        state.bound(),
                        unfound,
                        state.steps(),
                        state.memoryBytes() / workers,
                        0,
                        0),
                own);
    }

    /** The state's wanted score, raised by this turn's own solutions. */
    public long wanted() {
        return wanted;
    }

    /** The state's highest score of use, lowered by this turn's own bounds. */
    public long most() {
        return Math.min(state.most(), bound);
    }

    /** Whether steps are left, and something is still wanted of the method. */
    public boolean goesOn() {
        return !ended && budget.remaining() > 0 && wanted <= most();
    }

    /** Lets a method work for as long as the turn goes on, and the method takes steps. */
    public void give(Subsolver method) {
        long before;
        do {
            before = budget.spent();
            method.advance(this);
        } while (goesOn() && budget.spent() > before);
    }

    public void report(Finding finding) {
        if (finding instanceof Finding.Solution solution) {
            wanted = Math.max(wanted, solution.score() + 1);
        } else if (finding instanceof Finding.Bound proved) {
            bound = Math.min(bound, proved.score());
        }
        findings.add(finding);
    }

    /** Reports a solution, and gives up the array. One below the wanted score still tells a sieve what to ask. */
    public void found(long score, int[] witness) {
        report(new Finding.Solution(score, witness));
    }

    /** Reports a proof that no solution scores more. A search that prunes by {@link #wanted} cannot claim less. */
    public void bounded(long score, @Nullable String argument) {
        if (score < bound) {
            report(new Finding.Bound(score, argument));
        }
    }

    /** Reports that no solution reaches {@link #wanted}; in counting and listing, that none is left. */
    public void exhausted() {
        bounded(wanted - 1, null);
    }

    /** Reports a counter's total so far. It is final once the counter is {@link #exhausted}. */
    public void counted(BigInteger soFar) {
        report(new Finding.Count(soFar));
    }

    /** Reports a lister's next solution, gives up the array, and charges for it. A counter may count by this too. */
    public void listed(int[] witness) {
        report(new Finding.Listed(witness));
        budget.spend(witness.length + 16L);
    }

    /** Ends this turn early. */
    public void end() {
        ended = true;
    }

    /** Ends the method's last turn, and so frees its memory and its share of the time. */
    public void retire() {
        ended = true;
        retired = true;
    }

    /** Retires a method that cannot go on. The obstacle is the reason for "unknown" if no other method can. */
    public void giveUp(String why) {
        obstacle = why;
        retire();
    }

    /** States what the method's tables take now. A method that has tables says so in every turn. */
    public void holds(long bytes) {
        tableBytes = bytes;
        peakBytes = Math.max(peakBytes, bytes);
    }

    /** States about how many steps the method takes from start to finish, for its portfolio to go by. */
    public void expects(double steps) {
        forecast = steps;
    }

    /** Gives the name that a result shows for this turn's findings, in place of the method's own. */
    public void credit(String name) {
        creditedName = name;
    }

    public boolean hasRetired() {
        return retired;
    }

    public @Nullable String obstacle() {
        return obstacle;
    }

    public @Nullable String creditedName() {
        return creditedName;
    }

    public long tableBytes() {
        return tableBytes;
    }

    public long peakBytes() {
        return peakBytes;
    }

    public double forecast() {
        return forecast;
    }

    public List<Finding> findings() {
        return findings;
    }
}
