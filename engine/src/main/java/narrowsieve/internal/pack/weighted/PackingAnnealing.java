package narrowsieve.internal.pack.weighted;

import static narrowsieve.internal.pack.weighted.WeightedSets.ANY;

import java.util.Arrays;
import java.util.SplittableRandom;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.search.Locality;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing on packings. A move takes a set and evicts those that it meets. Primary elements and a fixed size
 * are demands: a set's worth is its gain, less the prices of the demands that it meets, plus a bonus for each. Only
 * sets of positive worth take part, so a low bonus confines the search to those of least reduced cost. The bonus rises
 * after an epoch that never met all demands, and falls after one that did.
 *
 * <p>It wins at a time limit, in families too large for tabu search.
 */
public final class PackingAnnealing implements Subsolver {
    private static final int NONE = -1;
    private static final int STEPS_PER_RIVAL = 4;
    private static final int MOVES_PER_STEP = 256;

    /** As parts of a set's mean worth. */
    private static final double HOTTEST = 0.35;

    private static final double COLDEST = 0.1;

    /** Exponential variates, from which each move draws the loss that it may accept. */
    private static final float[] LOSSES = losses(1 << 10);

    private final WeightedSets family;
    private final SplittableRandom random;
    private final CurrentPacking packing;
    private final int[] demands;
    private final int demanded;
    private final double[] reducedGains;
    private final float[] worths;

    /** The prices of all demands. It bounds the score if every set meets a demand. */
    private final double priceTotal;

    private final double mostBonus;
    private double bonus;
    private int[] candidates = {};
    private Incidence incidence;
    private final int[] marks;
    private int mark;

    private int epoch;
    private long age;
    private long span;
    private double meanWorth;
    private boolean metDemands;
    private int met;
    private long bestScore = Long.MIN_VALUE;
    private long steps;
    private long stepsSinceCopy;

    public PackingAnnealing(WeightedSets family, SplittableRandom random) {
        this.family = family;
        this.random = random;
        int count = family.setCount();
        packing = new CurrentPacking(family);
        incidence = new Incidence(family.sets.select(candidates));
        demands = new int[count];
        demanded = family.primaryCount() + Math.max(0, family.size());
        reducedGains = new double[count];
        worths = new float[count];
        marks = new int[count];
        double[] prices = StartingPrices.ofDemands(family);
        double total = prices[family.elementCount()] * Math.max(0, family.size());
        for (int element = 0; element < family.elementCount(); element++) {
            total += prices[element];
        }
        double spread = 1;
        for (int set = 0; set < count; set++) {
            demands[set] = family.size() == ANY ? 0 : 1;
            reducedGains[set] = (double) family.gain(set) - prices[family.elementCount()];
            for (int element : family.elements(set)) {
                demands[set] += family.isPrimary(element) ? 1 : 0;
                reducedGains[set] -= prices[element];
            }
            spread = Math.max(spread, Math.abs(reducedGains[set]));
            total += demands[set] == 0 ? Math.max(0, reducedGains[set]) : 0;
        }
        priceTotal = total;
        mostBonus = 4 * spread;
        bonus = spread / 128;
    }

    private static float[] losses(int count) {
        float[] losses = new float[count];
        for (int i = 0; i < count; i++) {
            losses[i] = (float) -Math.log((i + 0.5) / count);
        }
        return losses;
    }

    @Override
    public void advance(Turn turn) {
        steps = 10;
        if (age >= span) {
            adopt(turn.state().best());
            startEpoch(turn.wanted());
        }
        // The last sixteenth of an epoch accepts no loss.
        double progress = (double) age / span * 16 / 15;
        float temperature = progress >= 1 ? 0 : (float) (meanWorth * HOTTEST * Math.pow(COLDEST / HOTTEST, progress));
        for (int move = 0; move < MOVES_PER_STEP && candidates.length > 0; move++) {
            long bits = random.nextLong();
            int set = propose(bits);
            if (set != NONE && !packing.has(set)) {
                tryToTake(set, temperature * LOSSES[(int) bits & (LOSSES.length - 1)], turn);
            }
        }
        age += MOVES_PER_STEP;
        steps += 2 * MOVES_PER_STEP;
        stepsSinceCopy += steps;
        keepIfBest(turn);
        turn.budget().spend(Locality.stepWeight(worths.length) * (steps + packing.takeWork()));
    }

