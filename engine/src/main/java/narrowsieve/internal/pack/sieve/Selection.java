package narrowsieve.internal.pack.sieve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.pack.Sets;

/** A question that is answered by choosing disjoint sets. */
interface Selection {
    Sets sets();

    /** How many more sets a solution has, or a guess at that. Zero only when choosing nothing is a solution. */
    int setsToChoose();

    /** The sieves for this question. None, if it has too few sets or elements to have a solution. */
    List<Candidate<SelectionJob>> candidates(int fieldBits, long seed);

    /** What is left to do once a set is chosen, among the sets at the given indices. */
    Selection after(int chosen, int[] compatible);

    /** The indices of the other sets that are disjoint from one. */
    default int[] compatibleWith(int chosen) {
        BitSet taken = new BitSet();
        Arrays.stream(sets().get(chosen)).forEach(taken::set);
        return IntStream.range(0, sets().size())
                .filter(other ->
                        other != chosen && Arrays.stream(sets().get(other)).noneMatch(taken::get))
                .toArray();
    }
}
