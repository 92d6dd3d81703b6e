package narrowsieve.internal.path.heuristics;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.search.Goal;
import narrowsieve.internal.path.search.PathSearch;
import org.jspecify.annotations.Nullable;

/**
 * Pósa's rotation-extension, with annealing. A move gives up a few vertices at the path's tip, walks on through free
 * vertices, and then uses an edge back into the path to get a new tip.
 *
 * <p>It wins at finding a long cycle of an exact size.
 */
public final class RotationSearch extends PathSearch {
    private static final double HOTTEST = 0.3;

    /** In a round's last moves the tips may enter dead ends. That lengthens the path, but ends its rotations. */
    private static final int ROUND = 96;

    private static final int DEAD_END_MOVES = 24;

    private final IntUnaryOperator ceilings;
    private final SplittableRandom random;
    private final RotatingPath moves;
    private final SegmentedPath path;
    private final int[] givenUp;
    private final int weight;
    private @Nullable TwoMatching cover;
    private int epoch;
    private long age;
    private long lastGain;
    private int record;

    /** The chance of accepting the loss of one vertex. */
    private double warmth;

    private int bestRecord;
    private int[] best = {};

    /** {@code ceilings} bounds the paths that start at each vertex, and a step in the graph counts {@code weight}. */
    public RotationSearch(
            Goal goal, Adjacency reversed, IntUnaryOperator ceilings, SplittableRandom random, int weight) {
        super(goal);
        this.ceilings = ceilings;
        this.random = random;
        this.weight = weight;
        moves = new RotatingPath(goal, reversed, random);
        path = moves.path;
        givenUp = new int[goal.graph.vertexCount()];
    }

    /** The most vertices that the path has had since its last restart. */
    int record() {
        return record;
    }

    public RotationSearch guidedByCover() {
        cover = new TwoMatching(goal.graph, random);
        return this;
    }

    @Override
    protected void learn(long score, int[] route) {
        best = route;
    }

    /** Makes one move. */
    @Override
    public long step() {
        if (cover != null && !cover.finished()) {
            return weight * cover.step();
        }
        moves.charge(30);
        // Epochs of each length get an equal share of the time.
        long span = 4L * Integer.lowestOneBit(epoch) * (record + 16);
        if (epoch == 0 || (age >= span && age - lastGain > span / 4)) {
            restart();
        } else {
            if (age % ROUND == 0) {
                double coolest = 0.1 / (record + 1);
                warmth = epoch == 1 ? 0 : HOTTEST * Math.pow(coolest / HOTTEST, Math.min(1, (double) age / span));
            }
            if (random.nextInt(8) == 0) {
                moves.turnRound();
            }
            move(!moves.closed && age % ROUND >= ROUND - DEAD_END_MOVES);
            age++;
        }
        if (path.size() > record) {
            record = path.size();
            lastGain = age;
        }
        return moves.takeSteps(weight);
    }

    private void restart() {
        moves.clear(cover);
        epoch++;
        age = 0;
        bestRecord = Math.max(bestRecord, record);
        record = 0;
        if (goal.to != FREE) {
            path.append(goal.to);
        }
        // Every other epoch builds on another method's solution, if that is better than all of its own.
        if (epoch % 2 == 0 && best.length > bestRecord) {
            for (int i = 0; i < best.length && best[i] != goal.to && path.size() < goal.most; i++) {
                path.append(best[i]);
            }
        } else {
            path.append(goal.from == FREE ? randomStart() : goal.from);
        }
        moves.walk();
        moves.turnRound();
        moves.walk();
    }

    private int randomStart() {
        int v = random.nextInt(goal.graph.vertexCount());
        for (int tries = 0; tries < 64 && ceilings.applyAsInt(v) < goal.wantedSize(); tries++) {
            v = random.nextInt(goal.graph.vertexCount());
            moves.charge(4);
        }
        return v;
    }

    private void move(boolean intoDeadEnds) {
        while (!intoDeadEnds && moves.canShrink() && moves.isDeadEnd() && !moves.closed) {
            path.removeLast();
        }
        int before = path.size();
        int lost = 0;
        for (int wish = retreat(); lost < wish && moves.canShrink(); lost++) {
            givenUp[lost] = path.removeLast();
        }
        int kept = path.size();
        moves.walk();
        while (!intoDeadEnds && path.size() > kept && path.size() < goal.most && moves.isDeadEnd()) {
            path.removeLast();
        }
        if (!accepts(before - path.size())) {
            while (path.size() > kept) {
                path.removeLast();
            }
            while (lost > 0) {
                path.append(givenUp[--lost]);
            }
        }
        moves.rotate();
    }

    /** Mostly none or a few vertices, but now and then enough to leave a long blind alley. */
    private int retreat() {
        int doublings = Integer.numberOfTrailingZeros(random.nextInt() | (1 << 20));
        return doublings == 0 ? 0 : 1 + random.nextInt(1 << (doublings - 1));
    }

    private boolean accepts(int loss) {
        if (loss <= 0) {
            return true;
        }
        double chance = warmth;
        for (int i = 1; i < loss && chance > 1e-9; i++) {
            chance *= warmth;
        }
        return random.nextDouble() < chance;
    }
}
