package narrowsieve.internal.color.search;

import java.util.PriorityQueue;
import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;

/** A greedy order of a connected graph's vertices in which few edges cross from the earlier ones to the later. */
final class NarrowOrder {
    private final int[] vertices;
    private final double cost;

    NarrowOrder(Adjacency graph, SplittableRandom random) {
        int n = graph.vertexCount();
        vertices = new int[n];
        int[] placedNeighbors = new int[n];
        boolean[] placed = new boolean[n];
        // Ties go to the oldest candidate, the newest or any, as no one rule suits all graphs.
        int ageWeight = random.nextInt(-1, 2);
        int noise = 1 + random.nextInt(4);
        PriorityQueue<Candidate> candidates = new PriorityQueue<>();
        candidates.add(new Candidate(random.nextInt(n), 0, 0));
        int crossing = 0;
        double total = 0;
        for (int count = 0; count < n; ) {
            int v = candidates.remove().vertex();
            if (placed[v]) {
                continue;
            }
            placed[v] = true;
            vertices[count++] = v;
            crossing += graph.degree(v) - 2 * placedNeighbors[v];
            total += Math.scalb(1.0, Math.min(crossing, 900));
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                if (!placed[w]) {
                    int growth = graph.degree(w) - 2 * ++placedNeighbors[w];
                    candidates.add(new Candidate(w, growth, ageWeight * count + random.nextInt(noise)));
                }
            }
        }
        cost = total;
    }

    int[] vertices() {
        return vertices;
    }

    /** Grows as the number of states that a search along this order could meet. */
    double cost() {
        return cost;
    }

    private record Candidate(int vertex, int growth, int tieBreak) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return growth != other.growth
                    ? Integer.compare(growth, other.growth)
                    : Integer.compare(tieBreak, other.tieBreak);
        }
    }
}
