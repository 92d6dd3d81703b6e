package narrowsieve.internal.pack.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.pack.Incidence;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.search.Locality;

/**
 * Local search with annealing. It covers a random free element with a set that displaces at most one of the packing's
 * sets or, with a chance that falls through each epoch, two.
 *
 * <p>It wins at a time limit, in large families.
 */
public final class SwapSearch implements Subsolver {
    private static final int NONE = -1;
    private static final int SAMPLE = 32;
    private static final double HOTTEST = 0.05;

    private final Sets sets;
    private final Incidence incidence;
    private final SplittableRandom random;
    private final int[] owners;

    /** The free elements that some set has come first. */
    private final int[] elements;

    private final int[] positions;
    private int freeCount;
    private int size;
    private int bestSize;

    /** Out of date while the current packing is itself the best: it is copied only before a loss. */
    private int[] best;

    private int epoch;
    private long age;
    private long span;
    private double warmth;
    private long steps;

    public SwapSearch(Sets sets, int[] packing, SplittableRandom random) {
        this.sets = sets;
        incidence = new Incidence(sets);
        this.random = random;
        owners = new int[sets.elementCount()];
        elements = new int[owners.length];
        positions = new int[owners.length];
        best = packing;
        load(packing);
    }

    private void load(int[] packing) {
        freeCount = 0;
        size = 0;
        for (int element = 0; element < owners.length; element++) {
            if (incidence.degree(element) > 0) {
                release(element);
            }
        }
        Arrays.fill(owners, NONE);
        for (int set : packing) {
            add(set);
        }
    }

    @Override
    public void advance(Turn turn) {
        int[] shared = turn.state().witness();
        if (shared != null && shared.length > bestSize) {
            best = shared;
            load(shared);
            turn.budget().charge(4L * owners.length);
        }
        int weight = Locality.stepWeight(sets.size());
        int before = bestSize;
        try {
            while (bestSize < turn.most() && turn.goesOn()) {
                turn.budget().spend(weight * step());
            }
        } finally {
            if (bestSize > before) {
                turn.found(bestSize, best());
                turn.budget().charge(sets.elementCount());
            }
        }
    }

    int bestSize() {
        return bestSize;
    }

    int[] best() {
        if (best.length < bestSize) {
            best = new int[size];
            int count = 0;
            for (int element = 0; element < owners.length; element++) {
                if (owners[element] != NONE && sets.get(owners[element])[0] == element) {
                    best[count++] = owners[element];
                }
            }
            steps += owners.length;
        }
        return best;
    }

    /** Makes one move, and returns the steps taken. */
    long step() {
        steps = 20;
        cool();
        // A set that lies within one of the packing has no free element.
        int element =
                freeCount > 0 && age % 8 > 0 ? elements[random.nextInt(freeCount)] : random.nextInt(owners.length);
        int set = sample(element, random.nextDouble() < warmth ? 2 : 1);
        if (set != NONE) {
            force(set);
        }
        return steps;
    }

    /** Epochs of each length get an equal share of the time. The first accepts no loss. */
    private void cool() {
        if (age == span) {
            age = 0;
            span = 16L * Integer.lowestOneBit(++epoch) * (owners.length + 16);
        }
        if (age++ % 64 == 0 && epoch > 1) {
            warmth = HOTTEST * Math.pow(0.1 / HOTTEST / (owners.length + 16), (double) age / span);
        }
    }

    /** A set with the element that fits, or else a random one that displaces at most {@code most}. */
    private int sample(int element, int most) {
        int degree = incidence.degree(element);
        int offset = degree > 1 ? random.nextInt(degree) : 0;
        int choice = NONE;
        int candidates = 0;
        for (int i = 0; i < Math.min(degree, SAMPLE); i++) {
            int set =
                    incidence.set(incidence.start(element) + (offset + i < degree ? offset + i : offset + i - degree));
            int displaced = displaced(set, most);
            if (displaced == 0) {
                return set;
            }
            if (displaced <= most && set != owners[element] && random.nextInt(++candidates) == 0) {
                choice = set;
            }
        }
        return choice;
    }

    /** Counts no further than one more than {@code most}, which is at most 2. */
    private int displaced(int set, int most) {
        int first = NONE;
        int second = NONE;
        int count = 0;
        for (int element : sets.get(set)) {
            int owner = owners[element];
            steps += 2;
            if (owner != NONE && owner != first && owner != second) {
                second = first;
                first = owner;
                if (++count > most) {
                    break;
                }
            }
        }
        return count;
    }

    private void force(int set) {
        if (displaced(set, 1) > 1) {
            best();
        }
        int evicted = NONE;
        for (int element : sets.get(set)) {
            if (owners[element] != NONE) {
                evicted = owners[element];
                size--;
                for (int freed : sets.get(evicted)) {
                    release(freed);
                }
            }
        }
        add(set);
        if (evicted == NONE) {
            return;
        }
        for (int freed : sets.get(evicted)) {
            int fitting = owners[freed] == NONE ? sample(freed, 0) : NONE;
            if (fitting != NONE) {
                add(fitting);
            }
        }
    }

    private void release(int element) {
        owners[element] = NONE;
        positions[element] = freeCount;
        elements[freeCount++] = element;
    }

    private void add(int set) {
        for (int element : sets.get(set)) {
            owners[element] = set;
            int last = elements[--freeCount];
            elements[positions[element]] = last;
            positions[last] = positions[element];
            steps += 6;
        }
        bestSize = Math.max(bestSize, ++size);
    }
}
