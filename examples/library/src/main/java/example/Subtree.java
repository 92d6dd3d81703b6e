package example;

import java.util.SplittableRandom;
import narrowsieve.Options;
import narrowsieve.Sieve;
import narrowsieve.SubsetDriver;
import narrowsieve.simd.Batches;
import narrowsieve.simd.Field;
import narrowsieve.simd.VectorSupport;

/** Does a graph contain a given tree on k vertices? Node 0 is the tree's root, and each parent precedes its children. */
public final class Subtree implements Sieve {
    private final int[][] neighbours;
    private final int[] parents;

    private Subtree(int[][] neighbours, int[] parents) {
        this.neighbours = neighbours;
        this.parents = parents;
    }

    @Override
    public Field field() {
        return Field.ofBits(12);
    }

    @Override
    public int labels() {
        return parents.length;
    }

    @Override
    public int batchCount() {
        return parents.length * neighbours.length + 1;
    }

    @Override
    public Evaluation startTrial(SplittableRandom random) {
        int k = parents.length;
        int n = neighbours.length;
        int scratch = k * n;
        int[] weights = random.ints((long) k * n, 1, field().size()).toArray();
        int[][] forms = new int[n][];
        for (int v = 0; v < n; v++) {
            forms[v] = random.ints(k, 0, field().size()).toArray();
        }
        // Batch node * n + v sums the ways to map the node's subtree into the graph with the node at v.
        return (Batches batches, long firstSubset) -> {
            for (int at = 0; at < k * n; at++) {
                batches.fill(at, weights[at]);
                batches.linearForm(scratch, forms[at % n], firstSubset);
                batches.multiply(at, scratch, at, 1);
            }
            for (int node = k - 1; node > 0; node--) {
                for (int v = 0; v < n; v++) {
                    batches.fill(scratch, 0);
                    for (int u : neighbours[v]) {
                        batches.add(scratch, node * n + u, 1);
                    }
                    batches.multiply(parents[node] * n + v, scratch, parents[node] * n + v, 1);
                }
            }
            for (int v = 1; v < n; v++) {
                batches.add(0, v, 1);
            }
            return 0;
        };
    }

    /** A trial misses a tree that is there with a chance below (k + 1) / 4095. */
    boolean isFound(int trials) {
        for (int trial = 0; trial < trials; trial++) {
            if (SubsetDriver.sum(this, Options.defaults()) != 0) {
                return true;
            }
        }
        return false;
    }

    public static void main(String[] arguments) {
        int[][] cube = new int[8][];
        for (int v = 0; v < cube.length; v++) {
            cube[v] = new int[] {v ^ 1, v ^ 2, v ^ 4};
        }
        System.out.println("spider: " + new Subtree(cube, new int[] {-1, 0, 0, 0, 1, 2, 3}).isFound(4));
        System.out.println("star with four leaves: " + new Subtree(cube, new int[] {-1, 0, 0, 0, 0}).isFound(4));
        System.out.println("back end: " + VectorSupport.obstacle().orElse("vector"));
    }
}
