package narrowsieve.internal.pack.sieve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Choice;
import narrowsieve.internal.driver.Driver;
import narrowsieve.internal.driver.Hit;
import narrowsieve.internal.run.Run;
import narrowsieve.simd.Field;

/**
 * Takes a solution out of a sieve, one set at a time. Each choice removes labels, so the first dominates the cost.
 *
 * <p>The polynomial has a term for each solution and no other. So if removing a set changes its value at the very point
 * that gave the hit, that set is certainly in a solution. No step can choose wrongly.
 */
final class SelfReduction {
    /** A guess costs under half a trial, and where solutions abound it is all that is needed. */
    private static final int GUESSES = 2;

    private static final double LEAST_SUCCESS_FOR_GUESSING = 0.5;
    private static final int LEAST_GROUP_FOR_TAGS = 8;

    private final Run run;
    private final int fieldBits;
    private Selection question;
    private Candidate<SelectionJob> sieve;
    private Hit hit;
    private int[] inputIndices;
    private boolean guessing = true;

    SelfReduction(Selection question, Candidate<SelectionJob> sieve, Hit hit, Run run) {
        this.question = question;
        this.sieve = sieve;
        this.hit = hit;
        this.run = run;
        fieldBits = sieve.job().fieldBits();
        inputIndices = IntStream.range(0, question.sets().size()).toArray();
    }

    int[] solve() {
        IntStream.Builder solution = IntStream.builder();
        SplittableRandom random = run.random("self-reduction");
        while (question.setsToChoose() > 0) {
            int[] indices = inputIndices;
            int chosen = -1;
            guessing &= sieve.success() >= LEAST_SUCCESS_FOR_GUESSING;
            for (int guess = 0; guessing && chosen < 0 && guess < GUESSES; guess++) {
                int set = random.nextInt(indices.length);
                chosen = choose(set, false, random.nextLong()) ? set : -1;
            }
            if (chosen < 0) {
                guessing = false;
                chosen = setInSomeSolution();
                choose(chosen, true, random.nextLong());
            }
            solution.add(indices[chosen]);
        }
        return solution.build().toArray();
    }

    /** Moves on to the rest of the question, if the sieve shows that it has a solution. */
    private boolean choose(int set, boolean certain, long seed) {
        int[] compatible = question.compatibleWith(set);
        Selection rest = question.after(set, compatible);
        if (rest.setsToChoose() > 0) {
            List<Candidate<SelectionJob>> candidates = rest.candidates(fieldBits, seed);
            if (candidates.isEmpty() && !certain) {
                return false;
            }
            Choice<SelectionJob> choice = Choice.toFindOne(candidates, run);
            Hit found = certain ? choice.findOne() : choice.tryOnce();
            if (found == null) {
                return false;
            }
            sieve = choice.candidate();
            hit = found;
        }
        question = rest;
        int[] former = inputIndices;
        inputIndices = Arrays.stream(compatible).map(index -> former[index]).toArray();
        return true;
    }

    /** Removes groups until one changes the value, and then narrows that group down. */
    private int setInSomeSolution() {
        int size = question.sets().size();
        int[] scales = new int[size];
        Arrays.fill(scales, 1);
        // Sets that share their first element exclude each other, so such a group tends to hold one chosen set.
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingInt(index -> question.sets().get(index)[0]))
                .mapToInt(Integer::intValue)
                .toArray();
        int groupSize = (size + question.setsToChoose() - 1) / question.setsToChoose();
        for (int from = 0; from < size; from += groupSize) {
            int[] group = Arrays.copyOfRange(order, from, Math.min(size, from + groupSize));
            int rest = valueAt(without(scales, group));
            if (rest != hit.value()) {
                int tagged = byTags(scales, group, rest);
                return tagged >= 0 ? tagged : byHalving(scales, group);
            }
            scales = without(scales, group);
        }
        throw new IllegalStateException("a nonzero sum depends on no set");
    }

    /** If one set of the group matters, scaling each by its own tag scales the difference by that one's. Else -1. */
    private int byTags(int[] scales, int[] group, int rest) {
        Field field = Field.ofBits(fieldBits);
        if (group.length < LEAST_GROUP_FOR_TAGS || group.length >= field.size()) {
            return -1;
        }
        int[] tags = scales.clone();
        for (int i = 0; i < group.length; i++) {
            tags[group[i]] = i + 1;
        }
        int tag = field.multiply(valueAt(tags) ^ rest, field.invert(hit.value() ^ rest));
        boolean confirmed =
                tag >= 1 && tag <= group.length && valueAt(without(scales, new int[] {group[tag - 1]})) != hit.value();
        return confirmed ? group[tag - 1] : -1;
    }

    private int byHalving(int[] startScales, int[] startGroup) {
        int[] scales = startScales;
        int[] group = startGroup;
        while (group.length > 1) {
            int[] half = Arrays.copyOf(group, group.length / 2);
            int[] withoutHalf = without(scales, half);
            if (valueAt(withoutHalf) != hit.value()) {
                group = half;
            } else {
                scales = withoutHalf;
                group = Arrays.copyOfRange(group, half.length, group.length);
            }
        }
        return group[0];
    }

    private int valueAt(int[] scales) {
        return Driver.sum(sieve.job().scaled(scales), hit.trial(), sieve.sieve(), run);
    }

    private static int[] without(int[] scales, int[] sets) {
        int[] changed = scales.clone();
        for (int set : sets) {
            changed[set] = 0;
        }
        return changed;
    }
}
