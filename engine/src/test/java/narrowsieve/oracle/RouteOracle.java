package narrowsieve.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.PathTask;

/** Every path or cycle of a small task, by trying all sequences of vertices. */
public final class RouteOracle {
    private final PathTask task;
    private final Map<List<Integer>, Long> solutions = new LinkedHashMap<>();

    public RouteOracle(PathTask task) {
        this.task = task;
        extend(new ArrayList<>());
    }

    /** A task of any kind on up to {@code mostVertices}, with weights that tie, vanish, are negative or are huge. */
    public static PathTask randomTask(SplittableRandom random, int mostVertices, boolean weighted) {
        int n = random.nextInt(1, mostVertices + 1);
        boolean directed = random.nextInt(3) == 0;
        boolean cycle = random.nextBoolean();
        double chance = Math.min(0.9, random.nextDouble(1.5, 4.5) / n);
        Adjacency graph = Adjacency.of(n, Instances.graph(random, n, chance, directed), directed);
        int from = random.nextInt(3) == 0 ? random.nextInt(n) : PathTask.FREE;
        int to = !cycle && random.nextInt(3) == 0 ? random.nextInt(n) : PathTask.FREE;
        int least = cycle ? (directed ? 2 : 3) : 1;
        int size = random.nextBoolean()
                ? PathTask.ANY
                : Math.max(least, random.nextInt(4) == 0 ? n : random.nextInt(n + 1));
        return new PathTask(graph, cycle, from, to, size, weighted ? randomGains(random, graph) : null);
    }

    public static Gains randomGains(SplittableRandom random, Adjacency graph) {
        long huge = (1L << 60) / (graph.vertexCount() + graph.edgeCount() + 1);
        long range = new long[] {1, 3, 100, huge}[random.nextInt(4)];
        int signs = random.nextInt(3);
        long low = signs == 0 ? 0 : -range;
        long high = signs == 1 ? 0 : range;
        long[] vertices = new long[graph.vertexCount()];
        long[] arcs = new long[graph.arcCount()];
        boolean onVertices = random.nextBoolean();
        for (int v = 0; v < vertices.length; v++) {
            vertices[v] = onVertices ? random.nextLong(low, high + 1) : 0;
            for (int arc = graph.start(v); arc < graph.end(v); arc++) {
                int w = graph.head(arc);
                arcs[arc] = graph.directed() || v < w ? random.nextLong(low, high + 1) : arcs[graph.arc(w, v)];
            }
        }
        return new Gains(vertices, arcs);
    }

    /** The best score, or {@link Scores#NONE}. */
    public long optimum() {
        return solutions.values().stream().mapToLong(Long::longValue).max().orElse(Scores.NONE);
    }

    /** The canonical forms of the solutions that score at least this much. */
    public Set<List<Integer>> atLeast(long floor) {
        Set<List<Integer>> good = new HashSet<>();
        solutions.forEach((solution, score) -> {
            if (score >= floor) {
                good.add(solution);
            }
        });
        return good;
    }

    /** A witness's score, or {@link Scores#NONE} if it is no solution. */
    public long score(int[] witness) {
        List<Integer> route = IntStream.of(witness).boxed().toList();
        return fits(route) ? solutions.getOrDefault(canonical(route), Scores.NONE) : Scores.NONE;
    }

    public List<Integer> canonical(int[] witness) {
        return canonical(IntStream.of(witness).boxed().toList());
    }

    /** One form for all the ways to write a solution. */
    public List<Integer> canonical(List<Integer> route) {
        List<Integer> form = new ArrayList<>(route);
        boolean undirected = !task.graph().directed();
        if (task.cycle()) {
            Collections.rotate(form, -form.indexOf(Collections.min(form)));
            if (undirected && form.size() > 2 && form.get(1) > form.get(form.size() - 1)) {
                Collections.reverse(form.subList(1, form.size()));
            }
        } else if (undirected && form.get(0) > form.get(form.size() - 1)) {
            Collections.reverse(form);
        }
        return form;
    }

    private void extend(List<Integer> route) {
        if (fits(route)) {
            solutions.put(canonical(route), gain(route));
        }
        for (int v = 0; v < task.graph().vertexCount() && route.size() != task.size(); v++) {
            boolean follows = route.isEmpty() || task.graph().hasArc(route.get(route.size() - 1), v);
            if (follows && !route.contains(v)) {
                route.add(v);
                extend(route);
                route.remove(route.size() - 1);
            }
        }
    }

    private boolean fits(List<Integer> route) {
        if (route.isEmpty() || (task.size() != PathTask.ANY && route.size() != task.size())) {
            return false;
        }
        int first = route.get(0);
        int last = route.get(route.size() - 1);
        if (task.cycle()) {
            return route.size() >= (task.graph().directed() ? 2 : 3)
                    && task.graph().hasArc(last, first)
                    && (task.from() < 0 || route.contains(task.from()));
        }
        return (task.from() < 0 || task.from() == first) && (task.to() < 0 || task.to() == last);
    }

    private long gain(List<Integer> route) {
        if (task.gains() == null) {
            return route.size();
        }
        long sum = 0;
        for (int i = 0; i < route.size(); i++) {
            sum += task.gains().vertices()[route.get(i)];
            if (task.cycle() || i + 1 < route.size()) {
                sum += task.gains().arcs()[task.graph().arc(route.get(i), route.get((i + 1) % route.size()))];
            }
        }
        return sum;
    }

    /** Any task in the form that the searches take. */
    public static PathTask randomSearchTask(int seed, int mostVertices, boolean weighted) {
        PathTask task = randomTask(new SplittableRandom(seed), mostVertices, weighted);
        int to = task.from() == PathTask.FREE || task.from() == task.to() ? PathTask.FREE : task.to();
        return new PathTask(task.graph(), task.cycle(), task.from(), to, task.size(), task.gains());
    }
}
