package narrowsieve.internal.path.cuts;

import java.util.Arrays;
import java.util.SplittableRandom;
import narrowsieve.internal.lp.Relaxation;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a relaxation to a tour. It takes columns greedily, closes the open ends, and patches the resulting cycles into
 * one, all by alternating paths. Then it forces in one missing column of the relaxation after another, patches again, and
 * keeps the result unless it is worse.
 */
final class Rounding {
    private static final double LEAST_VALUE = 0.3;
    private static final long STEPS_PER_COLUMN = 400;
    private static final int OPENINGS = 3;
    private static final int PATHS_PER_OPENING = 4;
    private static final int IDLE_KICKS = 4;
    private static final long SEARCH_STEPS = 8000;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Move(int[] columns, int misfit, long gain) {}

    private final Circuit circuit;
    private final SplittableRandom random;
    private final CycleCover cover;
    private final Guide guide;
    private final AlternatingPaths paths;
    /** The support's columns in the low halves, sorted by a rank in the high ones. */
    private final long[] order;

    private long charged;
    private int supportSize;
    private int[] best = {};
    private long bestGain = Long.MIN_VALUE;

    Rounding(Circuit circuit, SplittableRandom random) {
        this.circuit = circuit;
        this.random = random;
        cover = new CycleCover(circuit);
        guide = new Guide(circuit);
        paths = new AlternatingPaths(circuit, cover, guide);
        order = new long[circuit.gains.length];
    }

    /** The columns at 1 of a tour through the root that reaches the wanted score, or null. */
    int @Nullable [] round(Relaxation x, int root, long wanted, Budget budget) {
        paths.root = root;
        paths.steps = guide.load(x, random);
        cover.steps = 0;
        charged = 0;
        takeGreedily(x);
        boolean found = closeEnds(budget);
        found = found && patch(Long.MIN_VALUE, budget);
        if (best.length > 0 && (!found || misfit() > 0 || cover.gain < bestGain)) {
            cover.clear();
            cover.toggleAll(best);
            found = cover.degree(root) == 2;
        }
        for (int idle = 0; found && idle < IDLE_KICKS && hasTime(budget); idle++) {
            idle = kick(budget) ? 0 : idle;
        }
        charge(budget);
        if (!found || misfit() > 0) {
            return null;
        }
        int[] tour = cover.cycleThrough(root);
        remember(tour, cover.gain);
        return cover.gain >= wanted ? circuit.withVertices(tour) : null;
    }

    /** Offers a tour's edges or arcs, to be improved whenever a fresh rounding is worse. */
    void remember(int[] tour, long gain) {
        if (tour.length > 0 && gain >= bestGain) {
            best = tour;
            bestGain = gain;
        }
    }

    private boolean hasTime(Budget budget) {
        charge(budget);
        return charged < STEPS_PER_COLUMN * order.length;
    }

    private void charge(Budget budget) {
        budget.spend(paths.steps + cover.steps - charged);
        charged = paths.steps + cover.steps;
    }

    private void takeGreedily(Relaxation x) {
        cover.clear();
        supportSize = 0;
        for (int column = circuit.vertexCount; column < order.length; column++) {
            if (x.value(column) > SupportGraph.ZERO) {
                double rank = (isAtRoot(column) ? 2 : 4) - x.value(column) + 0.1 * random.nextDouble();
                order[supportSize++] = (circuit.isForced(column) ? 0 : (long) (1e6 * rank) << 32) | column;
            }
        }
        Arrays.sort(order, 0, supportSize);
        for (int k = 0; k < supportSize; k++) {
            int column = (int) order[k];
            if (isAtRoot(column) || x.value(column) > LEAST_VALUE) {
                cover.toggle(column);
            }
        }
        paths.steps += 2L * order.length + 30L * supportSize;
    }

    private boolean isAtRoot(int column) {
        return circuit.tail(column) == paths.root || circuit.head(column) == paths.root;
    }

    private boolean closeEnds(Budget budget) {
        for (int v = 0; v < circuit.vertexCount && hasTime(budget); v++) {
            if (cover.degree(v) == 1 && (!circuit.directed || cover.slots[2 * v + 1] < 0)) {
                paths.begin(v, -1, -1);
                paths.applyNext(Long.MAX_VALUE);
            }
        }
        return cover.openEnds == 0 && cover.size > 0 && cover.degree(paths.root) == 2;
    }

