package narrowsieve.internal.small;

import java.util.Arrays;

/**
 * Deletes one edge at each vertex of a cubic graph, so that the rest is one cycle, or cycles that are all even. The second
 * is a colouring with three colours. For one cycle, vertices may have degree 2 as well.
 *
 * <p>A vertex that loses an edge is <em>spliced</em> out: its other two edges become one <em>forced</em> edge, which cannot
 * be deleted. So the graph stays cubic, and each step is the same few loads and stores, with no branch to mispredict. A
 * guess saves a copy of the graph, so nothing has to be undone.
 */
final class CubicSearch {
    enum Finding {
        FOUND,
        NONE,
        GAVE_UP
    }

    /** A half-edge is four times its vertex plus 1, 2 or 3. Its entry has the other half and these flags. */
    private static final int HALF = 4 * Matrices.MAX_VERTICES - 1;

    private static final int FORCED_SHIFT = 12;
    private static final int FORCED = 1 << FORCED_SHIFT;

    /** The edge stands for a path with an odd number of vertices inside. */
    private static final int ODD = 2 * FORCED;

    private static final int DELETED = 4 * FORCED;

    /** The failures that a small graph is allowed before the first restart. Few random graphs need as many. */
    private static final int FIRST_ALLOWANCE = 12;

    private static final int MAX_FAILURES = 10_000;

    /** A search that has done this much of its tree goes on, since a restart would throw a proof away. */
    private static final double FAIR_SHARE = 0.03;

    /** The other branch's half-edge, and then {@link #left}, {@link #cursor}, {@link #endCount} and the level. */
    private static final int GUESS_SIZE = 5;

    private final SmallGraph graph;
    private int n;
    private boolean cubic;
    private char[] given = new char[0];

    /** The graph as it is now. At four times a vertex is 0, or the half-edge that the vertex has lost. */
    private char[] halves = new char[0];

    private char[] saved = new char[0];
    private int[] guesses = new int[0];

    /** Half-edges that must be deleted. */
    private int[] doomed = new int[0];

    private int doomedCount;

    /** The halves of forced edges, as they arose. Guessing at the oldest keeps the search in one region. */
    private int[] ends = new int[0];

    private int endCount;
    private int cursor;
    private int left;

    /** How often a branch failed at each vertex. A restart begins where that was frequent, and so finds small obstacles. */
    private int[] blame = new int[0];

    /** After a success, the XOR of each vertex's neighbours on its cycle. */
    private int[] bothNeighbours = new int[0];

    private int failures;
    private boolean evenCycles;

    CubicSearch(SmallGraph graph) {
        this.graph = graph;
    }

    /** Takes the graph's edges, and returns false unless it is undirected and all degrees are 2 or 3. */
    boolean load() {
        n = graph.vertices;
        if (graph.directed || n == 0 || graph.edgeCount < n || 2 * graph.edgeCount > 3 * n) {
            return false;
        }
        if (n > blame.length) {
            allocate();
        }
        char[] entries = given;
        Arrays.fill(entries, 0, 4 * n, (char) 0);
        for (int i = 0; i < graph.edgeCount; i++) {
            int u = 4 * SmallGraph.tail(graph.edges[i]);
            int v = 4 * SmallGraph.head(graph.edges[i]);
            int atU = ++entries[u];
            int atV = ++entries[v];
            if ((atU | atV) > 3) {
                return false;
            }
            entries[u + atU] = (char) (v + atV);
            entries[v + atV] = (char) (u + atU);
        }
        int common = 3;
        for (int v = 0; v < 4 * n; v += 4) {
            common &= entries[v];
            entries[v] = 0;
        }
        cubic = common == 3;
        return common >= 2;
    }

    private void allocate() {
        given = new char[4 * n];
        halves = new char[4 * n];
        guesses = new int[GUESS_SIZE * n];
        doomed = new int[4 * n + 1];
        ends = new int[2 * n];
        blame = new int[n];
        bothNeighbours = new int[n];
    }

    /** After a success: lists the cycle through {@code start}, and returns its size. */
    int listCycle(int start, int[] cycle) {
        int size = 0;
        int previous = given[sibling(halves[4 * start])] >> 2;
        int v = start;
        do {
            cycle[size++] = v;
            int next = bothNeighbours[v] ^ previous;
            previous = v;
            v = next;
        } while (v != start);
        return size;
    }

    /** After a success in a cubic graph: the other end of the vertex's deleted edge. */
    int partner(int v) {
        return given[halves[4 * v]] >> 2;
    }

    /** Another half-edge of the same vertex. The third is this one XOR the low bits of the first. */
    private static int sibling(int half) {
        return half ^ (1 + (half & 1));
    }

    Finding findEvenCycles() {
        return withRestarts(true);
    }

    /**
     * A cubic graph has an even order, so its one cycle would be even. Most graphs that have none have no even cycles
     * either, which takes a third of the guesses to show.
     */
    Finding findOneCycle() {
        evenCycles = false;
        failures = 0;
        Finding first = attempt(firstAllowance(), 1);
        if (first != Finding.GAVE_UP) {
            return first;
        }
        return cubic && withRestarts(true) == Finding.NONE ? Finding.NONE : withRestarts(false);
    }

    private int firstAllowance() {
        return FIRST_ALLOWANCE + n / 8;
    }

    private Finding withRestarts(boolean even) {
        evenCycles = even;
        failures = 0;
        Finding finding = Finding.GAVE_UP;
        for (int allowance = 2 * firstAllowance(); finding == Finding.GAVE_UP && failures < MAX_FAILURES; ) {
            finding = attempt(failures + allowance, FAIR_SHARE);
            allowance += allowance / 2;
        }
        return finding;
    }

