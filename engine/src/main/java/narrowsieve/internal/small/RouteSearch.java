package narrowsieve.internal.small;

/**
 * Depth-first search for a path or cycle, on one word for each vertex. Both are paths from a start to one of the allowed
 * ends; for a cycle those are the start's predecessors.
 */
final class RouteSearch {
    static final int GAVE_UP = -1;

    /** Most graphs are settled within this many nodes for each vertex, and would not repay the dearer tests. */
    private static final int CARELESS_NODES = 3;

    private static final int MEMO_BITS = 14;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** The best solution so far. */
    private final int[] route;

    private final SmallGraph graph;
    private final long[] successors;
    private long[] predecessors;
    private final int[] path = new int[SmallGraph.MAX_IN_WORDS];

    /** States that were searched before: the open vertices, and then the round, size and end. */
    private long[] memo = new long[0];

    private long round;
    private long allowedEnds;
    private boolean dropsFirstSteps;

    /** Vertices of which no two are adjacent, such as a bipartite graph's larger side; or 0 until the search needs them. */
    private long independent;

    /** Solutions differ in size by a multiple of this: a bipartite graph's cycles are even. */
    private int stride;

    private int best;
    private int wanted;
    private int most;
    private int nodes;
    private int carefulFrom;
    private int nodeLimit;

    RouteSearch(SmallGraph graph, int[] route) {
        this.route = route;
        this.graph = graph;
        this.successors = graph.successors;
        this.predecessors = graph.successors;
    }

    /** Takes the graph's bit sets, and returns a bound on a solution's vertices that is at most {@code atMost}. */
    int prepare(boolean cycle, int atMost) {
        predecessors = graph.directed ? graph.predecessors : successors;
        independent = graph.largerSide();
        stride = cycle && independent != 0 ? 2 : 1;
        int alternating = 2 * (graph.vertices - Long.bitCount(independent)) + (cycle ? 0 : 1);
        return Math.min(atMost, alternating) / stride * stride;
    }

    /** After {@link #prepare}: the most vertices of a solution within the range, 0 if there is none, or {@link #GAVE_UP}. */
    int largest(boolean cycle, int least, int atMost, int maxNodes) {
        wanted = least;
        most = atMost / stride * stride;
        best = 0;
        nodes = 0;
        carefulFrom = CARELESS_NODES * graph.vertices;
        nodeLimit = maxNodes;
        dropsFirstSteps = cycle && !graph.directed;
        round++;
        long all = graph.allVertices();
        boolean over = false;
        for (long starts = all; !over && starts != 0 && (!cycle || Long.bitCount(starts) >= wanted); ) {
            int start = withFewest(predecessors, starts, cycle ? starts : all);
            long open = (cycle ? starts : all) ^ 1L << start;
            // A cycle through an earlier start, or an undirected path that ends at one, has been tried.
            allowedEnds = cycle ? predecessors[start] : graph.directed ? all : starts;
            round += cycle ? 1 : 0;
            over = extend(start, 1, open, open, 0);
            starts ^= 1L << start;
        }
        return nodes > nodeLimit ? GAVE_UP : best;
    }

    /**
     * Returns whether the whole search is over.
     *
     * @param unvisited the vertices that may still follow {@code end}
     * @param suspects those that have lost a neighbour since they were last looked at
     * @param knownLast those that could only come last
     */
    private boolean extend(int end, int size, long unvisited, long suspects, long knownLast) {
        path[size - 1] = end;
        if (size >= wanted && (allowedEnds >>> end & 1) != 0) {
            System.arraycopy(path, 0, route, 0, size);
            best = size;
            wanted = size + stride;
        }
        if (wanted > most || ++nodes > nodeLimit) {
            return true;
        }
        long open = unvisited;
        long onlyLast = knownLast;
        for (long left = suspects & open; left != 0; left &= open) {
            int v = Long.numberOfTrailingZeros(left);
            long bit = left & -left;
            left ^= bit;
            long before = predecessors[v] & (open | 1L << end);
            long after = successors[v] & open;
            if (before == 0 || after == 0 || Long.bitCount(before | after) < 2) {
                onlyLast |= bit;
                if (before == 0 || (allowedEnds & bit) == 0) {
                    open ^= bit;
                    left |= before | after;
                }
            }
        }
        if (size == most || !canReachWanted(size, open, onlyLast)) {
            return false;
        }
        if (nodes > carefulFrom) {
            open = reachable(end, open);
            if (!canReachWanted(size, open, onlyLast) || !hasSeparators(end, size, open) || wasSeen(end, size, open)) {
                return false;
            }
        }
        long nexts = successors[end] & (size + 1 == most ? open & allowedEnds : open);
        while (nexts != 0) {
            int next = withFewest(successors, nexts, open);
            long lostNeighbour = graph.directed ? successors[end] | predecessors[next] : successors[end];
            nexts ^= 1L << next;
            if (extend(next, size + 1, open ^ 1L << next, lostNeighbour, onlyLast)) {
                return true;
            }
            if (size == 1 && dropsFirstSteps) {
                allowedEnds &= ~(1L << next);
            }
        }
        return false;
    }

    private boolean canReachWanted(int size, long open, long onlyLast) {
        int last = (open & onlyLast) == 0 ? 0 : 1;
        return (open & allowedEnds) != 0 && size + Long.bitCount(open & ~onlyLast) + last >= wanted;
    }

    /** Warnsdorff's rule. */
    private static int withFewest(long[] neighbours, long candidates, long among) {
        int least = Integer.MAX_VALUE;
        for (long left = candidates; left != 0; left &= left - 1) {
            int v = Long.numberOfTrailingZeros(left);
            least = Math.min(least, Long.bitCount(neighbours[v] & among) << 6 | v);
        }
        return least & 63;
    }

    private long reachable(int end, long open) {
        long reached = successors[end] & open;
        for (long waiting = reached; waiting != 0 && reached != open; ) {
            long fresh = successors[Long.numberOfTrailingZeros(waiting)] & open & ~reached;
            waiting = (waiting & (waiting - 1)) | fresh;
            reached |= fresh;
        }
        return reached;
    }

    /** Whether enough other vertices are left to stand between the independent ones. */
    private boolean hasSeparators(int end, int size, long open) {
        if (independent == 0) {
            for (long left = graph.allVertices(); left != 0; ) {
                int v = withFewest(successors, left, left);
                independent |= 1L << v;
                left &= ~(1L << v | successors[v] | predecessors[v]);
            }
        }
        int first = (independent >>> end & 1) == 0 ? 1 : 0;
        int last = (open & allowedEnds & independent) == 0 ? 0 : 1;
        return size + 2 * Long.bitCount(open & ~independent) + first + last - 1 >= wanted;
    }

    /** Within a round the wanted size only rises and the allowed ends only shrink, so a state that failed fails again. */
    private boolean wasSeen(int end, int size, long open) {
        if (memo.length == 0) {
            memo = new long[2 << MEMO_BITS];
        }
        int sizeAndEnd = size << 6 | end;
        long rest = round << 13 | sizeAndEnd;
        int slot = 2 * (int) (((open * MIXER + sizeAndEnd) * MIXER) >>> (Long.SIZE - MEMO_BITS));
        boolean seen = memo[slot] == open && memo[slot + 1] == rest;
        memo[slot] = open;
        memo[slot + 1] = rest;
        return seen;
    }
}
