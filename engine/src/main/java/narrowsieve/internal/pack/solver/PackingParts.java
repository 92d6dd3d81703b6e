package narrowsieve.internal.pack.solver;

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
import narrowsieve.internal.coordinator.StoredReductions;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.pack.SetComponent;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.search.Greedy;
import narrowsieve.internal.pack.search.PackReduction;
import narrowsieve.internal.pack.search.PackingStart;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.MethodNames;
import narrowsieve.internal.run.Run;

/** Poses a matching or packing without gains: the components' maxima add up. */
final class PackingParts implements Assembly {
    private final Sets sets;
    private final boolean tuples;
    /** No more sets than this are of use. */
    private final int enough;

    private final boolean maximises;
    private final Run run;

    private int[] taken = {};

    PackingParts(Sets sets, boolean tuples, int enough, boolean maximises, Run run) {
        this.sets = sets;
        this.tuples = tuples;
        this.enough = enough;
        this.maximises = maximises;
        this.run = run;
    }

    void pose(Agenda agenda, StoredReductions stored) {
        int[] greedy = Greedy.inGivenOrder(sets, Math.min(sets.size(), enough));
        if (maximises) {
            agenda.report(new Finding.Solution(greedy.length, greedy), MethodNames.REDUCTION);
            agenda.report(new Finding.Bound(sets.size(), reason(sets.size(), List.of())), MethodNames.REDUCTION);
        } else if (greedy.length == enough) {
            agenda.report(new Finding.Solution(enough, greedy), MethodNames.SEARCH);
        }
        if (!agenda.isSettled()) {
            List<Part> parts = reduce(stored);
            agenda.split(Join.SUM, taken.length, parts, this);
        }
    }

    /** A checkpoint holds the sets that were taken, and those that remain. */
    private List<Part> reduce(StoredReductions stored) {
        Budget polling = Budget.endless(run);
        List<int[]> left = stored.read();
        BitSet remaining = new BitSet();
        if (left == null) {
            PackReduction reduction = new PackReduction(sets, polling);
            taken = reduction.taken().stream().toArray();
            remaining = reduction.remaining();
            if (run.journal().isKept()) {
                stored.write(List.of(taken, remaining.stream().toArray()));
            }
        } else {
            taken = left.get(0);
            IntStream.of(left.get(1)).forEach(remaining::set);
        }
        List<Part> parts = new ArrayList<>();
        for (SetComponent component : SetComponent.split(sets, remaining)) {
            polling.spend(50L * component.sets().size());
            parts.add(new Component(component));
        }
        return parts;
    }

    @Override
    public int[] witness(List<int[]> lifted) {
        List<int[]> all = new ArrayList<>(lifted);
        all.add(0, taken);
        int[] chosen = SetComponent.joined(all);
        return chosen.length <= enough ? chosen : Arrays.copyOf(chosen, enough);
    }

    @Override
    public String reason(long bound, List<String> arguments) {
        String argument = arguments.isEmpty()
                ? "reductions that keep the maximum"
                : arguments.size() == 1 ? arguments.get(0) : "the bounds of " + arguments.size() + " components";
        return (tuples ? "no matching has more than " + bound + " tuple" : "no packing has more than " + bound + " set")
                + (bound == 1 ? ", by " : "s, by ")
                + argument;
    }

    private final class Component implements Part {
        private final SetComponent component;
        private final PackingStart packing;

        Component(SetComponent component) {
            this.component = component;
            packing = new PackingStart(component.sets());
        }

        @Override
        public Finding.Bound bound() {
            return packing.bound();
        }

        @Override
        public Finding.Solution start() {
            return packing.start();
        }

        @Override
        public Portfolio portfolio() {
            return PackPortfolio.forPacking(packing, component.sets(), tuples, run);
        }

        @Override
        public int[] lift(int[] witness) {
            return component.originalSets(witness);
        }
    }
}
