package narrowsieve.internal.path.heuristics;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.search.Goal;
import org.jspecify.annotations.Nullable;

/**
 * The path of a {@link RotationSearch}, with the moves at its tip. It offers itself whenever it is a wanted solution.
 *
 * <p>With both ends fixed, the path holds an imaginary link from the last end to the first, and is a solution whenever
 * its two tips are adjacent. So is it for a cycle, without the link.
 */
final class RotatingPath {
    private static final int NONE = -1;
    private static final int LONGEST_DETOUR = 8;

    final SegmentedPath path;

    /** Whether the tips of a solution must be adjacent. */
    final boolean closed;

    private final Goal goal;
    private final SplittableRandom random;

    /** The arcs that extend the path's last vertex, and its first. They trade places when it is turned round. */
    private Adjacency onward;

    private Adjacency backward;

    /** In a large graph the walks follow its paths and cycles, and so take up a whole one wherever they meet it. */
    private @Nullable TwoMatching cover;

    private boolean followsCover;
    private long steps;
    private long stepsSinceOffer;

    RotatingPath(Goal goal, Adjacency reversed, SplittableRandom random) {
        this.goal = goal;
        this.random = random;
        closed = goal.to != FREE || goal.task.cycle();
        onward = goal.graph;
        backward = reversed;
        path = new SegmentedPath(onward.vertexCount());
    }

    /** Empties the path. Every other time, the walks that follow keep to the cover, if there is one. */
    void clear(@Nullable TwoMatching guide) {
        if (onward != goal.graph) {
            turnRound();
        }
        while (path.size() > 0) {
            path.removeLast();
        }
        cover = guide;
        followsCover = !followsCover;
    }

    void charge(long cost) {
        steps += cost;
    }

    /** The steps since the last call, of which those in the graph count {@code weight} each. */
    long takeSteps(int weight) {
        long taken = weight * steps + path.takeWork();
        stepsSinceOffer += taken;
        steps = 0;
        return taken;
    }

    void turnRound() {
        if (goal.from == FREE || closed) {
            path.reverseFrom(0);
            Adjacency arcs = onward;
            onward = backward;
            backward = arcs;
        }
    }

    boolean canShrink() {
        return path.size() > 1 && path.last() != goal.from && path.last() != goal.to;
    }

    /** Whether no arc leads from the tip back into the path, other than the edge it came by. */
    boolean isDeadEnd() {
        int tip = path.last();
        int needed = onward.directed() ? 1 : 2;
        for (int arc = onward.start(tip); needed > 0 && arc < onward.end(tip); arc++) {
            needed -= path.contains(onward.head(arc)) ? 1 : 0;
            steps++;
        }
        return needed > 0;
    }

    void walk() {
        while (true) {
            if (closed && isWorthOffering() && isClosed()) {
                offer(0);
            }
            int next = path.size() < goal.most ? freeNeighbor(path.last()) : NONE;
            if (next == NONE) {
                break;
            }
            path.append(next);
        }
        if (!closed && isWorthOffering()) {
            offer(0);
        }
    }

    private boolean isWorthOffering() {
        return path.size() >= Math.max(goal.least, goal.unfound());
    }

    private int freeNeighbor(int v) {
        for (int place = 0; cover != null && followsCover && place < 2; place++) {
            int mate = cover.mate(v, place);
            boolean leadsOn = !onward.directed() || (place == 0) == (onward == goal.graph);
            if (leadsOn && mate != TwoMatching.NONE && !path.contains(mate)) {
                return mate;
            }
        }
        int degree = onward.degree(v);
        int offset = degree > 1 ? random.nextInt(degree) : 0;
        for (int i = 0; i < degree; i++) {
            int w = onward.head(onward.start(v) + (offset + i < degree ? offset + i : offset + i - degree));
            steps++;
            if (!path.contains(w)) {
                return w;
            }
        }
        return NONE;
    }

    private boolean isClosed() {
        steps += 4;
        return onward.hasArc(path.last(), path.first());
    }

    void rotate() {
        int tip = path.last();
        int degree = onward.degree(tip);
        int offset = degree > 1 ? random.nextInt(degree) : 0;
        for (int i = 0; i < Math.min(degree, 4); i++) {
            int w = onward.head(onward.start(tip) + (offset + i) % degree);
            steps += 4;
            if (path.contains(w) && rotateAt(path.indexOf(w))) {
                return;
            }
        }
    }

    /** Uses the arc from the tip to the vertex at an index. */
    private boolean rotateAt(int index) {
        // In a large graph the tips seldom meet, but the tip soon comes near the start.
        if (cover != null
                && closed
                && path.size() - index >= Math.max(goal.least, goal.unfound())
                && holdsEnds(index)) {
            offer(index);
        }
        if (index == 0 && (goal.from == FREE || closed) && (onward.directed() || random.nextBoolean())) {
            int cut = random.nextInt(path.size());
            if (canCutBefore(cut)) {
                path.swapBlocks(0, cut);
            }
            return true;
        }
        if (onward.directed()) {
            return canCutBefore(index) && reenterCycle(index);
        }
        if (index >= path.size() - 2 || !canCutBefore(index + 1)) {
            return false;
        }
        path.reverseFrom(index + 1);
        return true;
    }

    private boolean holdsEnds(int start) {
        return (goal.from == FREE || path.indexOf(goal.from) >= start)
                && (goal.to == FREE || path.indexOf(goal.to) >= start);
    }

    /** The tip has closed the path's end into a cycle. Looks for another way into it from the vertex before. */
    private boolean reenterCycle(int start) {
        int size = path.size();
        int at = path.get(start - 1);
        for (int tries = 0; tries < LONGEST_DETOUR && onward.degree(at) > 0; tries++) {
            int w = onward.head(onward.start(at) + random.nextInt(onward.degree(at)));
            steps += 4;
            if (!path.contains(w)) {
                if (path.size() < goal.most) {
                    path.append(w);
                    at = w;
                }
                continue;
            }
            int entry = path.indexOf(w);
            int detour = path.size() - size;
            if (entry < size && (entry == start ? detour > 0 : entry > start && canCutBefore(entry))) {
                path.swapBlocks(start, size);
                path.swapBlocks(start + detour, entry + detour);
                return true;
            }
        }
        while (path.size() > size) {
            path.removeLast();
        }
        return false;
    }

    private boolean canCutBefore(int index) {
        return index > 0 && (goal.to == FREE || !isEnd(path.get(index)) || !isEnd(path.get(index - 1)));
    }

    private boolean isEnd(int v) {
        return v == goal.from || v == goal.to;
    }

    /**
     * Offers the path without its first few vertices. Copying a long path at every small gain would take quadratic time,
     * so it waits for as much other work.
     */
    private void offer(int skipped) {
        int size = path.size() - skipped;
        if (size < goal.most && size > 1000 && stepsSinceOffer + steps < size) {
            return;
        }
        stepsSinceOffer = -steps;
        int[] flat = path.flatten();
        int start = goal.from == FREE ? 0 : path.indexOf(goal.from) - skipped;
        boolean forwards =
                goal.to == FREE ? onward == goal.graph : flat[skipped + (start + size - 1) % size] == goal.to;
        if (goal.from == FREE && !forwards) {
            start = size - 1;
        }
        int[] solution = new int[size];
        for (int i = 0; i < size; i++) {
            solution[i] = flat[skipped + Math.floorMod(forwards ? start + i : start - i, size)];
        }
        goal.offer(solution, size, size);
    }
}
