package narrowsieve.internal.pack.cuts;

import java.util.Arrays;
import java.util.function.Consumer;
import narrowsieve.internal.lp.Row;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.weighted.WeightedSets;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.search.ItemHeap;

/**
 * Zero-half cuts from odd cycles of conflicts. Halve the sum of the rows of 2k + 1 elements, and round down: a set counts
 * once for every two of those elements that it has, and the chosen ones count at most k. That holds for any elements.
 *
 * <p>Good ones lie along an odd cycle that is shorter than 1, where a conflict's length is 1 less its two sets' values.
 * Dijkstra's algorithm finds it in the graph of (set, parity), as two walks of different parity to the same set.
 */
final class OddCycles {
    private static final double LONGEST = 0.94;

    /** Of equally violated cuts, the short ones are the strong ones. */
    private static final double STEP_LENGTH = 1e-3;

    private final Incidence incidence;
    private final int[] counts;
    private final int[] touched;
    private final boolean[] odd;
    private int nextSource;
    private long steps;

    OddCycles(WeightedSets family, Incidence incidence) {
        this.incidence = incidence;
        counts = new int[family.setCount()];
        touched = new int[counts.length];
        odd = new boolean[family.elementCount()];
    }

    void separate(FractionalSets support, Consumer<Row> cuts, long allowance, Budget budget) {
        steps = 0;
        Walks walks = new Walks(support);
        for (int i = 0; i < support.size() && steps < allowance; i++) {
            nextSource = (nextSource + 1) % support.size();
            int[] elements = walks.shortestCycle(nextSource);
            if (elements.length > 0) {
                cuts.accept(cut(elements));
            }
        }
        budget.spend(steps);
    }

    /** An element that comes twice adds nothing to the cut's strength, and is left out. */
    private Row cut(int[] elements) {
        for (int element : elements) {
            odd[element] = !odd[element];
        }
        int rows = 0;
        int touchedCount = 0;
        for (int element : elements) {
            for (int i = incidence.start(element); odd[element] && i < incidence.end(element); i++) {
                if (counts[incidence.set(i)]++ == 0) {
                    touched[touchedCount++] = incidence.set(i);
                }
            }
            rows += odd[element] ? 1 : 0;
            odd[element] = false;
            steps += 3L * incidence.degree(element);
        }
        int[] columns = new int[touchedCount];
        int[] coefficients = new int[touchedCount];
        int size = 0;
        for (int i = 0; i < touchedCount; i++) {
            columns[size] = touched[i];
            coefficients[size] = counts[touched[i]] / 2;
            size += coefficients[size] > 0 ? 1 : 0;
            counts[touched[i]] = 0;
        }
        return Row.atMost(Arrays.copyOf(columns, size), Arrays.copyOf(coefficients, size), rows / 2);
    }

    /** Node 2s + p is the end of the walks of parity p to set s. */
    private final class Walks {
        private final FractionalSets support;
        private final ItemHeap heap;
        private final int[] reachedFrom;
        private final int[] parents;
        private final int[] vias;
        private final boolean[] onCycle;

        Walks(FractionalSets support) {
            this.support = support;
            heap = new ItemHeap(2 * support.size());
            reachedFrom = new int[2 * support.size()];
            Arrays.fill(reachedFrom, -1);
            parents = new int[reachedFrom.length];
            vias = new int[reachedFrom.length];
            onCycle = new boolean[support.size()];
        }

        /** The elements along it; none if it is too long, or if the source is on an earlier one. */
        int[] shortestCycle(int source) {
            if (onCycle[source]) {
                return new int[0];
            }
            reach(2 * source, source, 0, -1, -1);
            double shortest = LONGEST;
            int meeting = -1;
            while (!heap.isEmpty()) {
                int node = heap.poll();
                double distance = heap.key(node);
                if (reachedFrom[node ^ 1] == source && distance + heap.key(node ^ 1) < shortest) {
                    shortest = distance + heap.key(node ^ 1);
                    meeting = node;
                }
                if (2 * distance < shortest) {
                    extend(node, source, shortest);
                }
                steps += 10;
            }
            return meeting < 0 ? new int[0] : elements(meeting);
        }

        private void extend(int node, int source, double limit) {
            Incidence conflicts = support.incidence();
            int set = node / 2;
            double base = heap.key(node) + STEP_LENGTH;
            for (int element : support.elements(set)) {
                for (int i = conflicts.start(element); i < conflicts.end(element); i++) {
                    int other = conflicts.set(i);
                    int next = 2 * other + 1 - node % 2;
                    double distance = base + Math.max(0, 1 - support.value(set) - support.value(other));
                    if (other != set && distance < (reachedFrom[next] == source ? heap.key(next) : limit)) {
                        reach(next, source, distance, node, element);
                    }
                }
                steps += 3L * conflicts.degree(element);
            }
        }

        private void reach(int node, int source, double distance, int parent, int via) {
            reachedFrom[node] = source;
            parents[node] = parent;
            vias[node] = via;
            heap.setKey(node, distance);
            heap.add(node);
        }

        private int[] elements(int meeting) {
            int[] elements = new int[8];
            int count = 0;
            for (int side = 0; side < 2; side++) {
                for (int node = meeting ^ side; parents[node] >= 0; node = parents[node]) {
                    elements = count < elements.length ? elements : Arrays.copyOf(elements, 2 * count);
                    elements[count++] = vias[node];
                    onCycle[node / 2] = true;
                }
            }
            return Arrays.copyOf(elements, count);
        }
    }
}
