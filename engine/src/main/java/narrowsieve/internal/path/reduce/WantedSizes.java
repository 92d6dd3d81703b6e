package narrowsieve.internal.path.reduce;

import narrowsieve.internal.run.Purpose;

/**
 * The solutions that the reductions must leave.
 *
 * @param least those on fewer vertices need not survive
 * @param most nor need those on more
 * @param inDoubt whether there may be no solution of those sizes, so that the dearer bounds on it can pay
 */
public record WantedSizes(int least, int most, Purpose purpose, boolean inDoubt) {}
