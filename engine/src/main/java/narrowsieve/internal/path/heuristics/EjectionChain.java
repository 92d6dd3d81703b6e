package narrowsieve.internal.path.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Changes a tour by a chain of moves. The tour is cut open between its <em>tip</em> and its <em>anchor</em>. A move gives
 * up a few vertices at the tip, walks on through free ones until it meets the tour, and ejects an edge there to get a new
 * tip. The chain ends when the tip can be joined to the anchor at a bearable loss, or else is undone.
 *
 * <p>Ejecting the edge after the meeting point is a rotation. A directed graph must eject the arc before it, and that
 * leaves a <em>loose cycle</em>, which a later move takes up again. It is kept at the front of the sequence.
 */
final class EjectionChain {
    private static final int NONE = TourGraph.NONE;

    private final TourGraph graph;
    private final SplittableRandom random;
    private final boolean directed;
    private final boolean weighted;
    private final SegmentedPath sequence;
    private final boolean[] onTour;

    /** The vertices that a move would give up and those that it would add, and where each of the latter is. */
    private final int[] dropped;

    private final int[] walk;
    private final int[] placesInWalk;

    /** The vertices whose membership the chain has flipped, as often as it has. */
    private int[] flipped = new int[64];

    private int flips;
    private int side;
    private int markedSide;
    private int loose;
    private int anchor;
    private int firstTip;
    private long score;
    private long openScore;
    private int kept;
    private int walked;
    private long steps;

    EjectionChain(TourGraph graph, SplittableRandom random) {
        this.graph = graph;
        this.random = random;
        directed = graph.goal.graph.directed();
        weighted = graph.goal.weighted;
        int n = graph.goal.graph.vertexCount() + 1;
        sequence = new SegmentedPath(n);
        onTour = new boolean[n];
        dropped = new int[n];
        walk = new int[n];
        placesInWalk = new int[n];
    }

    /** Starts from a solution of at least two vertices. */
    void load(int[] route, long routeScore) {
        int[] tour = graph.closure.close(route);
        sequence.load(tour, tour.length);
        Arrays.fill(onTour, false);
        for (int v : tour) {
            onTour[v] = true;
        }
        side = 0;
        score = routeScore;
    }

    int size() {
        return sequence.size();
    }

    /** The closed tour's. */
    long score() {
        return score;
    }

    int[] route() {
        return graph.closure.open(sequence.flatten(), size(), side == 0);
    }

    int randomVertex() {
        return sequence.get(random.nextInt(size()));
    }

    boolean contains(int v) {
        return onTour[v];
    }

    long takeSteps() {
        long taken = steps + sequence.takeWork() / 2;
        steps = 0;
        return taken;
    }

    /** Cuts the tour open after a vertex, or before it if {@code atAnchor}. Returns false at a pinned edge. */
    boolean open(int v, boolean atAnchor) {
        sequence.mark();
        markedSide = side;
        flips = 0;
        if (random.nextBoolean()) {
            sequence.reverseFrom(0);
            side = 1 - side;
        }
        sequence.swapBlocks(0, sequence.indexOf(v) + (atAnchor ? 0 : 1));
        anchor = sequence.first();
        firstTip = sequence.last();
        loose = 0;
        openScore = score - graph.arcGain(side, firstTip, anchor);
        if (graph.isPinned(firstTip, anchor)) {
            undo();
            return false;
        }
        return true;
    }

    void undo() {
        sequence.rollBack();
        side = markedSide;
        while (flips > 0) {
            onTour[flipped[--flips]] ^= true;
        }
    }

    /**
     * Tries one move, and returns whether it closed the tour.
     *
     * @param tolerance the loss that the move may make
     * @param vertexBonus what each vertex counts beside its gain, which keeps a tour of exact size near that size
     * @param leastScore the tour may close at this score or above
     */
    boolean move(double tolerance, double vertexBonus, long leastScore) {
        int size = size();
        long gain = retreat();
        int tip = at(kept - 1);
        int previous = kept > loose + 1 ? at(kept - 2) : NONE;
        int closingWalk = NONE;
        long closingScore = leastScore - 1;
        int met = NONE;
        for (walked = 0; ; walked++) {
            steps += 8;
            if (loose == 0
                    && leastScore != Long.MAX_VALUE
                    && kept + walked >= graph.least
                    && graph.joins(side, tip, anchor)) {
                long closed = openScore + gain + graph.arcGain(side, tip, anchor);
                if (closed > closingScore && (closed != score || tip != firstTip)) {
                    closingScore = closed;
                    closingWalk = walked;
                }
            }
            int next = pick(tip, previous, anchor == graph.apex && leastScore != Long.MAX_VALUE);
            if (next == NONE || onTour[next]) {
                met = next;
                break;
            }
            gain += graph.arcGain(side, tip, next) + graph.vertexGain(next);
            onTour[next] = true;
            placesInWalk[next] = walked;
            walk[walked] = next;
            previous = tip;
            tip = next;
        }
        if (closingWalk != NONE) {
            while (walked > closingWalk) {
                onTour[walk[--walked]] = false;
            }
            apply();
            sequence.commit();
            score = closingScore;
            return true;
        }
        double slack = gain + tolerance + vertexBonus * (kept + walked - size);
        if (met == NONE || met == anchor || (!weighted && slack < 0) || !eject(tip, met, gain, slack)) {
            for (int i = 0; i < walked; i++) {
                onTour[walk[i]] = false;
            }
            for (int i = 0; i < size - kept; i++) {
                onTour[dropped[i]] = true;
            }
        }
        return false;
    }

