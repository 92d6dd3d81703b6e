package narrowsieve.internal.width;

import java.util.function.IntPredicate;
import narrowsieve.internal.run.Purpose;

/**
 * Builds a node's table from its children's, a little at a time:
 *
 * <pre>cost(s) = min of cost(a) + cost(b) + combinedCost(a, b), over the states a and b whose union has state s</pre>
 *
 * First it files the compatible pairs of groups under their targets. Then it builds one target after another, so the
 * shapes that compete with each other meet in a small table that stays in the cache.
 */
final class TableJoin {
    private static final int STEPS_PER_CHUNK = 2048;
    private static final int STEPS_PER_COMBINE = 3;
    private static final int STEPS_PER_GROUP_PAIR = 7;
    private static final int STEPS_PER_MERGE = 5;

    private final States states;
    private final Purpose purpose;
    private final Partners partners;
    private final GroupPairs pairs;
    private final Candidates candidates;
    private final Origins.Builder trace = new Origins.Builder();

    private Table a = new Table();
    private Table b = a;
    private Table result = a;
    private boolean swapped;
    private long allowance;
    private long elsewhere;
    private int position;
    private int target;
    private int pair;
    private boolean overflowed;
    private long steps;

    /** A count may keep different costs apart, and a list may keep origins up to some {@link Origins regret}. */
    TableJoin(States states, Purpose purpose, boolean byCost, long mostRegret) {
        this.states = states;
        this.purpose = purpose;
        partners = new Partners(states);
        pairs = new GroupPairs(byCost);
        candidates = new Candidates(states, purpose, mostRegret);
    }

    /**
     * @param taken which groups to use of the table that has more
     * @param costElsewhere the least that the finished subtrees outside this one add to a state that is not complete
     */
    void start(Table first, Table second, IntPredicate taken, Table into, long newAllowance, long costElsewhere) {
        swapped = second.groups > first.groups;
        a = swapped ? second : first;
        b = swapped ? first : second;
        result = into;
        allowance = newAllowance;
        elsewhere = costElsewhere;
        result.clear();
        result.counts.resetFor(a.counts, b.counts, (long) a.size * b.size);
        candidates.startJoin(result);
        trace.reset(first.size, second.size);
        partners.start(a, taken, b);
        pairs.clear(partners.positions());
        position = 0;
        target = -1;
        pair = GroupPairs.NONE;
    }

    /** Does a chunk of the work, and returns its steps. */
    long work() {
        steps = 0;
        while (position < partners.positions() && steps < STEPS_PER_CHUNK) {
            file(partners.visit(position++, a));
            steps += partners.takeSteps();
        }
        while (!done() && steps < STEPS_PER_CHUNK) {
            if (pair == GroupPairs.NONE) {
                nextTarget();
            } else {
                merge(pairs.groupOfA(pair), pairs.groupOfB(pair));
                pair = pairs.nextPair(pair);
            }
        }
        return steps;
    }

    boolean done() {
        return target == pairs.targets();
    }

    /** Whether a shape was ever too large to write. */
    boolean overflowed() {
        return overflowed;
    }

    Origins.Builder trace() {
        return trace;
    }

    long bytesWithResult() {
        return bytes() + result.bytes();
    }

    long bytes() {
        return partners.bytes() + pairs.bytes() + candidates.bytes() + trace.bytes();
    }

    private long limit(long signature) {
        return signature == States.COMPLETE ? allowance : allowance - elsewhere;
    }

    private void file(int groupOfA) {
        long signature = a.signatures[groupOfA];
        int tally = a.tallies[groupOfA];
        long least = a.leastCosts[groupOfA];
        for (int i = 0; i < partners.count(); i++) {
            int groupOfB = partners.partner(i);
            long union = states.combine(signature, b.signatures[groupOfB], tally + b.tallies[groupOfB]);
            if (union != States.DEAD) {
                long cost = least + b.leastCosts[groupOfB] + states.combinedCost();
                if (cost <= limit(union)) {
                    pairs.add(union, states.combinedTally(), cost, groupOfA, groupOfB);
                    steps += STEPS_PER_COMBINE;
                }
            }
        }
        steps += 1 + (long) STEPS_PER_COMBINE * partners.count();
    }

    private void nextTarget() {
        if (target >= 0) {
            candidates.flush(result, trace, swapped);
            result.endGroup(pairs.signature(target), pairs.tally(target));
        }
        if (++target < pairs.targets()) {
            candidates.startGroup(pairs.signature(target));
            pair = pairs.firstPair(target);
        }
        steps += STEPS_PER_GROUP_PAIR;
    }

    private void merge(int groupOfA, int groupOfB) {
        long union = states.combine(
                a.signatures[groupOfA], b.signatures[groupOfB], a.tallies[groupOfA] + b.tallies[groupOfB]);
        long added = states.combinedCost();
        long most = Math.min(limit(union), candidates.uselessCost() - 1) - added;
        steps += STEPS_PER_COMBINE;
        if (a.leastCosts[groupOfA] + b.leastCosts[groupOfB] > most) {
            return;
        }
        if (!states.prepareMerge()) {
            overflowed = true;
            return;
        }
        int merges = 0;
        for (int j = b.starts[groupOfB]; j < b.starts[groupOfB + 1]; j++) {
            for (int i = a.starts[groupOfA]; i < a.starts[groupOfA + 1]; i++) {
                long cost = a.costs[i] + b.costs[j];
                if (cost <= most) {
                    merges++;
                    long shape = states.merge(a.shapes[i], b.shapes[j]);
                    if (shape != States.DEAD) {
                        candidates.offer(shape, cost + added, a, i, b, j);
                    }
                }
            }
        }
        int limbProducts = purpose == Purpose.COUNT ? a.counts.length() * b.counts.length() : 0;
        steps += STEPS_PER_GROUP_PAIR + (long) merges * (STEPS_PER_MERGE + limbProducts);
    }
}
