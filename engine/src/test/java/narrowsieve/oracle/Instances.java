package narrowsieve.oracle;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded inputs on plain arrays. A graph is a list of pairs of ends, without loops or repeats. */
public final class Instances {
    private Instances() {}

    /** Each possible edge or arc is present with the given chance. */
    public static int[] graph(SplittableRandom random, int n, double chance, boolean directed) {
        IntStream.Builder ends = IntStream.builder();
        for (int u = 0; u < n; u++) {
            for (int v = directed ? 0 : u + 1; v < n; v++) {
                if (u != v && random.nextDouble() < chance) {
                    ends.add(u).add(v);
                }
            }
        }
        return ends.build().toArray();
    }

    public static int[] complete(int n) {
        return graph(new SplittableRandom(0), n, 1, false);
    }

    public static int[] pathGraph(int n) {
        return IntStream.range(0, 2 * (n - 1)).map(i -> (i + 1) / 2).toArray();
    }

    /** Vertex 0 is the centre. */
    public static int[] star(int leaves) {
        return IntStream.range(0, 2 * leaves).map(i -> i % 2 * (i / 2 + 1)).toArray();
    }

    /** The vertex in row r and column c is {@code r * columns + c}. */
    public static int[] grid(int rows, int columns) {
        IntStream.Builder ends = IntStream.builder();
        for (int v = 0; v < rows * columns; v++) {
            if (v % columns > 0) {
                ends.add(v - 1).add(v);
            }
            if (v >= columns) {
                ends.add(v - columns).add(v);
            }
        }
        return ends.build().toArray();
    }

    /** A cubic graph on 4n vertices, for n at least 3. It needs 4 colours when n is odd, and otherwise 3. */
    public static int[] flower(int n) {
        IntStream.Builder ends = IntStream.builder();
        for (int i = 0; i < n; i++) {
            ends.add(i).add(n + i).add(i).add(2 * n + i).add(i).add(3 * n + i);
            ends.add(n + i).add(n + (i + 1) % n);
        }
        for (int i = 0; i < 2 * n; i++) {
            ends.add(2 * n + i).add(2 * n + (i + 1) % (2 * n));
        }
        return ends.build().toArray();
    }

    /** Sets of sizes from {@code smallest} to {@code largest}, which may repeat. */
    public static int[][] sets(SplittableRandom random, int elementCount, int count, int smallest, int largest) {
        int[][] sets = new int[count][];
        Arrays.setAll(
                sets,
                i -> random.ints(0, Math.max(1, elementCount))
                        .distinct()
                        .limit(Math.min(elementCount, random.nextInt(smallest, largest + 1)))
                        .toArray());
        return sets;
    }

    /** Tuples, which may repeat. Column j has the {@code side} elements from {@code j * side} up. */
    public static int[][] tuples(SplittableRandom random, int columns, int side, int count) {
        int[][] tuples = new int[count][columns];
        for (int[] tuple : tuples) {
            Arrays.setAll(tuple, column -> column * side + random.nextInt(side));
        }
        return tuples;
    }

    /** The same sets with every other one reversed, so that they no longer look like tuples. */
    public static int[][] jumbled(int[][] sets) {
        int[][] jumbled = sets.clone();
        for (int i = 1; i < sets.length; i += 2) {
            int[] set = sets[i];
            jumbled[i] = IntStream.range(0, set.length)
                    .map(j -> set[set.length - 1 - j])
                    .toArray();
        }
        return jumbled;
    }

    /** The addition table modulo n, as triples over 3n elements. It has n disjoint ones exactly when n is odd. */
    public static int[][] additionTable(int n) {
        int[][] triples = new int[n * n][];
        Arrays.setAll(triples, i -> new int[] {i / n, n + i % n, 2 * n + (i / n + i % n) % n});
        return triples;
    }
}