    /** Plans to give up mostly none or a few vertices, but now and then a long stretch. Returns the gain. */
    private long retreat() {
        int size = size();
        long bits = random.nextLong();
        int doublings = Long.numberOfTrailingZeros(bits | (1 << 20));
        int wish = doublings == 0 ? 0 : 1 + ((int) (bits >>> 40) & ((1 << (doublings - 1)) - 1));
        long gain = 0;
        int tip = sequence.last();
        for (kept = size; size - kept < wish && kept > loose + 1 && tip != graph.required; kept--) {
            int before = sequence.get(kept - 2);
            if (graph.isPinned(before, tip)) {
                break;
            }
            gain -= graph.arcGain(side, before, tip) + graph.vertexGain(tip);
            onTour[tip] = false;
            dropped[size - kept] = tip;
            tip = before;
            steps += 3;
        }
        return gain;
    }

    /** The next vertex of the walk, with a leaning to free ones. */
    private int pick(int tip, int previous, boolean mayEnd) {
        boolean full = kept + walked >= graph.most;
        if (tip != graph.apex) {
            int ways = graph.arcs(side).degree(tip) - (directed || previous == NONE || previous == graph.apex ? 0 : 1);
            if (graph.apex != NONE && graph.apex != anchor && random.nextInt(ways == 0 ? 2 : full ? 4 : 32) == 0) {
                return previous == graph.apex ? NONE : graph.apex;
            } else if (ways == 0) {
                return NONE;
            }
        }
        int met = NONE;
        for (int tries = 0, hits = 0; tries < 8 && hits < 2; tries++) {
            int w = graph.randomNeighbor(side, tip, random);
            steps += 2;
            if (!onTour[w] && !full && (mayEnd || !graph.isDeadEnd(side, w) || random.nextInt(16) == 0)) {
                return w;
            } else if (onTour[w] && (w != previous || directed)) {
                met = hits++ == 0 ? w : met;
            }
        }
        return met;
    }

    /** Makes the planned move with an edge from its tip to the tour, unless the loss is more than {@code slack}. */
    private boolean eject(int tip, int met, long gain, double slack) {
        int place = placesInWalk[met];
        int index = place < walked && walk[place] == met ? kept + place : sequence.indexOf(met);
        int size = kept + walked;
        if (loose > 0 && index >= loose) {
            return false;
        }
        int other = at(!directed ? index + 1 : index > 0 ? index - 1 : loose - 1);
        long exchange = graph.arcGain(side, tip, met)
                - (directed ? graph.arcGain(side, other, met) : graph.arcGain(side, met, other));
        if (graph.isPinned(met, other) || slack + exchange < 0) {
            return false;
        }
        apply();
        openScore += gain + exchange;
        if (index < loose) {
            sequence.swapBlocks(0, loose);
            sequence.swapBlocks(size - loose, size - loose + index);
            loose = 0;
        } else if (!directed) {
            sequence.reverseFrom(index + 1);
        } else {
            sequence.swapBlocks(0, index);
            loose = size - index;
        }
        firstTip = NONE;
        return true;
    }

    /** The vertex at an index, as the planned move would have it. */
    private int at(int index) {
        return index < kept ? sequence.get(index) : walk[index - kept];
    }

    private void apply() {
        int needed = flips + size() - kept + walked;
        flipped = needed > flipped.length ? Arrays.copyOf(flipped, 2 * needed) : flipped;
        while (size() > kept) {
            flipped[flips++] = sequence.removeLast();
        }
        for (int i = 0; i < walked; i++) {
            sequence.append(walk[i]);
            flipped[flips++] = walk[i];
        }
    }
}
