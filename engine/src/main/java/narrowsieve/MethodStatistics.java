package narrowsieve;

import java.time.Duration;

/**
 * What one method did in a run. The methods and their names may change from release to release.
 *
 * @param method its name, such as {@code backtracking}; {@code preparation} stands for all that comes before the methods
 * @param turns how often it was given time
 * @param time the length of those turns together; methods may run at the same time
 * @param peakBytes the most memory that it held for one part of the input, by its own reckoning
 * @param solutions how many of its solutions were the best so far, or were listed
 * @param bounds how often it tightened a bound
 * @param settled whether it took the last step to the answer, or to one of its stages: the size, the weight or the count
 */
public record MethodStatistics(
        String method, long turns, Duration time, long peakBytes, long solutions, long bounds, boolean settled) {}
