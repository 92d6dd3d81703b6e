package narrowsieve.internal.width;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Hands;
import narrowsieve.internal.run.Purpose;

/**
 * One pass of the dynamic program over a branch tree, for the solutions that cost at most an <i>allowance</i>.
 *
 * <p>A solution becomes complete at exactly one node, and is taken out of the tables there. A state is dropped if its
 * cost, plus the least cost in each table that waits for its sibling, exceeds the allowance.
 */
public final class Program {
    public enum Status {
        RUNNING,
        FINISHED,
        OUT_OF_MEMORY,
        /** The problem could not write one of its shapes. */
        TOO_WIDE
    }

    /** No cost is higher, and two costs add up without overflow. */
    private static final long MAX_COST = (1L << 62) - 1;

    private static final int STEPS_PER_NODE = 60;
    private static final int SMALL_TABLE = 256;

    /** Keeps every array of one join, which doubles as it grows, below the largest length there is. */
    private static final long MAX_JOIN_BYTES = 1L << 32;

    private static final long REGION_BYTES = 4 << 20;
    private static final long ROUNDING_BYTES = 32 * REGION_BYTES;

    private record Completion(int step, int state, long cost) {}

    private final BranchTree tree;
    private final SlotLayout layout;
    private final States states;
    private final Purpose purpose;

    private final Origins[] origins;
    private final Derivations derivations;
    private final ArrayDeque<Table> waiting = new ArrayDeque<>();
    private final List<Completion> completions = new ArrayList<>();
    private final Table[] options = {new Table(), new Table()};
    private SplitJoin join;
    private Table first = options[0];
    private Table second = options[1];
    private Table result = new Table();
    private Table spare = new Table();

    /** Whether a state keeps more than its cheapest partial solutions. */
    private boolean keepsDearer;

    private long allowance;
    private long waitingCost;
    private long waitingBytes;
    private long originBytes;
    private int step;
    private boolean joining;
    private Status status = Status.RUNNING;
    private BigInteger count = BigInteger.ZERO;
    private int listed;
    private int usefulHands = 1;

    /** No solution costs less than {@code leastCost}, which is 0 or less if nothing is known. */
    public Program(BranchTree tree, States states, Purpose purpose, long allowance, long leastCost) {

        this.tree = tree;
        this.states = states;
        this.purpose = purpose;
        this.allowance = Math.min(allowance, MAX_COST);
        layout = new SlotLayout(tree);
        origins = new Origins[layout.nodeCount()];
        derivations = new Derivations(tree, layout, origins);
        keepsDearer = purpose == Purpose.LIST && leastCost > 0;
        join = new SplitJoin(states, purpose, false, keepsDearer ? Math.max(0, this.allowance - leastCost) : 0);
    }

    /** Lowers the allowance. That must not be done in a count. */
    public void tighten(long newAllowance) {
        allowance = Math.min(allowance, newAllowance);
    }

    /** The hands that its largest join so far could use. */
    public int usefulHands() {
        return usefulHands;
    }

    public BigInteger count() {
        return count;
    }

    /** Works until the budget is spent, in at most so many bytes. */
    public Status advance(Hands hands, long memory) {
        long room = memory - 3 * tree.bytes();
        boolean more = true;
        while (status == Status.RUNNING && more) {
            if (!joining) {
                startNode(hands);
            }
            join.work(hands, room - bytes());
            if (join.overflowed()) {
                status = Status.TOO_WIDE;
            } else if (!fits(room)) {
                retreat(hands);
            } else if (join.done()) {
                finishNode(hands);
                hands.budget().charge(STEPS_PER_NODE);
            }
            more = hands.budget().spend(0);
        }
        return status;
    }

    /**
     * Moves {@link #solution()} on, if there is a solution to move to. A search for the best offers each improvement that
     * is the latest. A listing offers all its solutions once it has finished.
     */
    public boolean nextSolution(Budget budget) {
        boolean lists = purpose == Purpose.LIST;
        if (lists && listed == 0) {
            completions.sort(Comparator.comparingLong(Completion::cost));
        }
        boolean found = lists
                && listed > 0
                && derivations.next(allowance - completions.get(listed - 1).cost());
        if (!found
                && listed < completions.size()
                && (!lists || completions.get(listed).cost() <= allowance)) {
            listed = lists ? listed + 1 : completions.size();
            Completion completion = completions.get(listed - 1);
            derivations.start(completion.step(), completion.state(), lists ? allowance - completion.cost() : 0);
            found = true;
        }
        budget.spend(derivations.takeSteps());
        return found;
    }

