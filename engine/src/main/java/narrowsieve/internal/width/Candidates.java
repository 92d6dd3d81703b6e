package narrowsieve.internal.width;

import java.util.Arrays;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.search.LongIndex;

/**
 * The states of the one group that a join is building. Each shape keeps its least cost, and with it what the purpose needs:
 * one origin, all origins that cost little more, or a count. A search for the best also drops the shapes that others represent.
 */
final class Candidates {
    private static final int NONE = -1;

    private final States states;
    private final Purpose purpose;

    /** In a list, by how much an origin may cost more than the cheapest. */
    private final long mostRegret;

    private final RankBasis basis = new RankBasis();
    private final Counts counts = new Counts();

    /** Numbers every shape that the program has met. */
    private final LongIndex known = new LongIndex();

    /** By a shape's number, its row, or zero until that is needed. */
    private long[] rows = new long[8];

    /** By a shape's number, its cheapest candidate. The entry is stale unless that candidate has the same number. */
    private int[] cheapest = new int[8];

    private int size;
    private int[] numbers = new int[8];
    private long[] shapes = new long[8];
    private long[] costs = new long[8];
    private int[] lastOrigins = new int[8];

    /** Three entries for each origin: the states of A and B, and the candidate's origin before it. */
    private int[] origins = new int[24];

    private long[] originCosts = new long[8];
    private int length;
    private int rank;

    Candidates(States states, Purpose purpose, long mostRegret) {
        this.mostRegret = mostRegret;
        this.states = states;
        this.purpose = purpose;
    }

    void startJoin(Table result) {
        counts.resetLike(result.counts);
    }

    void startGroup(long signature) {
        size = 0;
        length = 0;
        rank = purpose == Purpose.BEST ? states.rank(signature) : 0;
        basis.clear();
    }

    /** An offer at this cost or more would change nothing. */
    long uselessCost() {
        return rank == 0 ? Long.MAX_VALUE : basis.uselessCost(rank);
    }

    /** Offers the union of state i of A and state j of B. */
    void offer(long shape, long cost, Table a, int i, Table b, int j) {
        int number = known.add(shape);
        if (number == cheapest.length) {
            cheapest = Arrays.copyOf(cheapest, 2 * number);
            rows = Arrays.copyOf(rows, 2 * number);
        }
        int candidate = cheapest[number];
        boolean isKnown = candidate < size && numbers[candidate] == number;
        if (!isKnown || cost < costs[candidate]) {
            int earlier = isKnown && costs[candidate] - cost <= mostRegret ? lastOrigins[candidate] : NONE;
            candidate = add(number, shape, cost);
            lastOrigins[candidate] = earlier;
        } else if (cost - costs[candidate] > mostRegret || purpose == Purpose.BEST) {
            return;
        }
        if (purpose == Purpose.COUNT) {
            counts.addProduct(candidate, a.counts, i, b.counts, j);
            return;
        }
        if (length == origins.length) {
            origins = Arrays.copyOf(origins, 2 * length);
            originCosts = Arrays.copyOf(originCosts, 2 * originCosts.length);
        }
        originCosts[length / 3] = cost;
        origins[length] = i;
        origins[length + 1] = j;
        origins[length + 2] = lastOrigins[candidate];
        lastOrigins[candidate] = length;
        length += 3;
    }

    /** Moves the survivors to the table. If {@code swapped}, A is the second child. */
    void flush(Table result, Origins.Builder trace, boolean swapped) {
        for (long pivots = basis.pivots(); pivots != 0; pivots &= pivots - 1) {
            emit(basis.item(Long.numberOfTrailingZeros(pivots)), result, trace, swapped);
        }
        for (int candidate = 0; rank == 0 && candidate < size; candidate++) {
            if (cheapest[numbers[candidate]] == candidate) {
                emit(candidate, result, trace, swapped);
            }
        }
    }

    long bytes() {
        return known.bytes() + 12L * rows.length + 24L * shapes.length + 7L * origins.length + counts.bytes();
    }

    private int add(int number, long shape, long cost) {
        if (size == shapes.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
            shapes = Arrays.copyOf(shapes, 2 * size);
            costs = Arrays.copyOf(costs, 2 * size);
            lastOrigins = Arrays.copyOf(lastOrigins, 2 * size);
        }
        numbers[size] = number;
        shapes[size] = shape;
        costs[size] = cost;

        cheapest[number] = size;
        if (purpose == Purpose.COUNT) {
            counts.setZero(size);
        } else if (rank > 0) {
            if (rows[number] == 0) {
                rows[number] = states.row(shape);
            }
            basis.add(size, rows[number], cost);
        }
        return size++;
    }

    private void emit(int candidate, Table result, Origins.Builder trace, boolean swapped) {
        if (purpose == Purpose.COUNT) {
            result.counts.copy(result.size, counts, candidate);
        }
        result.addState(shapes[candidate], costs[candidate]);
        int first = swapped ? 1 : 0;
        for (int origin = lastOrigins[candidate]; origin != NONE; origin = origins[origin + 2]) {
            long regret = originCosts[origin / 3] - costs[candidate];
            if (regret <= mostRegret) {
                trace.add(origins[origin + first], origins[origin + 1 - first], regret);
            }
        }
        if (purpose == Purpose.LIST) {
            trace.endState();
        }
    }
}
