package narrowsieve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.Twins;
import narrowsieve.internal.pack.solver.PackQuestion;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.SizeRange;
import narrowsieve.internal.weights.Weighing;
import narrowsieve.internal.weights.Weights;
import org.jspecify.annotations.Nullable;

/** The matchings, packings or exact covers of a family. */
final class PackSubject<E> extends Subject<List<List<E>>> {
    private final SetFamily<E> family;
    private final PackQuestion question;

    /** For the question's sets, which are the family's own, its best repeats, or those with their twins. */
    private final IntFunction<int[]> indices;

    private PackSubject(SetFamily<E> family, PackQuestion question, IntFunction<int[]> indices) {
        this.family = family;
        this.question = question;
        this.indices = indices;
    }

    /** The arguments are as for a {@link PackTask}. */
    static <E> PackSubject<E> of(SetFamily<E> family, boolean tuples, @Nullable BitSet primary, int size) {
        PackTask task = new PackTask(family.sets().value(), tuples, primary, size, null);
        return new PackSubject<>(family, PackQuestion.of(task), family.sets().indices());
    }

    @Override
    Question question() {
        return question;
    }

    @Override
    List<List<E>> translate(int[] witness) {
        List<List<E>> chosen = new ArrayList<>(witness.length);
        for (int set : sorted(witness)) {
            chosen.add(
                    Numbering.select(family.elements(), question.task().sets().get(set)));
        }
        return Collections.unmodifiableList(chosen);
    }

    @Override
    int[] indices(int[] witness) {
        return IntStream.of(sorted(witness))
                .flatMap(set -> IntStream.of(indices.apply(set)))
                .toArray();
    }

    private static int[] sorted(int[] witness) {
        int[] sorted = witness.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    @Override
    Question indifferent() {
        return PackQuestion.of(question.task().withSize(0));
    }

    @Override
    long leastScore() {
        return 0;
    }

    @Override
    Subject<List<List<E>>> within(SizeRange sizes, boolean anyOfThem) {
        if (question.task().primary() != null) {
            throw new IllegalArgumentException("an exact cover has no size to limit");
        }
        return new PackSubject<>(family, question.within(sizes, anyOfThem), indices);
    }

    @Override
    void requireAnswerable(boolean counts) {
        if (family.enoughFor() != SetFamily.WHOLE && (counts || question.sizes().most() > family.enoughFor())) {
            throw new IllegalArgumentException(
                    "the family has only enough copies to find one best packing of up to " + family.enoughFor());
        }
    }

    @Override
    Counting<List<List<E>>> counting(Weighing weighing, Run run) {
        Traced<Twins> found = family.twins(weighing, run);
        Twins twins = found.value();
        if (twins.sets().size() == 0) {
            return super.counting(weighing, run);
        }
        int own = question.task().sets().size();
        return new Counting<>(
                solved -> withTwins((PackQuestion) solved, twins),
                new PackSubject<>(
                        family,
                        withTwins(question, twins),
                        set -> set < own ? indices.apply(set) : found.indices().apply(set - own)),
                chosen -> Arrays.stream(chosen)
                        .map(set -> twins.original(set, own))
                        .toArray());
    }

    private static PackQuestion withTwins(PackQuestion question, Twins twins) {
        return question.on(twins.addTo(question.task()));
    }

    @Override
    Weighed<List<List<E>>> weighed(Weighing weighing) {
        Traced<SetFamily.WeightedFamily> best = family.weights(weighing);
        Sets sets = best.value().sets();
        PackTask task = question.task();
        return new Weighed<>(
                new PackSubject<>(
                        family,
                        question.on(new PackTask(sets, task.tuples(), task.primary(), task.size(), null)),
                        best.indices()),
                Weights.ofSets(
                        best.value().weights(),
                        weighing.product(),
                        Math.min(question.sizes().most(), sets.mostDisjoint())),
                (sized, gains, extreme) -> {
                    PackQuestion plain = ((PackSubject<E>) sized).question;
                    PackQuestion weighted = plain.on(plain.task().withGains(gains));
                    return extreme == null ? weighted : weighted.among(extreme);
                },
                UnaryOperator.identity());
    }
}
