package narrowsieve.internal.pack.solver;

import static narrowsieve.internal.pack.PackTask.ANY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.coordinator.Agenda;
import narrowsieve.internal.coordinator.Assembly;
import narrowsieve.internal.coordinator.Finding;
import narrowsieve.internal.coordinator.Join;
import narrowsieve.internal.coordinator.Part;
import narrowsieve.internal.coordinator.Portfolio;
import narrowsieve.internal.coordinator.StoredReductions;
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
    private final int size;
    private final Run run;

    private int[] taken = {};

    PackingParts(Sets sets, boolean tuples, int size, Run run) {
        this.sets = sets;
        this.tuples = tuples;
        this.size = size;
        this.run = run;
    }

    void pose(Agenda agenda, StoredReductions stored) {
        int[] greedy = Greedy.inGivenOrder(sets, size == ANY ? sets.size() : size);
        if (size == ANY) {
            agenda.report(new Finding.Solution(greedy.length, greedy), MethodNames.REDUCTION);
            agenda.report(new Finding.Bound(sets.size(), reason(sets.size(), List.of())), MethodNames.REDUCTION);
        } else if (greedy.length == size) {
            agenda.report(new Finding.Solution(size, greedy), MethodNames.SEARCH);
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
        if (left == null) {
            PackReduction reduction = new PackReduction(sets, polling);
            left = List.of(
                    reduction.taken().stream().toArray(),
                    reduction.remaining().stream().toArray());
            stored.write(left);
        }
        taken = left.get(0);
        BitSet remaining = new BitSet();
        for (int set : left.get(1)) {
            remaining.set(set);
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
        return size == ANY ? chosen : Arrays.copyOf(chosen, size);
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
