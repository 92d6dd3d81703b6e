package narrowsieve.internal.path.cuts;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import narrowsieve.internal.lp.Relaxation;
import narrowsieve.internal.run.Budget;

/**
 * Chained Lin-Kernighan search, for undirected tours of all vertices in a dense graph. A chain of reversals goes on while the
 * edges that it has removed cost more than those it has added. Between chains, a double bridge kicks the tour out of its
 * local optimum. The edges to try are those that the relaxation likes best, which beats the cheapest where vertices cluster.
 */
final class LinKernighan {
    private static final int CANDIDATES = 6;
    private static final int[] BREADTHS = {5, 3};
    private static final int DEEPEST = 12;
    private static final int WALK = 20;
    private static final int IDLE_CALLS = 3;
    private static final int COST_BITS = 36;

    /** The cost of a pair without an edge, and the bonus of a forced edge. */
    private static final long PROHIBITIVE = 1L << 48;

    private final Circuit circuit;
    private final SplittableRandom random;
    private final int n;
    private final long[][] costs;
    private final int[][] candidates;
    private final int[] tour;
    private final int[] places;
    private final ArrayDeque<Integer> waiting = new ArrayDeque<>();
    private final boolean[] isWaiting;

    /** The edges that the present chain has added, as pairs. */
    private final int[] added = new int[2 * DEEPEST];

    private long chainGain;
    private int idleCalls = IDLE_CALLS;
    private long steps;

