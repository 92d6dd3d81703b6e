package narrowsieve.internal.pack.sieve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Fingerprint;

/** A question that is answered by choosing disjoint sets. */
interface Selection {
    Sets sets();

    /** How many more sets a solution has, or a guess at that. Zero only when choosing nothing is a solution. */
    int setsToChoose();

    /** The sieves for this question. None, if it has too few sets or elements to have a solution. */
    List<Candidate<SelectionJob>> candidates(int fieldBits, long seed);

    /** What is left to do once a set is chosen, among the sets at the given indices. */
    Selection after(int chosen, int[] compatible);

    /**
     * For sets of one size, the chance that a trial finds a solution that it admits, if every solution must cover all
     * elements and no set repeats. Otherwise 0. No two solutions then differ in a single set, so the polynomial in the
     * weights has no factor of degree 1 but the weights themselves. Three random determinants come on top.
     */
    default double successIfPerfect(int fieldBits) {
        BitSet used = new BitSet();
        long[] hashes = new long[sets().size()];
        for (int index = 0; index < hashes.length; index++) {
            for (int element : sets().get(index)) {
                used.set(element);
                hashes[index] += Fingerprint.mix(element + 1L);
            }
        }
        if (used.cardinality() != (long) setsToChoose() * sets().get(0).length) {
            return 0;
        }
        Arrays.sort(hashes);
        boolean mayRepeat = IntStream.range(1, hashes.length).anyMatch(i -> hashes[i] == hashes[i - 1]);
        return mayRepeat
                ? 0
                : Candidate.successWithoutLinearFactors(setsToChoose(), fieldBits)
                        * Candidate.successIfMultilinear(3, fieldBits);
    }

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
