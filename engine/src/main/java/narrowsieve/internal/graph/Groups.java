package narrowsieve.internal.graph;

import java.util.Arrays;

/** The numbers below n, sorted by a label in linear time. Each group is in ascending order. */
public final class Groups {
    private final int[] starts;
    private final int[] members;

    /** Labels are below {@code count}. A negative one puts its number in no group. */
    public Groups(int[] labels, int count) {
        starts = new int[count + 1];
        for (int label : labels) {
            if (label >= 0) {
                starts[label]++;
            }
        }
        for (int group = 0; group < count; group++) {
            starts[group + 1] += starts[group];
        }
        members = new int[starts[count]];
        for (int i = labels.length - 1; i >= 0; i--) {
            if (labels[i] >= 0) {
                members[--starts[labels[i]]] = i;
            }
        }
    }

    /** The indices of some keys, none of them negative, from the least key to the greatest. */
    public static int[] ascending(int[] keys) {
        int greatest = 0;
        for (int key : keys) {
            greatest = Math.max(greatest, key);
        }
        return new Groups(keys, greatest + 1).members;
    }

    /** A graph's vertices from the least degree to the greatest. */
    public static int[] byDegree(Adjacency graph) {
        int[] degrees = new int[graph.vertexCount()];
        for (int v = 0; v < degrees.length; v++) {
            degrees[v] = graph.degree(v);
        }
        return ascending(degrees);
    }

    public int count() {
        return starts.length - 1;
    }

    public int size(int group) {
        return starts[group + 1] - starts[group];
    }

    public int[] members(int group) {
        return Arrays.copyOfRange(members, starts[group], starts[group + 1]);
    }
}
