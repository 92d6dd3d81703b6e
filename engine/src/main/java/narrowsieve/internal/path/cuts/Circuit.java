package narrowsieve.internal.path.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.lp.Row;
import narrowsieve.internal.path.Closure;
import narrowsieve.internal.path.PathTask;

/**
 * A task as the search for a tour: a cycle on at least three vertices. A path becomes one by its {@link Closure}.
 *
 * <p>Column v is y_v, whether the tour visits v. The edges or arcs follow. Two vertices are linked if an arc joins them
 * either way, and x of a link is the sum of its one or two columns. A tour uses a link at most once, so all that holds
 * for undirected tours holds for the links of directed ones.
 */
final class Circuit {
    final int vertexCount;
    final boolean directed;
    final Closure closure;
    /** A vertex that every tour visits, or -1. */
    final int anchor;
    /** The tour's number of vertices, or {@link PathTask#ANY}. */
    final int size;

    final Adjacency links;
    /** For the arc of {@link #links} from v to w, the column that leads from v to w, or -1. */
    final int[] outColumns;
    /** The same from w to v. It is the same array if the task is undirected. */
    final int[] inColumns;

    final long[] gains;

    /** The tail and head of each column after the vertices. */
    private final int[] ends;

    Circuit(PathTask task) {

        Adjacency graph = task.graph();
        int n = graph.vertexCount();
        directed = graph.directed();
        closure = new Closure(task);
        anchor = closure.anchor();
        vertexCount = closure.size(n);
        size = task.size() == PathTask.ANY ? PathTask.ANY : closure.size(task.size());
        ends = closure.edgeEnds();
        links = Adjacency.of(vertexCount, ends, false);
        outColumns = new int[links.arcCount()];
        Arrays.fill(outColumns, -1);
        inColumns = directed ? outColumns.clone() : outColumns;
        gains = new long[vertexCount + ends.length / 2];
        for (int v = 0; v < n; v++) {
            gains[v] = task.vertexGain(v);
        }
        for (int column = vertexCount; column < gains.length; column++) {
            int v = tail(column);
            int w = head(column);
            outColumns[links.arc(v, w)] = column;
            inColumns[links.arc(w, v)] = column;
            gains[column] = Math.max(v, w) == n ? 0 : task.arcGain(graph.arc(v, w));
        }
    }

    int tail(int column) {
        return ends[2 * (column - vertexCount)];
    }

    int head(int column) {
        return ends[2 * (column - vertexCount) + 1];
    }

    int otherEnd(int column, int v) {
        return tail(column) + head(column) - v;
    }

    /** Whether every tour has the column. */
    boolean isForced(int column) {
        return closure.isPinned(tail(column), head(column));
    }

    /** The rows whose integer solutions are the unions of disjoint cycles with the task's ends and size. */
    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        RowBuilder row = new RowBuilder(this);
        for (int v = 0; v < vertexCount; v++) {
            rows.add(degreeRow(v, outColumns, row));
            if (directed) {
                rows.add(degreeRow(v, inColumns, row));
            }
        }
        if (anchor >= 0) {
            rows.add(row.add(anchor, 1).exactly(1));
        }
        for (int column = vertexCount; column < gains.length && !directed; column++) {
            if (isForced(column)) {
                rows.add(row.add(column, 1).exactly(1));
            }
        }
        if (size != PathTask.ANY) {
            for (int v = 0; v < vertexCount; v++) {
                row.add(v, 1);
            }
            rows.add(row.exactly(size));
        }
        return rows;
    }

    private Row degreeRow(int v, int[] columns, RowBuilder row) {
        for (int arc = links.start(v); arc < links.end(v); arc++) {
            if (columns[arc] >= 0) {
                row.add(columns[arc], 1);
            }
        }
        return row.add(v, directed ? -1 : -2).exactly(0);
    }

    /** The columns at 1 of the tour that has these edges or arcs. */
    int[] withVertices(int[] edges) {
        int[] columns = Arrays.copyOf(edges, 2 * edges.length);
        boolean[] listed = new boolean[vertexCount];
        int count = edges.length;
        for (int column : edges) {
            for (int v : new int[] {tail(column), head(column)}) {
                if (!listed[v]) {
                    listed[v] = true;
                    columns[count++] = v;
                }
            }
        }
        return columns;
    }

    /** The edges or arcs of a witness's tour, which are none if it is too short to have one. */
    int[] edgesOf(int[] witness) {
        return edgesAround(closure.close(witness));
    }

    /** The edges or arcs of a cyclic order of vertices, which are none if it is too short or two neighbours in it are not linked. */
    int[] edgesAround(int[] tour) {
        int[] edges = new int[tour.length < 3 ? 0 : tour.length];
        for (int i = 0; i < edges.length; i++) {
            int arc = links.arc(tour[i], tour[(i + 1) % tour.length]);
            if (arc < 0) {
                return new int[0];
            }
            edges[i] = outColumns[arc];
        }
        return edges;
    }

    /** The task's witness for the columns at 1 of a tour. */
    int[] witnessOf(int[] columns) {
        // Each visited vertex gets the sum of its two neighbours, so that one gives the other.
        int[] neighbors = new int[vertexCount];
        int start = anchor >= 0 ? anchor : Arrays.stream(columns).min().orElseThrow();
        int next = -1;
        for (int column : columns) {
            if (column >= vertexCount) {
                neighbors[tail(column)] += head(column);
                neighbors[head(column)] += tail(column);
                if (tail(column) == start) {
                    next = head(column);
                } else if (head(column) == start && !directed) {
                    next = tail(column);
                }
            }
        }

        int[] tour = new int[columns.length / 2];
        tour[0] = start;
        tour[1] = next;
        for (int i = 2; i < tour.length; i++) {
            tour[i] = neighbors[tour[i - 1]] - tour[i - 2];
        }
        return closure.open(tour, tour.length, true);
    }
}
