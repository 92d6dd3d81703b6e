package narrowsieve.internal.path.width;

import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.Closure;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.width.States;

/**
 * The states of paths and cycles. A partial solution is a set of disjoint paths, its <i>fragments</i>.
 *
 * <ul>
 *   <li>A vertex's digit is 00 if it has no edge and 11 if it can take no more. Otherwise it is an open end: 01, or in a
 *       directed graph 01 if it is entered and 10 if it is left.
 *   <li>A path is closed by its {@link Closure}. The apex always has slot 0, so its edges need no place in the tree: a
 *       vertex that is forgotten while it is an open end is linked to it.
 *   <li>The shape pairs the open ends. The tally counts the finished vertices, if the size is fixed.
 * </ul>
 *
 * An edge's option 0 is the edge itself or its arc upwards, and option 1 its arc downwards.
 */
final class Fragments implements States {
    private static final long LOW = 0x5555555555555555L;
    private static final int ENTERED = 1;
    private static final int LEFT = 2;

    private final PathTask task;
    private final Closure closure;
    private final Adjacency graph;
    private final int[] ends;
    private final Penalties penalties;
    private final boolean directed;
    private final boolean tallied;
    private final int requiredCount;
    private final int freeEnds;
    private final Pairings pairings = new Pairings();
    private final NodeVertices node;
    private final long[] optionSignatures = new long[2];
    private final long[] optionCosts = new long[2];

    // The latest combination.
    private long openOfA;
    private long openOfB;
    private long ending;
    private long cost;
    private int tally;

    Fragments(PathTask task, Adjacency undirected, Penalties penalties) {
        this(task, undirected.edgeEnds(), penalties, new NodeVertices(task, undirected, penalties));
    }

    private Fragments(PathTask task, int[] ends, Penalties penalties, NodeVertices node) {
        this.task = task;
        closure = new Closure(task);
        this.penalties = penalties;
        graph = task.graph();
        this.ends = ends;
        directed = graph.directed();
        int n = graph.vertexCount();
        tallied = task.size() != PathTask.ANY && task.size() != n;
        this.node = node;
        int fixed = (task.from() == PathTask.FREE ? 0 : 1) + (task.to() == PathTask.FREE ? 0 : 1);
        requiredCount = task.size() == n ? n : fixed;
        freeEnds = task.cycle() ? 0 : 2 - fixed;
    }

    @Override
    public States twin() {
        return new Fragments(task, ends, penalties, node);
    }

    @Override
    public long forgottenDigits() {
        return 3 * node.forgotten;
    }

    @Override
    public void restart() {
        node.restart();
    }

    @Override
    public void enterEdge(int edge, int firstSlot, int secondSlot) {
        int u = ends[2 * edge];
        int v = ends[2 * edge + 1];
        offer(0, u, firstSlot, v, secondSlot);
        offer(1, v, secondSlot, u, firstSlot);
        node.enterEdge(u, firstSlot, v, secondSlot);
    }

    private void offer(int option, int tail, int tailSlot, int head, int headSlot) {
        int arc = graph.arc(tail, head);
        boolean usable =
                directed ? arc >= 0 && (task.cycle() || (head != task.from() && tail != task.to())) : option == 0;
        long digits = (long) (directed ? LEFT : ENTERED) << (2 * tailSlot) | (long) ENTERED << (2 * headSlot);
        optionSignatures[option] = usable ? digits : DEAD;
        optionCosts[option] = usable ? penalties.arc(tail, arc) : 0;
    }

    @Override
    public void enterJoin() {
        node.enterJoin();
    }

    @Override
    public long optionSignature(int option) {
        return optionSignatures[option];
    }

    @Override
    public long optionShape() {
        return Pairings.ONE_FRAGMENT;
    }

    @Override
    public long optionCost(int option) {
        return optionCosts[option];
    }

    @Override
    public long sharedDigits() {
        return 3 * (task.cycle() ? node.shared : node.shared | 1);
    }

    @Override
    public boolean mayCombine(long a, long b, long digits) {
        long union = union(a, b);
        return !clash(a, b)
                && (node.required & node.forgotten & digits & ~touched(union)) == 0
                && Long.bitCount(open(union) & node.forgotten) + Long.bitCount(union & 3) <= (task.cycle() ? 0 : 2);
    }

