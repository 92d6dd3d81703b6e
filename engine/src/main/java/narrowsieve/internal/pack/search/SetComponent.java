package narrowsieve.internal.pack.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import narrowsieve.internal.graph.Groups;
import narrowsieve.internal.pack.Sets;

/** Sets that are linked by shared elements, renumbered as a family of their own. Each keeps its elements' order. */
final class SetComponent {
    private final Sets sets;
    private final int[] originalSets;
    private final int[] originalElements;

    private SetComponent(Sets sets, int[] originalSets, int[] originalElements) {
        this.sets = sets;
        this.originalSets = originalSets;
        this.originalElements = originalElements;
    }

    /** The components of some of a family's sets, none of them empty, from the fewest elements to the most. */
    static List<SetComponent> split(Sets sets, BitSet kept) {
        int n = sets.elementCount();
        int[] parents = new int[n];
        Arrays.setAll(parents, element -> element);
        int[] elementLabels = new int[n];
        Arrays.fill(elementLabels, -1);
        for (int set = kept.nextSetBit(0); set >= 0; set = kept.nextSetBit(set + 1)) {
            int root = find(parents, sets.get(set)[0]);
            for (int element : sets.get(set)) {
                parents[find(parents, element)] = root;
                elementLabels[element] = 0;
            }
        }
        Arrays.setAll(elementLabels, element -> elementLabels[element] < 0 ? -1 : find(parents, element));
        int[] setLabels = new int[sets.size()];
        Arrays.setAll(setLabels, set -> kept.get(set) ? elementLabels[sets.get(set)[0]] : -1);
        Groups elementGroups = new Groups(elementLabels, n);
        Groups setGroups = new Groups(setLabels, n);
        int[] sizes = new int[n];
        Arrays.setAll(sizes, elementGroups::size);
        int[] numbers = new int[n];
        List<SetComponent> components = new ArrayList<>();
        for (int root : Groups.ascending(sizes)) {
            if (sizes[root] > 0) {
                components.add(renumbered(sets, setGroups.members(root), elementGroups.members(root), numbers));
            }
        }
        return components;
    }

    /** The root in a union-find forest, with path halving. */
    static int find(int[] parents, int element) {
        int at = element;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    private static SetComponent renumbered(Sets sets, int[] members, int[] elements, int[] numbers) {
        boolean unchanged = elements[elements.length - 1] == elements.length - 1;
        for (int i = 0; i < elements.length; i++) {
            numbers[elements[i]] = i;
        }
        int[][] rows = new int[members.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = unchanged ? sets.get(members[i]) : sets.get(members[i]).clone();
            for (int j = 0; !unchanged && j < rows[i].length; j++) {
                rows[i][j] = numbers[rows[i][j]];
            }
        }
        return new SetComponent(new Sets(elements.length, rows), members, elements);
    }

    Sets sets() {
        return sets;
    }

    int originalSet(int set) {
        return originalSets[set];
    }

    int originalElement(int element) {
        return originalElements[element];
    }
}