    /** Gives up at {@code stopAt} failures, unless that share of the tree is done by then. */
    private Finding attempt(int stopAt, double share) {
        if (failures == 0) {
            Arrays.fill(blame, 0, n, 0);
        }
        Finding finding = start() ? Finding.FOUND : Finding.NONE;
        while (left > 0 && finding == Finding.FOUND) {
            finding = searchFrom(root(), stopAt, share);
        }
        for (int v = 0; v < n && finding == Finding.FOUND; v++) {
            bothNeighbours[v] = (given[4 * v + 1] ^ given[4 * v + 2] ^ given[4 * v + 3] ^ given[halves[4 * v]]) >> 2;
        }
        return finding;
    }

    private boolean start() {
        System.arraycopy(given, 0, halves, 0, 4 * n);
        left = n;
        doomedCount = 0;
        endCount = 0;
        for (int third = 3; !cubic && third < 4 * n; third += 4) {
            if (given[third] == 0 && !splice(third)) {
                return false;
            }
        }
        return propagate();
    }

    private int root() {
        int root = -1;
        for (int v = 0; v < n && (root < 0 || failures > 0); v++) {
            root = halves[4 * v] == 0 && (root < 0 || blame[v] > blame[root]) ? v : root;
        }
        for (int v = 0; v < n && failures > 0; v++) {
            blame[v] = v == root ? 0 : blame[v] / 2;
        }
        return root;
    }

    private Finding searchFrom(int root, int stopAt, double share) {
        cursor = endCount;
        int depth = 0;
        // In a colouring, any one edge of a component may as well have the colour of the deleted edges.
        for (int other = 3; other > 1 && !evenCycles; other--) {
            save(depth++, 4 * root + other, 0);
        }
        int level = 0;
        double done = 0;
        for (int half = 4 * root + 1; ; ) {
            doomed[0] = half;
            doomedCount = 1;
            if (propagate()) {
                int end = left == 0 ? -1 : oldestEnd();
                if (end < 0) {
                    return Finding.FOUND;
                }
                half = sibling(end);
                save(depth++, half ^ (end & 3), ++level);
            } else if (depth == 0) {
                return Finding.NONE;
            } else {
                done += (evenCycles ? 1 : 1 / 3.0) / (1L << Math.min(level, 62));
                if (++failures >= stopAt && (done < share || failures >= MAX_FAILURES)) {
                    return Finding.GAVE_UP;
                }
                int guess = GUESS_SIZE * --depth;
                System.arraycopy(saved, depth * 4 * n, halves, 0, 4 * n);
                half = guesses[guess];
                left = guesses[guess + 1];
                cursor = guesses[guess + 2];
                endCount = guesses[guess + 3];
                level = guesses[guess + 4];
            }
        }
    }

    /** Negative if no forced edge is left, which means that the root's component is done. */
    private int oldestEnd() {
        for (; cursor < endCount; cursor++) {
            if (halves[ends[cursor] & ~3] == 0) {
                return ends[cursor];
            }
        }
        return -1;
    }

    private void save(int depth, int otherHalf, int level) {
        if ((depth + 1) * 4 * n > saved.length) {
            saved = Arrays.copyOf(saved, (depth + 1) * 8 * n);
        }
        System.arraycopy(halves, 0, saved, depth * 4 * n, 4 * n);
        int guess = GUESS_SIZE * depth;
        guesses[guess] = otherHalf;
        guesses[guess + 1] = left;
        guesses[guess + 2] = cursor;
        guesses[guess + 3] = endCount;
        guesses[guess + 4] = level;
    }

    private boolean propagate() {
        while (doomedCount > 0) {
            int half = doomed[--doomedCount];
            int other = halves[half];
            if (other <= HALF ? !splice(half) || !splice(other) : other != DELETED) {
                blame[half >> 2]++;
                return false;
            }
        }
        return true;
    }

    /** Takes the half-edge's vertex out, and returns false if that closes a cycle of the wrong kind. */
    private boolean splice(int lost) {
        char[] entries = halves;
        int first = sibling(lost);
        int second = first ^ (lost & 3);
        int toX = entries[first];
        int toY = entries[second];
        int x = toX & HALF;
        int y = toY & HALF;
        entries[lost & ~3] = (char) lost;
        entries[lost] = DELETED;
        entries[first] = FORCED;
        entries[second] = FORCED;
        left--;
        if (x == second) {
            return evenCycles ? (toX & ODD) != 0 : left == 0;
        }
        int flags = FORCED | (~(toX ^ toY) & ODD);
        entries[x] = (char) (y | flags);
        entries[y] = (char) (x | flags);
        ends[endCount] = x;
        ends[endCount + 1] = y;
        endCount += 2;
        // A plain edge beside the new one would close a cycle. No entry is as large as the mask that excuses it.
        int excused = evenCycles ? ~flags & ODD : (left - 3) >> 31 & ODD;
        doomOthers(x, y >> 2 | excused << 2);
        doomOthers(y, HALF << 2);
        return true;
    }

    /** Dooms each other edge at this end of a forced edge if the third is forced too, or if it leads to {@code banned}. */
    private void doomOthers(int half, int banned) {
        int first = sibling(half);
        int second = first ^ (half & 3);
        int fromFirst = halves[first];
        int fromSecond = halves[second];
        int count = doomedCount;
        doomed[count] = first;
        count += (fromSecond >> FORCED_SHIFT | ((fromFirst >> 2 ^ banned) - 1) >>> 31) & 1;
        doomed[count] = second;
        doomedCount = count + ((fromFirst >> FORCED_SHIFT | ((fromSecond >> 2 ^ banned) - 1) >>> 31) & 1);
    }
}