    @Override
    public long combine(long a, long b, int tallies) {
        long union = union(a, b);
        long untouched = ~touched(union);
        long full = union & (union >>> 1) & LOW & ~1L;
        if (clash(a, b) || (node.required & node.forgotten & untouched) != 0 || (full & node.fixedEnds) != 0) {
            return DEAD;
        }
        openOfA = open(a);
        openOfB = open(b);
        ending = open(union) & node.forgotten;
        long passed = openOfA & openOfB & ~1L;
        cost = sum(node.passedCosts, passed) + sum(node.unusedCosts, node.forgotten & untouched);
        tally = tallied ? tallies + Long.bitCount(passed | ending) : 0;
        if (ending != 0) {
            union = task.cycle() ? DEAD : linkToApex(union);
            if (union == DEAD) {
                return DEAD;
            }
        }
        union &= ~(3 * node.forgotten);
        full &= ~node.forgotten;
        long open = open(union);
        if (open == 0 && (openOfA | openOfB) != 0) {
            return close(union, full);
        }
        int endsLeft = freeEnds + node.bag.forgottenFixedEnds - Long.bitCount(union & 3);
        long mustEnd = (node.impassable & node.required & untouched)
                | (open & ((union & node.neverLeft) | (~union & node.neverEntered)));
        if (Long.bitCount(mustEnd) > endsLeft) {
            return DEAD;
        }
        long closed = endsLeft == 0 ? node.closable & untouched : 0;
        cost += sum(node.unusedCosts, closed);
        if (tallied) {
            int available = graph.vertexCount() - node.bag.forgotten - Long.bitCount(full | closed);
            if (tally + Long.bitCount(open & ~1L) > task.size() || tally + available < task.size()) {
                return DEAD;
            }
        }
        return union | 3 * closed;
    }

    private long linkToApex(long signature) {
        long union = signature;
        for (long rest = ending; rest != 0; rest &= rest - 1) {
            int slot = Bag.lowestSlot(rest);
            int v = node.bag.vertices[slot];
            long digit = union >>> (2 * slot) & 3;

            if (clash(union & 3, digit) || (directed && !(digit == LEFT ? closure.mayStart(v) : closure.mayStop(v)))) {
                return DEAD;
            }
            union = union(union, digit);
            cost += penalties.used(v, digit == ENTERED, digit == LEFT);
        }
        return union;
    }

    /** The fragments have closed up, so all the vertices that are still undecided stay unused. */
    private long close(long union, long full) {
        cost += penalties.ceiling() - node.bag.forgottenPotential - sum(node.unusedCosts, full);
        boolean whole = (task.cycle() || (union & 3) == 3)
                && node.bag.forgottenRequired + Long.bitCount(full & node.required) == requiredCount
                && (!tallied || tally == task.size());
        return whole ? COMPLETE : DEAD;
    }

    @Override
    public long combinedCost() {
        return cost;
    }

    @Override
    public int combinedTally() {
        return tally;
    }

    @Override
    public boolean prepareMerge() {
        return pairings.prepare(openOfA, openOfB, ending);
    }

    @Override
    public long merge(long a, long b) {
        return pairings.merge(a, b);
    }

    @Override
    public int rank(long signature) {
        return MatchingBasis.rank(Long.bitCount(open(signature)));
    }

    @Override
    public long row(long shape) {
        return MatchingBasis.row(shape);
    }

    private boolean clash(long a, long b) {
        return (directed ? a & b : ((a >>> 1 & b) | (b >>> 1 & a)) & LOW) != 0;
    }

    private long union(long a, long b) {
        return a | b | (a & b & LOW) << 1;
    }

    private static long open(long signature) {
        return (signature ^ (signature >>> 1)) & LOW;
    }

    private static long touched(long signature) {
        return (signature | (signature >>> 1)) & LOW;
    }

    private static long sum(long[] bySlot, long mask) {
        long sum = 0;
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            sum += bySlot[Bag.lowestSlot(rest)];
        }
        return sum;
    }
}
