package narrowsieve;

import java.util.List;
import java.util.Optional;
import narrowsieve.internal.run.SievePlan;

/** The methods for a {@link Problem}, the sieve that the planner chose, and what a "no" from it would cost. Immutable. */
public final class Plan {
    private final SievePlan.Estimate estimate;
    private final List<String> methods;

    Plan(SievePlan.Estimate estimate, List<String> methods) {
        this.methods = methods;
        this.estimate = estimate;
    }

    /** {@return the methods that would work on the problem, in words} */
    public List<String> methods() {
        return methods;
    }

    /** {@return the sieve's name, as {@link Result#method()} would give it} */
    public String sieve() {
        return estimate.sieve();
    }

    /** {@return the question and the sieve's parameters, in words} */
    public String detail() {
        return estimate.detail();
    }

    /** {@return the number of labels: a trial sums over 2^labels subsets} */
    public int labels() {
        return estimate.labels();
    }

    /** {@return b, for arithmetic in GF(2^b)} */
    public int fieldBits() {
        return estimate.fieldBits();
    }

    /** {@return how many trials a "no" takes} */
    public long trials() {
        return estimate.trials();
    }

    /** {@return the error bound that those trials reach} */
    public double errorBound() {
        return estimate.errorBound();
    }

    /** {@return the estimated memory, in bytes} */
    public long memoryBytes() {
        return estimate.memoryBytes();
    }

    /** {@return the estimated time of all trials on this machine, in seconds} */
    public double seconds() {
        return estimate.seconds();
    }

    /** {@return why no time can be promised: the sieve is out of reach, or none answers the question} */
    public Optional<String> obstacle() {
        return Optional.ofNullable(estimate.obstacle());
    }

    @Override
    public String toString() {
        return sieve() + " (" + detail() + "): " + trials() + " trials of 2^" + labels() + " subsets";
    }
}