    /** The options of the current solution. Option i of edge e is {@code 2e + i}. */
    public int[] solution() {
        return derivations.options();
    }

    /**
     * An array that grows is briefly there twice, and so are the origins as they are stored. The collector also rounds each
     * large array up to whole regions, and does not move it to close a gap.
     */
    private boolean fits(long memory) {
        long growing = join.bytes() + result.bytes();
        return growing < MAX_JOIN_BYTES && growing + bytes() + Math.min(bytes(), ROUNDING_BYTES) <= memory;
    }

    /** What the tables take now. */
    public long bytes() {
        return join.bytes()
                + result.bytes()
                + first.bytes()
                + second.bytes()
                + spare.bytes()
                + waitingBytes
                + originBytes;
    }

    private void retreat(Hands hands) {
        if (join.retreat()) {
            usefulHands = 1;
            join.start(first, second, result, allowance, waitingCost, hands);
        } else {
            status = Status.OUT_OF_MEMORY;
        }
    }

    private void startNode(Hands hands) {
        int node = layout.node(step);
        if (tree.isLeaf(node)) {
            states.enterEdge(node, layout.slot(tree.end(node, 0)), layout.slot(tree.end(node, 1)));
            first = optionTable(0);
            second = optionTable(1);
        } else {
            states.enterJoin();
            second = pop();
            first = pop();
        }
        result = new Table();
        if (Math.max(first.size, second.size) > SMALL_TABLE) {
            Table empty = result;
            result = spare;
            spare = empty;
        }
        join.start(first, second, result, allowance, waitingCost, hands);
        usefulHands = Math.max(usefulHands, join.usefulHands(second.groups > first.groups ? second : first, hands));
        joining = true;
    }

    private Table optionTable(int option) {
        Table table = options[option];
        table.clear();
        table.addState(0, 0);
        table.endGroup(0, 0);
        long signature = states.optionSignature(option);
        if (signature != States.DEAD) {
            table.addState(states.optionShape(), states.optionCost(option));
            table.endGroup(signature, 0);
        }
        table.counts.setOnes(2);
        return table;
    }

    private Table pop() {
        Table table = waiting.pop();
        waitingCost -= table.least;
        waitingBytes -= table.bytes();
        return table;
    }

    private void finishNode(Hands hands) {
        joining = false;
        Origins built = join.finish(hands);
        if (built != null) {
            origins[step] = built;
            long bytes = origins[step].bytes();
            originBytes += bytes + (2 * bytes < REGION_BYTES ? 0 : REGION_BYTES);
        }
        for (int group = 0; group < result.groups; group++) {
            if (result.signatures[group] == States.COMPLETE && !complete(result.starts[group])) {
                restartWithDearer();
                return;
            }
        }
        if (++step == layout.nodeCount() || result.least > allowance - waitingCost) {
            status = Status.FINISHED;
            return;
        }
        Table larger = first.size > second.size ? first : second;
        if (larger.size > SMALL_TABLE) {
            spare = larger;
        }
        waiting.push(result);
        waitingCost += result.least;
        waitingBytes += result.bytes();
    }

    /**
     * Takes in the solutions of a complete state. A state keeps only its cheapest partial solutions, which is enough for a
     * count or a list while none is cheaper than the allowance. Returns false if one is.
     */
    private boolean complete(int state) {
        long cost = result.costs[state];
        if (purpose != Purpose.BEST && cost < allowance && !keepsDearer) {
            return false;
        }
        if (purpose == Purpose.COUNT) {
            count = count.add(result.counts.get(state));
        } else if (cost <= allowance) {
            completions.add(new Completion(step, state, cost));
        }
        if (purpose == Purpose.BEST) {
            tighten(cost - 1);
        }
        return true;
    }

    private void restartWithDearer() {
        keepsDearer = true;
        join = new SplitJoin(states, purpose, purpose == Purpose.COUNT, purpose == Purpose.COUNT ? 0 : allowance);
        states.restart();
        while (!waiting.isEmpty()) {
            pop();
        }
        completions.clear();
        count = BigInteger.ZERO;
        originBytes = 0;
        step = 0;
    }
}
