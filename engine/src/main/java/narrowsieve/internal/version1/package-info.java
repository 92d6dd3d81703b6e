/**
 * What only checkpoints of format version 1 need. Nothing else may depend on the details here, and they never change.
 *
 * <p>Such a file has a sieve's sums for what the reductions left, but not what that was. So the parts are made again by
 * the rules of that time. Two small remnants stay beside the private code that they use, and are marked as being for
 * version 1: the even schemes in {@code PathCandidates}, and a search's answer in {@code SearchEntry}.
 */
package narrowsieve.internal.version1;
