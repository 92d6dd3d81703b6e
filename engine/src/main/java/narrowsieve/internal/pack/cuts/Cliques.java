package narrowsieve.internal.pack.cuts;

import java.util.Arrays;
import java.util.function.Consumer;
import narrowsieve.internal.lp.Relaxation;
import narrowsieve.internal.lp.Row;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.weighted.WeightedSets;
import narrowsieve.internal.run.Budget;

/**
 * Clique cuts: of sets that meet in pairs, at most one is chosen. A clique is grown greedily among the fractional sets.
 * If it is violated, it is grown further among the others, those of best reduced gain first.
 */
final class Cliques {
    private static final double LEAST_TOTAL = 1.02;
    private static final int MOST_LIFTED = 64;

    private final WeightedSets family;
    private final Incidence incidence;
    private final long[] setMarks;
    private final long[] elementMarks;
    private long mark;
    private final int[] candidates;
    private long steps;

    Cliques(WeightedSets family, Incidence incidence) {
        this.family = family;
        this.incidence = incidence;
        setMarks = new long[family.setCount()];
        elementMarks = new long[family.elementCount()];
        candidates = new int[setMarks.length];
    }

    void separate(FractionalSets support, Relaxation x, Consumer<Row> cuts, long allowance, Budget budget) {
        steps = 0;
        boolean[] used = new boolean[support.size()];
        int[] members = new int[support.size()];
        for (int first = 0; first < support.size() && steps < allowance; first++) {
            int size = used[first] ? 0 : violatedClique(support, first, members);
            if (size > 0) {
                int[] clique = new int[size + MOST_LIFTED];
                for (int i = 0; i < size; i++) {
                    used[members[i]] = true;
                    clique[i] = support.original(members[i]);
                }
                cuts.accept(Row.atMost(lifted(clique, size, x), null, 1));
            }
        }
        budget.spend(steps);
    }

    /** Returns the clique's size, or 0 if its values add up to too little. */
    private int violatedClique(FractionalSets support, int first, int[] members) {
        mark++;
        setMarks[first] = mark;
        int count = listNeighbours(support.elements(first), support.incidence());
        Arrays.sort(candidates, 0, count);
        members[0] = first;
        int size = 1;
        double total = support.value(first);
        for (int next = 0; next < count; next++) {
            members[size++] = candidates[next];
            total += support.value(candidates[next]);
            markElements(support.elements(candidates[next]));
            int kept = next + 1;
            for (int i = next + 1; i < count; i++) {
                candidates[kept] = candidates[i];
                kept += isMarked(support.elements(candidates[i])) ? 1 : 0;
            }
            count = kept;
        }
        return total < LEAST_TOTAL ? 0 : size;
    }

    private int[] lifted(int[] clique, int size, Relaxation x) {
        mark++;
        for (int i = 0; i < size; i++) {
            setMarks[clique[i]] = mark;
        }
        int listed = listNeighbours(family.elements(clique[0]), incidence);
        int count = 0;
        for (int i = 0; i < listed; i++) {
            candidates[count] = candidates[i];
            count += x.depth() == 0 && x.isFixed(candidates[i]) ? 0 : 1;
        }
        for (int i = 1; i < size; i++) {
            count = keepNeighbours(clique[i], count);
        }
        int end = size;
        while (count > 0 && end < clique.length) {
            int best = 0;
            for (int i = 1; i < count; i++) {
                best = x.reducedGain(candidates[i]) > x.reducedGain(candidates[best]) ? i : best;
            }
            clique[end] = candidates[best];
            candidates[best] = candidates[--count];
            steps += 2L * count;
            count = keepNeighbours(clique[end++], count);
        }
        return Arrays.copyOf(clique, end);
    }

    /** Makes the unmarked sets on some elements the candidates, and counts them. */
    private int listNeighbours(int[] elements, Incidence among) {
        int count = 0;
        for (int element : elements) {
            for (int i = among.start(element); i < among.end(element); i++) {
                if (setMarks[among.set(i)] != mark) {
                    setMarks[among.set(i)] = mark;
                    candidates[count++] = among.set(i);
                }
            }
            steps += 2L * among.degree(element);
        }
        return count;
    }

    private int keepNeighbours(int set, int count) {
        markElements(family.elements(set));
        int kept = 0;
        for (int i = 0; i < count; i++) {
            candidates[kept] = candidates[i];
            kept += isMarked(family.elements(candidates[i])) ? 1 : 0;
        }
        return kept;
    }

    private void markElements(int[] elements) {
        mark++;
        for (int element : elements) {
            elementMarks[element] = mark;
        }
        steps += elements.length;
    }

    private boolean isMarked(int[] elements) {
        int next = 0;
        while (next < elements.length && elementMarks[elements[next]] != mark) {
            next++;
        }
        steps += next / 2 + 2;
        return next < elements.length;
    }
}
