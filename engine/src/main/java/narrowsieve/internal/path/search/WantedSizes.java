package narrowsieve.internal.path.search;

import narrowsieve.internal.coordinator.Purpose;

/**
 * What the reductions must leave.
 *
 * @param k the solutions on fewer vertices need not survive
 * @param onlyK whether those on more need not either
 * @param inDoubt whether there may be no solution of that size, so that the dearer bounds on it can pay
 */
public record WantedSizes(int k, boolean onlyK, Purpose purpose, boolean inDoubt) {
    /** For the best solution, which may not exist. */
    public static WantedSizes best(int k, boolean onlyK) {
        return new WantedSizes(k, onlyK, Purpose.BEST, true);
    }
}
