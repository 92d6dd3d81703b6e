package narrowsieve.internal.pack.sieve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Choice;
import narrowsieve.internal.driver.SettledPlan;
import narrowsieve.internal.driver.UnreachablePlan;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;

/** Chooses the sieve, its parameters and its field for a matching, a packing or an exact cover. */
public final class PackPlanner {
    private static final String NO_SET_NEEDED = "no set is needed";
    private static final String NO_ROOM = "the numbers of sets and elements leave no room for a solution";

    /** Most trials of the packing sieve fail for their projection, so it loses little by an even smaller field. */
    private static final List<Integer> PACKING_FIELD_BITS =
            Stream.concat(Choice.FIELD_BITS.stream(), Stream.of(6)).toList();

    private PackPlanner() {}

    /** With {@code tuples}, position j of every set comes from dimension j. */
    public static SievePlan plan(Sets sets, boolean tuples, int p, double error, Run run) {
        return plan(sets, tuples, p, error, tuples ? Choice.FIELD_BITS : PACKING_FIELD_BITS, run);
    }

    static SievePlan plan(Sets sets, boolean tuples, int p, double error, List<Integer> fields, Run run) {
        long leastLabels = (sets.largestSize() - 2L) * p;
        if (p <= sets.size() && leastLabels > UnreachablePlan.MOST_LABELS_ESTIMATED) {
            return new UnreachablePlan(tuples ? Matching.NAME : Packing.NAME, leastLabels);
        }
        if (p == 0 || p > sets.size()) {
            return p == 0 ? SettledPlan.yes(new int[0], NO_SET_NEEDED) : SettledPlan.no(NO_ROOM);
        }
        Selection question = tuples ? new Matching(sets, p) : Packing.of(sets, p);
        return plan(question, p, chosen -> chosen, error, fields, run);
    }

    public static SievePlan planCover(Sets sets, BitSet primary, double error, Run run) {
        return planCover(sets, primary, error, Choice.FIELD_BITS, run);
    }

    /** A secondary element gets a set of its own, which covers it when no other does. */
    static SievePlan planCover(Sets sets, BitSet primary, double error, List<Integer> fields, Run run) {
        int[] useful = IntStream.range(0, sets.size())
                .filter(index -> Arrays.stream(sets.get(index)).anyMatch(primary::get))
                .toArray();
        BitSet used = (BitSet) primary.clone();
        Arrays.stream(useful).forEach(index -> Arrays.stream(sets.get(index)).forEach(used::set));
        int[] elements = used.stream().toArray();
        int[][] renumbered = Stream.concat(
                        Arrays.stream(useful).mapToObj(sets::get),
                        used.stream().filter(element -> !primary.get(element)).mapToObj(element -> new int[] {element}))
                .map(set -> Arrays.stream(set)
                        .map(element -> Arrays.binarySearch(elements, element))
                        .toArray())
                .toArray(int[][]::new);
        UnaryOperator<int[]> inputIndices = chosen -> Arrays.stream(chosen)
                .filter(index -> index < useful.length)
                .map(index -> useful[index])
                .toArray();
        ExactCover question = new ExactCover(new Sets(elements.length, renumbered));
        return plan(question, Choice.SIZE_OF_WITNESS, inputIndices, error, fields, run);
    }

    private static SievePlan plan(
            Selection question,
            int value,
            UnaryOperator<int[]> inputIndices,
            double error,
            List<Integer> fields,
            Run run) {
        if (question.setsToChoose() == 0) {
            return SettledPlan.yes(new int[0], NO_SET_NEEDED);
        }
        Fingerprint salt = new Fingerprint().add(run.seed()).add(question.setsToChoose());
        long seed = question.sets().addTo(salt).value();
        List<Candidate<SelectionJob>> candidates = fields.stream()
                .flatMap(bits -> question.candidates(bits, seed).stream())
                .toList();
        if (candidates.isEmpty()) {
            return SettledPlan.no(NO_ROOM);
        }
        Choice<SelectionJob> choice = Choice.among(candidates, error, run);
        return choice.plan(
                value, hit -> inputIndices.apply(new SelfReduction(question, choice.candidate(), hit, run).solve()));
    }
}
