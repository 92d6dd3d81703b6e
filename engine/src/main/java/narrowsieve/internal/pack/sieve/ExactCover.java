package narrowsieve.internal.pack.sieve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.pack.Sets;

/** Do some of the sets, none of them empty, cover every element exactly once? */
record ExactCover(Sets sets) implements Selection {
    @Override
    public int setsToChoose() {
        int largest = Math.max(1, sets.largestSize());
        return (sets.elementCount() + largest - 1) / largest;
    }

    /** If all sets have one size, a cover is a packing of a known number of them, and that needs fewer labels. */
    @Override
    public List<Candidate<SelectionJob>> candidates(int fieldBits, long seed) {
        int n = sets.elementCount();
        int q = sets.largestSize();
        boolean uniform = IntStream.range(0, sets.size()).allMatch(index -> sets.get(index).length == q);
        if (q == 0 || (uniform && n % q != 0)) {
            return List.of();
        }
        List<Candidate<SelectionJob>> candidates = new ArrayList<>();
        if (uniform) {
            candidates.addAll(Packing.of(sets, n / q).candidates(fieldBits, seed));
            if (candidates.isEmpty()) {
                return candidates;
            }
        }
        candidates.add(new Candidate<>(
                new CoverJob(sets, fieldBits, seed, null),
                CoverJob.NAME,
                n + " elements",
                1,
                Candidate.successAtDegree(n, fieldBits)));
        return candidates;
    }

    @Override
    public Selection after(int chosen, int[] compatible) {
        int[] taken = sets.get(chosen).clone();
        Arrays.sort(taken);
        int[][] renumbered = Arrays.stream(compatible)
                .mapToObj(index -> Arrays.stream(sets.get(index))
                        .map(element -> element - ~Arrays.binarySearch(taken, element))
                        .toArray())
                .toArray(int[][]::new);
        return new ExactCover(new Sets(sets.elementCount() - taken.length, renumbered));
    }
}