    /** Gets rid of all cycles but the root's. Gives up once the gain is below the floor. */
    private boolean patch(long floor, Budget budget) {
        for (int cycles = cover.countCycles(paths.root); cycles > 1 && cover.gain >= floor; ) {
            if (!hasTime(budget)) {
                for (int i = 1; i < cycles; i++) {
                    cover.toggleAll(cover.cycleThrough(cover.cycleStarts[i]));
                }
                break;
            }
            merge(cover.cycleThrough(cover.cycleStarts[random.nextInt(1, cycles)]), cycles, budget);
            cycles = cover.countCycles(paths.root);
        }
        return cover.gain >= floor;
    }

    /** Lowers the number of cycles by the best path found through a stray one, or else by deleting that. */
    private void merge(int[] stray, int cycles, Budget budget) {
        int time = cover.time();
        long before = cover.gain;
        int[] opened = 2 * stray.length > cover.size ? cover.cycleThrough(paths.root) : stray;
        cover.toggleAll(stray);
        Move move = new Move(stray, misfit(), cover.gain);
        cover.undoTo(time);
        // The more there is to lose, the longer it looks.
        for (int i = 0;
                i < opened.length && (i == 0 || (hasTime(budget) && i < OPENINGS * (before - move.gain) / guide.unit));
                i++) {
            int swap = random.nextInt(i, opened.length);
            int column = opened[swap];
            opened[swap] = opened[i];
            opened[i] = column;
            if (circuit.isForced(column)) {
                continue;
            }
            cover.toggle(column);
            paths.begin(circuit.tail(column), column, -1);
            long limit = paths.steps + SEARCH_STEPS;
            for (int k = 0;
                    k < PATHS_PER_OPENING && (move.gain < before || move.columns == stray) && paths.applyNext(limit);
                    k++) {
                if (compare(move.misfit, move.gain) >= 0 && cover.countCycles(paths.root) < cycles) {
                    move = new Move(cover.changesSince(time), misfit(), cover.gain);
                }
                cover.undoTo(time + 1);
            }
            cover.undoTo(time);
        }
        cover.toggleAll(move.columns);
    }

    /** Tries to bring in a column of the relaxation, and says whether the tour got better. */
    private boolean kick(Budget budget) {
        if (supportSize == 0) {
            return false;
        }
        int column = (int) order[random.nextInt(supportSize)];
        for (int tries = 0; tries < 50 && (cover.used[column] || startOf(column) < 0); tries++) {
            column = (int) order[random.nextInt(supportSize)];
        }
        int v = startOf(column);
        if (cover.used[column] || v < 0) {
            return false;
        }
        int opened = cover.slots[2 * v + (circuit.directed ? 1 : random.nextInt(2))];
        if (circuit.isForced(opened)) {
            return false;
        }
        int time = cover.time();
        long gain = cover.gain;
        int misfit = misfit();
        cover.toggle(opened);
        paths.begin(v, opened, column);
        long limit = paths.steps + SEARCH_STEPS;
        for (int k = 0; k < PATHS_PER_OPENING && paths.applyNext(limit); k++) {
            if (compare(misfit, gain) >= 0) {
                if (patch(misfit > 0 ? Long.MIN_VALUE : gain, budget) && compare(misfit, gain) >= 0) {
                    return compare(misfit, gain) > 0;
                }
                break;
            }
            cover.undoTo(time + 1);
        }
        cover.undoTo(time);
        return false;
    }

    /** A visited vertex that the column leaves, or -1. */
    private int startOf(int column) {
        int tail = circuit.tail(column);
        int head = circuit.head(column);
        return cover.degree(tail) == 2 ? tail : !circuit.directed && cover.degree(head) == 2 ? head : -1;
    }

    /** How far the cover's size is from one that is allowed. */
    private int misfit() {
        return circuit.size == PathTask.ANY ? Math.max(0, 3 - cover.size) : Math.abs(cover.size - circuit.size);
    }

    /** Positive if the cover is better than one with these figures. */
    private int compare(int otherMisfit, long otherGain) {
        return misfit() != otherMisfit ? Integer.compare(otherMisfit, misfit()) : Long.compare(cover.gain, otherGain);
    }
}
