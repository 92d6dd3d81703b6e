package narrowsieve.internal.path.heuristics;

import static narrowsieve.internal.path.PathTask.ANY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.graph.Subgraphs;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;

/**
 * The part of a solution that lies in a set of vertices, as a small task of its own. Each stretch of the solution outside
 * the set becomes one vertex, with the stretch's gain and its two edges. The first and the last vertex that the
 * solution has in the set are the fixed ends, so any path between those gives a solution again.
 */
final class Window {
    private final PathTask whole;
    private final int[] vertices;
    private final int[] route;

    /** Where the solution first enters the set and where it is last in it. */
    private final int entry;

    private final int exit;

    /** The indices before and after each stretch between those. */
    private final List<int[]> stretches = new ArrayList<>();

    private final PathTask task;

    /** {@code numbers} is the inverse of {@code vertices}, and negative elsewhere. The route is in the set at least twice. */
    Window(PathTask whole, int[] route, int[] vertices, int[] numbers, Subgraphs subgraphs) {
        this.whole = whole;
        this.vertices = vertices;
        this.route = route;
        int first = -1;
        int last = -1;
        for (int i = 0; i < route.length; i++) {
            if (numbers[route[i]] >= 0) {
                if (last >= 0 && last < i - 1) {
                    stretches.add(new int[] {last, i});
                }
                first = first < 0 ? i : first;
                last = i;
            }
        }
        entry = first;
        exit = last;
        Adjacency graph = withStretches(subgraphs.induced(vertices), numbers);
        task = new PathTask(graph, false, numbers[route[entry]], numbers[route[exit]], ANY, gains(graph));
    }

    private Adjacency withStretches(Adjacency inside, int[] numbers) {
        int next = 2 * inside.edgeCount();
        int[] ends = Arrays.copyOf(inside.edgeEnds(), next + 4 * stretches.size());
        for (int i = 0; i < stretches.size(); i++) {
            ends[next++] = numbers[route[stretches.get(i)[0]]];
            ends[next++] = vertices.length + i;
            ends[next++] = vertices.length + i;
            ends[next++] = numbers[route[stretches.get(i)[1]]];
        }
        return Adjacency.of(vertices.length + stretches.size(), ends, inside.directed());
    }

    private Gains gains(Adjacency graph) {
        Gains gains = new Gains(new long[graph.vertexCount()], new long[graph.arcCount()]);
        for (int v = 0; v < vertices.length; v++) {
            gains.vertices()[v] = whole.vertexGain(vertices[v]);
            for (int arc = graph.start(v); arc < graph.end(v) && graph.head(arc) < vertices.length; arc++) {
                gains.arcs()[arc] = whole.arcGain(whole.graph().arc(vertices[v], vertices[graph.head(arc)]));
            }
        }
        for (int i = 0; i < stretches.size(); i++) {
            gains.vertices()[vertices.length + i] =
                    between(stretches.get(i)[0], stretches.get(i)[1]);
        }
        return gains;
    }

    /** What the solution gains between two indices, without the vertices at those. */
    private long between(int start, int end) {
        if (whole.gains() == null) {
            return end - start - 1L;
        }
        long gain = -whole.vertexGain(route[end]);
        for (int i = start + 1; i <= end; i++) {
            gain += whole.arcGain(whole.graph().arc(route[i - 1], route[i])) + whole.vertexGain(route[i]);
        }
        return gain;
    }

    PathTask task() {
        return task;
    }

    /** The present solution's score in the task. */
    long score() {
        return whole.vertexGain(route[entry]) + between(entry, exit) + whole.vertexGain(route[exit]);
    }

    /** The whole solution for a path of the task. */
    int[] expand(int[] path) {
        IntStream.Builder expanded = IntStream.builder();
        Arrays.stream(route, 0, entry).forEach(expanded);
        for (int i = 0; i < path.length; i++) {
            if (path[i] < vertices.length) {
                expanded.add(vertices[path[i]]);
                continue;
            }
            int[] stretch = stretches.get(path[i] - vertices.length);
            boolean forwards = vertices[path[i - 1]] == route[stretch[0]];
            for (int j = 1; j < stretch[1] - stretch[0]; j++) {
                expanded.add(route[forwards ? stretch[0] + j : stretch[1] - j]);
            }
        }
        Arrays.stream(route, exit + 1, route.length).forEach(expanded);
        return expanded.build().toArray();
    }
}
