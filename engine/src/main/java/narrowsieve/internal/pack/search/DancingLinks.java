package narrowsieve.internal.pack.search;

import java.util.Arrays;
import narrowsieve.internal.pack.Sets;

/** The sets that a search may still choose, in Knuth's dancing links: removals are undone in reverse order. */
final class DancingLinks {
    private final Sets sets;

    /** Node e heads element e's ring. Each set's nodes follow, side by side. */
    private final int[] ups;

    private final int[] downs;
    private final int[] setOfNode;
    private final int[] elementOfNode;
    private final int[] firstNodes;
    private final int[] counts;

    /** The live sets, and after them the removed ones, the latest first. */
    private final int[] order;

    private final int[] positions;
    private int liveCount;
    private long work;

    DancingLinks(Sets sets) {
        this.sets = sets;
        int n = sets.elementCount();
        firstNodes = new int[sets.size() + 1];
        firstNodes[0] = n;
        for (int set = 0; set < sets.size(); set++) {
            firstNodes[set + 1] = firstNodes[set] + sets.get(set).length;
        }
        ups = new int[firstNodes[sets.size()]];
        Arrays.setAll(ups, node -> node);
        downs = ups.clone();
        setOfNode = new int[ups.length];
        elementOfNode = new int[ups.length];
        counts = new int[n];
        for (int set = 0, node = n; set < sets.size(); set++) {
            for (int element : sets.get(set)) {
                setOfNode[node] = set;
                elementOfNode[node] = element;
                ups[node] = ups[element];
                downs[node] = element;
                link(node++);
            }
        }
        order = new int[sets.size()];
        Arrays.setAll(order, set -> set);
        positions = order.clone();
        liveCount = order.length;
    }

    /** The steps taken since the last call. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    /** Also serves as a mark for {@link #restore(int)}. */
    int liveCount() {
        return liveCount;
    }

    /** A live set for an index below the live count, and a removed one from there on. */
    int set(int index) {
        return order[index];
    }

    /** How many live sets have an element. */
    int count(int element) {
        return counts[element];
    }

    /** The next node in a ring, which starts and ends at the element's own number. */
    int next(int node) {
        return downs[node];
    }

    int setOf(int node) {
        return setOfNode[node];
    }

    /** Moves only the last live set to another index. */
    void remove(int set) {
        int end = firstNodes[set + 1];
        for (int node = firstNodes[set]; node < end; node++) {
            downs[ups[node]] = downs[node];
            ups[downs[node]] = ups[node];
            counts[elementOfNode[node]]--;
        }
        int last = order[--liveCount];
        order[positions[set]] = last;
        positions[last] = positions[set];
        order[liveCount] = set;
        positions[set] = liveCount;
        work += 2L * (end - firstNodes[set]) + 4;
    }

    /** Removes a set that is not empty, and all that it meets. */
    void choose(int set) {
        for (int element : sets.get(set)) {
            while (downs[element] != element) {
                remove(setOfNode[downs[element]]);
            }
        }
    }

    void restore(int formerLiveCount) {
        while (liveCount < formerLiveCount) {
            int set = order[liveCount++];
            for (int node = firstNodes[set], end = firstNodes[set + 1]; node < end; node++) {
                link(node);
            }
        }
    }

    private void link(int node) {
        downs[ups[node]] = node;
        ups[downs[node]] = node;
        counts[elementOfNode[node]]++;
    }
}
