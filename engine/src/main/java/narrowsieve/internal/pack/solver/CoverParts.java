package narrowsieve.internal.pack.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.coordinator.Agenda;
import narrowsieve.internal.coordinator.Join;
import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Portfolio;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.pack.SetComponent;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.search.Divisors;
import org.jspecify.annotations.Nullable;

/** Poses an exact cover without gains: it drops the sets without a primary element, and covers each component. */
final class CoverParts {
    private static final Finding.Bound COVERED = new Finding.Bound(0, null);

    private CoverParts() {}

    static void pose(Sets sets, BitSet primary, Agenda agenda, Run run) {

        String refutation = uncoverable(sets, primary);
        BitSet useful = new BitSet();
        for (int set = 0; set < sets.size(); set++) {
            useful.set(set, sets.meets(set, primary));
        }
        List<Part> parts = new ArrayList<>();
        for (SetComponent component : SetComponent.split(sets, useful)) {
            run.checkStop();
            Component part = new Component(component, component.restricted(primary), run);
            refutation = refutation == null ? part.refutation() : refutation;
            parts.add(part);
        }
        if (refutation == null) {
            agenda.split(Join.SUM, 0, parts, SetComponent::joined);
        } else {
            agenda.report(new Finding.Bound(Scores.NONE, refutation), MethodNames.REDUCTION);
        }
    }

    /** Says how many primary elements are in no set, if any. */
    static @Nullable String uncoverable(Sets sets, BitSet primary) {
        boolean[] coverable = new boolean[sets.elementCount()];
        for (int set = 0; set < sets.size(); set++) {
            for (int element : sets.get(set)) {
                coverable[element] = true;
            }
        }
        int missing = 0;
        for (int element = primary.nextSetBit(0); element >= 0; element = primary.nextSetBit(element + 1)) {
            missing += coverable[element] ? 0 : 1;
        }
        return missing == 0 ? null : missing + (missing == 1 ? " element is" : " elements are") + " in no set";
    }

    private static int primaryCount(int[] elements, BitSet primary) {
        int count = 0;
        for (int element : elements) {
            count += primary.get(element) ? 1 : 0;
        }
        return count;
    }

    private static final class Component implements Part {
        private final SetComponent component;
        private final BitSet primary;
        private final Run run;

        /** The greatest common divisor of the sets' numbers of primary elements. */
        private int divisor;

        /** Whether those numbers are equal, so that a cover is a packing of a known size. */
        private final boolean uniform;

        Component(SetComponent component, BitSet primary, Run run) {
            this.component = component;
            this.primary = primary;
            this.run = run;
            int most = 0;
            for (int set = 0; set < component.sets().size(); set++) {
                int count = primaryCount(component.sets().get(set), primary);
                most = Math.max(most, count);
                divisor = (int) Divisors.of(divisor, count);
            }
            uniform = most == divisor;
        }

        @Nullable
        String refutation() {
            int count = primary.cardinality();
            return count % divisor == 0
                    ? null
                    : count + " elements must be covered by sets that each cover a multiple of " + divisor;
        }

        @Override
        public Finding.Bound bound() {
            return COVERED;
        }

        @Override
        public Portfolio portfolio() {
            return PackPortfolio.forCover(
                    component.sets(), primary, uniform ? primary.cardinality() / divisor : 0, run);
        }

        @Override
        public int[] lift(int[] witness) {
            return component.originalSets(witness);
        }
    }
}
