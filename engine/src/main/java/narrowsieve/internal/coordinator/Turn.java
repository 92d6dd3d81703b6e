package narrowsieve.internal.coordinator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/** One turn of one method: its allowance, and what it reports. For use by one thread at a time. */
public final class Turn {
    private final PartState state;
    private final Budget budget;
    private final List<Finding> findings = new ArrayList<>();
    private long wanted;

    /** Public so that a method can drive another on a subproblem of its own. */
    public Turn(PartState state, Budget budget) {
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

    /** The state's wanted score, raised by this turn's own solutions. */
    public long wanted() {
        return wanted;
    }

    /** Whether steps are left, and something is still wanted. */
    public boolean goesOn() {
        return budget.remaining() > 0 && wanted <= state.most();
    }

    public void report(Finding finding) {
        if (finding instanceof Finding.Solution solution) {
            wanted = Math.max(wanted, solution.score() + 1);
        }
        findings.add(finding);
    }

    /** Reports a solution, and gives up the array. One below the wanted score still tells a sieve what to ask. */
    public void found(long score, int[] witness) {
        report(new Finding.Solution(score, witness));
    }

    /** Reports a proof that no solution scores more. A search that prunes by {@link #wanted} cannot claim less. */
    public void bounded(long score, @Nullable String argument) {
        report(new Finding.Bound(score, argument));
    }

    /** Reports that no solution reaches {@link #wanted}; in counting and listing, that none is left. */
    public void exhausted() {
        bounded(wanted - 1, null);
    }

    /** Reports a counter's total so far. It is final once the counter is {@link #exhausted}. */
    public void counted(BigInteger soFar) {
        report(new Finding.Count(soFar));
    }

    /**
     * Reports a lister's next solution, gives up the array, and charges for it. The first lister to report one goes on
     * alone, so a lister that may stall should wait for a better one by its {@link Estimate}.
     */
    public void listed(int[] witness) {
        report(new Finding.Listed(witness));
        budget.spend(witness.length + 16L);
    }

    /** Offers an immutable value to the part's other methods. */
    public void share(Object hint) {
        report(new Finding.Hint(hint));
    }

    public List<Finding> findings() {
        return findings;
    }
}
