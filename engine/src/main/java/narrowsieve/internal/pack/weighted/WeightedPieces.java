package narrowsieve.internal.pack.weighted;

import static narrowsieve.internal.pack.weighted.WeightedSets.ANY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.pack.SetComponent;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/** Reduces a weighted family to independent pieces, whose best scores and an offset add up to the family's. */
public final class WeightedPieces {
    private final Budget budget;
    private final List<WeightedSets> pieces = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private long offset;
    private boolean refuted;

    /** Sets that were reduced together: the whole family, or one of its components. Each piece is some of them. */
    private record Block(@Nullable SetComponent origin, Remainder remainder, List<SetComponent> pieces) {}

    /**
     * A fixed size ties the components together, unless it is the greatest possible. Then each has its own greatest.
     *
     * @param largest a packing of the family's size, if that is known to be the greatest
     */
    public WeightedPieces(WeightedSets family, int @Nullable [] largest, Budget budget) {
        this.budget = budget;
        if (largest == null) {
            add(null, family);
            return;
        }
        BitSet chosen = new BitSet();
        for (int set : largest) {
            chosen.set(set);
        }
        BitSet all = new BitSet();
        all.set(0, family.setCount());
        for (SetComponent component : SetComponent.split(family.sets, all)) {
            int size = 0;
            for (int set = 0; set < component.sets().size(); set++) {
                size += chosen.get(component.originalSet(set)) ? 1 : 0;
            }
            add(component, family.restrictedTo(component, size));
        }
    }

    private void add(@Nullable SetComponent origin, WeightedSets family) {
        Remainder remainder = WeightedReduction.of(family.size() > 0 ? asCover(family) : family, budget);
        WeightedSets reduced = remainder.reduced();
        BitSet live = remainder.live();
        refuted |= remainder.isRefuted() || live.cardinality() < reduced.size();
        offset += remainder.offset();
        List<SetComponent> components = List.of();
        if (!refuted && reduced.size() != 0) {
            components = reduced.size() == ANY
                    ? SetComponent.split(reduced.sets, live)
                    : List.of(SetComponent.of(reduced.sets, live));
        }
        for (SetComponent component : components) {
            pieces.add(reduced.restrictedTo(component, reduced.size()));
        }
        blocks.add(new Block(origin, remainder, components));
    }

    /**
     * Suppose that each set has k elements of some class, which has k times the size. Then the packings of that size are
     * those that cover the class. The classes tried are all elements, and those at one position of the sets.
     */
    private static WeightedSets asCover(WeightedSets family) {
        Sets sets = family.sets;
        int smallest = sets.size() == 0 ? 0 : Integer.MAX_VALUE;
        boolean[] used = new boolean[sets.elementCount()];
        for (int set = 0; set < sets.size(); set++) {
            smallest = Math.min(smallest, sets.get(set).length);
            for (int element : sets.get(set)) {
                used[element] = true;
            }
        }
        BitSet primary = new BitSet();
        addIfExhausted(family, used, smallest, primary);
        boolean whole = !primary.isEmpty();
        for (int position = 0; position < smallest && !whole; position++) {
            boolean[] column = new boolean[used.length];
            for (int set = 0; set < sets.size(); set++) {
                column[sets.get(set)[position]] = true;
            }
            addIfExhausted(family, column, 1, primary);
        }
        return primary.isEmpty() ? family : family.requiring(primary, ANY);
    }

    private static void addIfExhausted(WeightedSets family, boolean[] members, int each, BitSet primary) {
        BitSet elements = new BitSet();
        for (int element = 0; element < members.length; element++) {
            elements.set(element, members[element]);
        }
        boolean exhausted = elements.cardinality() == (long) each * family.size();
        for (int set = 0; set < family.setCount() && exhausted; set++) {
            int count = 0;
            for (int element : family.elements(set)) {
                count += members[element] ? 1 : 0;
            }
            exhausted = count == each;
        }
        if (exhausted) {
            primary.or(elements);
        }
    }

    public boolean isRefuted() {
        return refuted;
    }

    public long offset() {
        return offset;
    }

    public List<WeightedSets> pieces() {
        return pieces;
    }

    /** The family's solution, from one for each piece. */
    public int[] lift(List<int[]> solutions) {
        List<int[]> whole = new ArrayList<>();
        int next = 0;
        for (Block block : blocks) {
            List<int[]> own = new ArrayList<>();
            for (SetComponent piece : block.pieces()) {
                own.add(piece.originalSets(solutions.get(next++)));
            }
            int[] lifted = block.remainder().lift(SetComponent.joined(own));
            whole.add(block.origin() == null ? lifted : block.origin().originalSets(lifted));
        }
        return SetComponent.joined(whole);
    }
}
