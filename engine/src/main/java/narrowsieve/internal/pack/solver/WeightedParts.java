package narrowsieve.internal.pack.solver;

import static narrowsieve.internal.pack.weighted.WeightedSets.ANY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.coordinator.Agenda;
import narrowsieve.internal.coordinator.Assembly;
import narrowsieve.internal.coordinator.Join;
import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Portfolio;
import narrowsieve.internal.coordinator.ScoreMap;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.weighted.WeightedPieces;
import narrowsieve.internal.pack.weighted.WeightedSets;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Poses any question with gains, as the pieces of a {@link WeightedPieces}. */
final class WeightedParts {
    private static final int FILLER = -1;

    private final WeightedSets family;

    /** The task's number for each of the family's sets. They differ only for a cover, and a filler has none. */
    private final int[] originals;

    /** An empty set gets an element of its own. A cover can do without it, and without a secondary one that loses. The {@code fillers} are more empty sets, which gain nothing and are no part of a witness. */
    WeightedParts(PackTask task, int fillers) {
        Sets sets = task.sets();
        BitSet primary = task.primary();
        int[][] rows = new int[sets.size() + fillers][];
        long[] gains = new long[rows.length];
        int[] kept = new int[rows.length];
        int elements = sets.elementCount();
        int count = 0;
        for (int set = 0; set < sets.size(); set++) {
            int[] row = sets.get(set);
            if (primary == null || (row.length > 0 && (task.gain(set) > 0 || sets.meets(set, primary)))) {
                rows[count] = row.length == 0 ? new int[] {elements++} : row;
                gains[count] = task.gain(set);
                kept[count++] = set;
            }
        }
        for (int filler = 0; filler < fillers; filler++) {
            rows[count] = new int[] {elements++};
            kept[count++] = FILLER;
        }
        originals = kept;
        family = new WeightedSets(
                new Sets(elements, Arrays.copyOf(rows, count)),
                Arrays.copyOf(gains, count),
                primary == null ? new BitSet() : primary,
                task.size() == PackTask.ANY ? ANY : task.size());
    }

    void pose(int @Nullable [] largest, Agenda agenda, Run run) {
        if (largest != null) {
            agenda.report(new Finding.Solution(family.score(largest), largest), MethodNames.REDUCTION);
        } else if (family.isPlainPacking()) {
            agenda.report(new Finding.Solution(0, new int[0]), MethodNames.REDUCTION);
        }
        agenda.report(new Finding.Bound(family.ceiling(), null), MethodNames.REDUCTION);
        if (agenda.isSettled()) {
            return;
        }
        WeightedPieces decomposition = new WeightedPieces(family, largest, Budget.endless(run));
        if (decomposition.isRefuted()) {
            String reason = CoverParts.uncoverable(family.forExistence(), family.primary());
            agenda.report(new Finding.Bound(Scores.NONE, reason), MethodNames.REDUCTION);
            return;
        }

        List<Part> parts = new ArrayList<>();
        for (WeightedSets piece : decomposition.pieces()) {
            parts.add(new Piece(piece, largest == null, run));
        }
        agenda.split(Join.SUM, decomposition.offset(), parts, new Lifting(decomposition));
    }

    /** Its methods get the gains divided by their common divisor, which sharpens their bounds. */
    private static final class Piece implements Part {
        private final WeightedSets family;
        private final ScoreMap scores;
        private final boolean inDoubt;
        private final Run run;

        Piece(WeightedSets given, boolean inDoubt, Run run) {
            this.inDoubt = inDoubt;
            long divisor = given.divisor();
            family = divisor == 1 ? given : given.dividedBy(divisor);
            scores = new ScoreMap(family.floor(), divisor, 0);
            this.run = run;
        }

        @Override
        public Finding.Bound bound() {
            return new Finding.Bound(family.ceiling(), null);
        }

        @Override
        public Finding.@Nullable Solution start() {
            return family.isPlainPacking() ? new Finding.Solution(0, new int[0]) : null;
        }

        @Override
        public ScoreMap scores() {
            return scores;
        }

        @Override
        public Portfolio portfolio() {
            return PackPortfolio.forGains(family, inDoubt, run);
        }
    }

    private final class Lifting implements Assembly {
        private final WeightedPieces decomposition;

        Lifting(WeightedPieces decomposition) {
            this.decomposition = decomposition;
        }

        @Override
        public int[] witness(List<int[]> lifted) {
            return IntStream.of(decomposition.lift(lifted))
                    .map(set -> originals[set])
                    .filter(set -> set != FILLER)
                    .sorted()
                    .toArray();
        }
    }
}