    LinKernighan(Circuit circuit, SplittableRandom random) {
        this.circuit = circuit;
        this.random = random;
        n = circuit.vertexCount;
        candidates = new int[n][];
        tour = new int[n];
        places = new int[n];
        isWaiting = new boolean[n];
        costs = new long[n][n];
        Stream.of(costs).forEach(row -> Arrays.fill(row, PROHIBITIVE));
        long largest = LongStream.of(circuit.gains).skip(n).map(Math::abs).max().orElseThrow();
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(largest) - COST_BITS);
        for (int column = n; column < circuit.gains.length; column++) {
            long cost = circuit.isForced(column) ? -PROHIBITIVE : -circuit.gains[column] >> shift;
            costs[circuit.tail(column)][circuit.head(column)] = cost;
            costs[circuit.head(column)][circuit.tail(column)] = cost;
        }
    }

    static boolean applies(Circuit circuit) {
        int n = circuit.vertexCount;
        return !circuit.directed && circuit.size == n && n >= 8 && circuit.links.arcCount() >= (long) n * n / 4;
    }

    /** The edges of a good tour, or none. It goes on from the last one until that stops getting better. */
    int[] search(Relaxation x, Budget budget) {
        Arrays.setAll(candidates, v -> favourites(v, x));
        if (idleCalls >= IDLE_CALLS) {
            idleCalls = 0;
            startAfresh();
        }
        int[] kept = tour.clone();
        idleCalls++;
        for (int kick = 0; kick < n; kick++) {
            long gain = doubleBridge() + descend();
            if (gain >= 0) {
                System.arraycopy(tour, 0, kept, 0, n);
                idleCalls = gain > 0 ? 0 : idleCalls;
            } else {
                IntStream.range(0, n).forEach(place -> put(kept[place], place));
            }
            budget.spend(steps + n);
            steps = 0;
        }
        return circuit.edgesAround(tour);
    }

    private int[] favourites(int v, Relaxation x) {
        int[] heads = new int[Math.min(CANDIDATES, circuit.links.degree(v))];
        double[] merits = new double[heads.length];
        int count = 0;
        for (int arc = circuit.links.start(v); arc < circuit.links.end(v); arc++) {
            int column = circuit.outColumns[arc];
            double merit = x.value(column) + x.reducedGain(column);
            if (count < heads.length || merit > merits[count - 1]) {
                count = Math.min(count + 1, heads.length);
                int rank = count - 1;
                for (; rank > 0 && merits[rank - 1] < merit; rank--) {
                    merits[rank] = merits[rank - 1];
                    heads[rank] = heads[rank - 1];
                }
                merits[rank] = merit;
                heads[rank] = circuit.links.head(arc);
            }
        }
        steps += 4L * circuit.links.degree(v);
        return heads;
    }

    /** Goes to the first candidate that is left, or else to the nearest vertex. */
    private void startAfresh() {
        Arrays.fill(places, -1);
        int v = random.nextInt(n);
        for (int place = 0; place < n; place++) {
            put(v, place);
            wake(v);
            long[] from = costs[v];
            v = IntStream.of(candidates[v])
                    .filter(w -> places[w] < 0)
                    .findFirst()
                    .orElseGet(() -> IntStream.range(0, n)
                            .filter(w -> places[w] < 0)
                            .reduce((a, b) -> from[b] < from[a] ? b : a)
                            .orElse(0));
        }
        steps += (long) n * n;
        descend();
    }

    /** Cuts four edges that are near each other, and joins the pieces in the opposite order. Returns the gain. */
    private long doubleBridge() {
        int[] cuts = new int[4];
        int v = random.nextInt(n);
        for (int i = 0; i < cuts.length; i++) {
            for (int step = 0; step < WALK && candidates[v].length > 0; step++) {
                v = candidates[v][random.nextInt(candidates[v].length)];
            }
            cuts[i] = places[v];
        }
        Arrays.sort(cuts);
        if (cuts[0] == cuts[1] || cuts[1] == cuts[2] || cuts[2] == cuts[3]) {
            return 0;
        }
        int[] before = IntStream.of(cuts).map(place -> tour[place]).toArray();
        int[] after = IntStream.of(before).map(w -> neighbor(w, true)).toArray();
        long gain = 0;
        for (int i = 0; i < cuts.length; i++) {
            gain += costs[before[i]][after[i]] - costs[before[i]][after[i ^ 2]];
            wake(before[i]);
            wake(after[i]);
        }
        for (int i = 0; i < 3; i++) {
            reverse(cuts[i] + 1, cuts[i + 1] - cuts[i]);
        }
        reverse(cuts[0] + 1, cuts[3] - cuts[0]);
        steps += 20 * WALK;
        return gain;
    }

    /** Runs chains from the vertices whose edges have changed, until none gains. Returns the whole gain. */
    private long descend() {
        long gain = 0;
        while (!waiting.isEmpty()) {
            int first = waiting.remove();
            isWaiting[first] = false;
            for (int side = 0; side < 2; side++) {
                int last = neighbor(first, side == 0);
                chainGain = 0;
                if (extend(first, last, costs[first][last], 0)) {
                    gain += chainGain;
                    wake(first);
                }
            }
        }
        return gain;
    }

    /**
     * Takes the tour as a path from {@code first} to {@code last}, which costs {@code saved} less than the tour before the
     * chain. Returns whether it has left the tour at the chain's best point; if not, the tour is as it was.
     */
    private boolean extend(int first, int last, long saved, int depth) {
        int tried = 0;
        for (int breadth = depth < BREADTHS.length ? BREADTHS[depth] : depth < DEEPEST ? 1 : 0;
                breadth > 0;
                breadth--) {
            boolean forwards = neighbor(first, true) == last;
            int choice = choose(last, forwards, saved - chainGain, tried, depth);
            if (choice < 0) {
                break;
            }
            tried |= 1 << choice;
            int joined = candidates[last][choice];
            int freed = neighbor(joined, !forwards);
            long savedThen = saved - costs[last][joined] + costs[joined][freed];
            boolean isBest = savedThen - costs[freed][first] > chainGain;
            chainGain = Math.max(chainGain, savedThen - costs[freed][first]);
            added[2 * depth] = last;
            added[2 * depth + 1] = joined;
            int from = places[forwards ? last : freed];
            int length = Math.floorMod(places[forwards ? freed : last] - from, n) + 1;
            flip(from, length);
            if (extend(first, freed, savedThen, depth + 1) || isBest) {
                wake(last);
                wake(joined);
                wake(freed);
                return true;
            }
            flip(from, length);
        }
        return false;
    }

    /** The untried candidate that costs less than {@code credit} and saves most, or -1. */
    private int choose(int last, boolean forwards, long credit, int tried, int depth) {
        int best = -1;
        long most = Long.MIN_VALUE;
        for (int i = 0; i < candidates[last].length; i++) {
            int joined = candidates[last][i];
            if (costs[last][joined] < credit && (tried & (1 << i)) == 0 && joined != neighbor(last, !forwards)) {
                int freed = neighbor(joined, !forwards);
                long saving = costs[joined][freed] - costs[last][joined];
                if (saving > most && freed != last && !wasAdded(joined, freed, depth)) {
                    most = saving;
                    best = i;
                }
            }
        }
        steps += 8 * CANDIDATES;
        return best;
    }

    private boolean wasAdded(int v, int w, int depth) {
        for (int i = 0; i < 2 * depth; i++) {
            if (added[i] == v && added[i ^ 1] == w) {
                return true;
            }
        }
        return false;
    }

    /** Reversing the rest of the tour gives the same cycle. */
    private void flip(int from, int length) {
        if (2 * length <= n) {
            reverse(from, length);
        } else {
            reverse((from + length) % n, n - length);
        }
    }

    private void reverse(int from, int length) {
        int left = from;
        int right = (from + length - 1) % n;
        for (int swaps = length / 2; swaps > 0; swaps--) {
            int v = tour[left];
            put(tour[right], left);
            put(v, right);
            left = left == n - 1 ? 0 : left + 1;
            right = right == 0 ? n - 1 : right - 1;
        }
        steps += length + 4;
    }

    private void put(int v, int place) {
        tour[place] = v;
        places[v] = place;
    }

    private int neighbor(int v, boolean forwards) {
        int place = places[v] + (forwards ? 1 : -1);
        return tour[place < 0 ? n - 1 : place == n ? 0 : place];
    }

    private void wake(int v) {
        if (!isWaiting[v]) {
            isWaiting[v] = true;
            waiting.add(v);
        }
    }
}
