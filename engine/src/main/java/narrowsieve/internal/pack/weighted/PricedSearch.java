package narrowsieve.internal.pack.weighted;

import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.search.Throttle;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on the {@link Lagrangian} bound: it takes a set or discards it. It deepens iteratively. Each pass
 * aspires to a score a little below the bound, and so keeps only the few sets whose reduced cost allows that score. A
 * pass that fails lowers the bound, and one that succeeds ends with the optimum.
 *
 * <p>It wins on assignments, and bounds families too large for the simplex method.
 */
public final class PricedSearch implements Subsolver {
    private static final int NONE = -1;
    private static final int NODE_ROUNDS = 16;
    private static final int TOP_ROUNDS = 100;
    private static final double FIRST_BOLDNESS = 1.6;
    private static final int LEAST_ROOT_ROUNDS = 2;
    private static final int MOST_SAVED_PRICES = 1 << 21;

    private final WeightedSets family;
    private final LiveSets live;
    private final Lagrangian relaxation;
    private final Throttle throttle = new Throttle(0);

    private long bound;

    /** The pass finds every solution that reaches this score. It rises with each one found. */
    private long target = Long.MIN_VALUE;

    private long aspiration;
    private long stride = 1;
    private long passSteps;
    private long formerPassSteps;

    /** Whether the prices are being improved for the whole family, before a pass. */
    private boolean atRoot;

    private final long[] rootPrices;
    private final long[] bestPrices;
    private final long[] @Nullable [] savedPrices;
    private final int[] marks;

    private int round;
    private int rounds;
    private int stalls;
    private double boldness;
    private long nodeBound;
    private long roundSteps;
    private boolean entering;

    private long steps;

    public PricedSearch(WeightedSets family) {
        this.family = family;
        live = new LiveSets(family);
        relaxation = new Lagrangian(family, live);
        rootPrices = relaxation.prices().clone();
        bestPrices = rootPrices.clone();
        marks = new int[family.elementCount()];
        savedPrices = new long[Math.min(marks.length, MOST_SAVED_PRICES / rootPrices.length)][];

        bound = family.ceiling();
        if (live.survey()) {
            bound = Math.min(bound, relaxation.score(relaxation.evaluate()));
        }
        startPass();
    }

    @Override
    public void advance(Turn turn) {
        target = Math.max(target, turn.wanted());
        while (bound >= target && turn.goesOn()) {
            steps = 10;
            if (entering) {
                enter(turn);
            } else {
                price();
            }
            passSteps += steps;
            turn.budget().spend(steps);
        }
        turn.bounded(Math.max(bound, turn.wanted() - 1), null);
    }

    private long needed() {
        return Math.max(target, aspiration);
    }

    private void startPass() {
        aspiration = bound - stride + 1;
        live.restoreAll();
        copy(rootPrices, relaxation.prices());
        atRoot = true;
        entering = true;
        formerPassSteps = passSteps;
        passSteps = 0;
    }

    private void enter(Turn turn) {
        if (live.isSolution() && live.score() >= target) {
            turn.found(live.score(), live.chosen());
            target = live.score() + 1;
        }
        boolean open = live.survey();
        steps += live.passSteps();
        throttle.earn(steps);
        if (!open) {
            backtrack();
            return;
        }
        entering = false;
        round = 0;
        stalls = 0;
        roundSteps = 0;
        boldness = FIRST_BOLDNESS;
        nodeBound = Long.MAX_VALUE;
        if (atRoot) {
            rounds = (int) Math.min(10L * TOP_ROUNDS, LEAST_ROOT_ROUNDS + formerPassSteps / 4 / live.passSteps());
        } else {
            int scarcest = scarcest(Long.MAX_VALUE);
            rounds = (scarcest != NONE && live.degree(scarcest) == 1) || !throttle.allows() ? 1 : NODE_ROUNDS;
        }
    }

    /** One round of the subgradient method. */
    private void price() {
        long total = relaxation.evaluate();
        long slack = total - relaxation.units(needed() - live.score());
        steps += live.passSteps();
        roundSteps += round > 0 ? steps : 0;
        if (total < nodeBound) {
            nodeBound = total;
            stalls = 0;
            copy(relaxation.prices(), atRoot ? rootPrices : bestPrices);
            if (atRoot) {
                bound = Math.min(bound, relaxation.score(total));
            } else {
                live.removeBelow(relaxation.profits(), -slack);
            }
        } else if (++stalls % (rounds > NODE_ROUNDS ? 8 : 3) == 0) {
            boldness /= 2;
        }
        if (slack < 0) {
            throttle.tested(roundSteps, true);
            backtrack();
        } else if (++round < rounds) {
            relaxation.move(boldness * (double) (slack + Math.max(1, relaxation.units(1) / 2)), round == 1);
            steps += 3L * live.openCount();
        } else if (atRoot) {
            atRoot = false;
            copy(rootPrices, relaxation.prices());
            round = 0;
            rounds = TOP_ROUNDS;
            boldness = FIRST_BOLDNESS;
            nodeBound = Long.MAX_VALUE;
        } else {
            throttle.tested(roundSteps, false);
            branch(total);
        }
        if (round == 1 && !entering && rounds == TOP_ROUNDS) {
            // Most sets have just gone, and the rounds to come should be charged for the rest alone.
            live.survey();
        }
    }

    private void branch(long lastTotal) {
        if (!live.survey()) {
            backtrack();
            return;
        }
        long total = lastTotal;
        if (total > nodeBound) {
            copy(bestPrices, relaxation.prices());
            total = relaxation.evaluate();
            steps += live.passSteps();
        }
        int element = scarcest(total - relaxation.units(needed() - live.score()));
        int depth = live.depth();
        if (depth < savedPrices.length) {
            long[] saved = savedPrices[depth];
            savedPrices[depth] = copy(relaxation.prices(), saved == null ? new long[rootPrices.length] : saved);
        }
        marks[depth] = live.choose(mostProfitable(element));
        steps += 3 * live.passSteps();
        entering = true;
    }

    /** Of the elements that are primary, or too dear to leave out, the one with the fewest sets. */
    private int scarcest(long slack) {
        int scarcest = NONE;
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < live.openCount(); i++) {
            int element = live.open(i);
            if (live.degree(element) < fewest
                    && (live.isPrimary(element) || relaxation.prices()[element] > slack)) {
                scarcest = element;
                fewest = live.degree(element);
            }
        }
        return scarcest;
    }

    /** The index of the best live set that has the element, or of the best of all. */
    private int mostProfitable(int element) {
        long[] profits = relaxation.profits();
        int best = NONE;
        for (int i = 0; i < live.count(); i++) {
            if (best == NONE || profits[live.set(i)] > profits[live.set(best)]) {
                boolean has = element == NONE;
                for (int other : family.elements(live.set(i))) {
                    has |= other == element;
                }
                best = has ? i : best;
            }
        }
        return best;
    }

    private void backtrack() {
        int depth = live.depth() - 1;
        if (depth < 0) {
            bound = Math.min(bound, needed() - 1);
            // Strides grow until each pass costs well more than the last, so that the last one dominates.
            int growth = passSteps > 3 * formerPassSteps ? 1 : 2 * passSteps > 3 * formerPassSteps ? 2 : 3;
            stride = Math.min(1L << 60, growth * stride);
            startPass();
            return;
        }
        live.discardLast(marks[depth]);
        long[] saved = depth < savedPrices.length ? savedPrices[depth] : null;
        if (saved != null) {
            copy(saved, relaxation.prices());
        }
        entering = true;
    }

    private long[] copy(long[] from, long[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
        steps += from.length / 8;
        return to;
    }
}
