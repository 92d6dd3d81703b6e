package narrowsieve.internal.path.heuristics;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathTask;
import org.jspecify.annotations.Nullable;

/** The best solution of any size that lies along one branch of a random depth-first tree. It takes linear time. */
final class DeepRoute {
    private DeepRoute() {}

    /** Null if the tree holds none. With a free start, it is a forest that has at least half of the vertices. */
    static int @Nullable [] of(PathTask task, SplittableRandom random) {
        Adjacency graph = task.graph();
        int n = graph.vertexCount();
        int[] depths = new int[n];
        int[] parents = new int[n];
        int[] offsets = new int[n];
        int[] tried = new int[n];
        long[] scores = new long[n];
        int root = task.from() == FREE ? random.nextInt(n) : task.from();
        depths[root] = 1;
        parents[root] = FREE;
        long bestScore = Long.MIN_VALUE;
        int bestLast = FREE;
        int bestSize = 0;
        for (int v = root, reached = 1; v != FREE; ) {
            int degree = v == task.to() ? 0 : graph.degree(v);
            if (tried[v] == degree) {
                depths[v] = -1;
                v = parents[v];
                if (v == FREE && task.from() == FREE && 2 * reached < n) {
                    while (depths[root] != 0) {
                        root = (root + 1) % n;
                    }
                    v = root;
                    depths[v] = 1;
                    parents[v] = FREE;
                    reached++;
                }
                continue;
            }
            offsets[v] = tried[v] == 0 ? random.nextInt(degree) : offsets[v];
            int arc = graph.start(v) + (offsets[v] + tried[v]++) % degree;
            int w = graph.head(arc);
            long score = scores[v] + task.arcGain(arc) + task.vertexGain(w);
            boolean enters = depths[w] == 0 && w != task.to();
            int size = task.cycle() ? depths[v] - depths[w] + 1 : depths[v] + 1;
            boolean solves = task.cycle()
                    ? depths[w] > 0 && size >= task.smallestSize() && (task.from() == FREE || w == root)
                    : task.to() == FREE ? enters : w == task.to();
            if (solves && score - (task.cycle() ? scores[w] : 0) > bestScore) {
                bestScore = score - (task.cycle() ? scores[w] : 0);
                bestLast = task.cycle() ? v : w;
                bestSize = size;
                parents[w] = task.cycle() ? parents[w] : v;
            }
            if (enters) {
                depths[w] = depths[v] + 1;
                parents[w] = v;
                scores[w] = score;
                v = w;
                reached++;
            }
        }
        int[] route = new int[bestSize];
        for (int i = bestSize - 1, v = bestLast; i >= 0; i--, v = parents[v]) {
            route[i] = v;
        }
        return bestSize == 0 ? null : route;
    }
}