    /** Goes on from another method's solution, if that is better than all of its own. */
    private void adopt(Finding.@Nullable Solution best) {
        if (best != null && best.witness() != null && best.score() > bestScore) {
            bestScore = best.score();
            while (packing.count() > 0) {
                evict(packing.set(0));
            }
            for (int set : best.witness()) {
                packing.add(set);
                met += demands[set];
            }
        }
    }

    /** Epochs of each length get an equal share of the time. */
    private void startEpoch(long wanted) {
        double gap = priceTotal - (double) wanted;
        // Epochs stay short until the bonus has been high enough once.
        boolean finding = epoch == 0 && !metDemands && demanded > 0 && bonus < mostBonus && bonus < gap;
        if (span > 0) {
            bonus = Math.min(Math.min(mostBonus, 2 * Math.max(0, gap) + 1), metDemands ? bonus / 1.3 : bonus * 1.7);
        }
        int[] kept = new int[worths.length];
        int count = 0;
        double total = 0;
        for (int set = 0; set < worths.length; set++) {
            worths[set] = (float) (reducedGains[set] + bonus * demands[set]);
            if (worths[set] > 0 && -reducedGains[set] <= gap + 0.01 && family.size() != 0) {
                kept[count++] = set;
                total += worths[set];
            } else if (packing.has(set)) {
                evict(set);
            }
        }
        candidates = Arrays.copyOf(kept, count);
        if (family.primaryCount() > 0) {
            incidence = new Incidence(family.sets.select(candidates));
        }
        meanWorth = total / Math.max(1, count);
        int length = finding ? 1 : Integer.lowestOneBit(++epoch);
        span = 32L * length * length * (count + 16);
        age = 0;
        metDemands = false;
        steps += 2L * worths.length + 2L * incidence.total();
    }

    /** Mostly a set on an uncovered primary element, while there is one. */
    private int propose(long bits) {
        if (packing.uncoveredCount() == 0 || (bits & (7 << 10)) == 0) {
            return candidates[(int) (((bits >>> 32) * candidates.length) >>> 32)];
        }
        int element = packing.uncovered((int) ((((bits >>> 13) & 0xFFFFFF) * packing.uncoveredCount()) >>> 24));
        int degree = incidence.degree(element);
        return degree == 0
                ? NONE
                : candidates[incidence.set(incidence.start(element) + (int) (((bits >>> 37) * degree) >>> 27))];
    }

    private void tryToTake(int set, float acceptedLoss, Turn turn) {
        int[] elements = family.elements(set);
        float room = worths[set] + acceptedLoss;
        boolean fits = true;
        mark++;
        for (int i = 0; i < elements.length && room >= 0; i++) {
            int owner = packing.owner(elements[i]);
            steps += STEPS_PER_RIVAL;
            if (owner != NONE && marks[owner] != mark) {
                marks[owner] = mark;
                room -= worths[owner];
                fits = false;
            }
        }
        int surplus = fits && packing.count() == family.size() ? packing.set(random.nextInt(packing.count())) : NONE;
        if (room < (surplus == NONE ? 0 : worths[surplus])) {
            return;
        }
        if (surplus != NONE) {
            evict(surplus);
        }
        for (int element : elements) {
            if (packing.owner(element) != NONE) {
                evict(packing.owner(element));
            }
        }
        packing.add(set);
        met += demands[set];
        keepIfBest(turn);
    }

    private void evict(int set) {
        packing.remove(set);
        met -= demands[set];
    }

    /** Copies are rationed, or a large packing that improves steadily would take quadratic time. */
    private void keepIfBest(Turn turn) {
        metDemands |= met == demanded;
        long score = packing.score();
        if (met == demanded
                && score > bestScore
                && score >= turn.wanted()
                && stepsSinceCopy + 1000 >= packing.count()) {
            bestScore = score;
            turn.found(score, packing.toArray());
            steps += packing.count() / 4;
            stepsSinceCopy = 0;
        }
    }
}
