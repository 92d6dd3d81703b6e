package narrowsieve.internal.lp;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.internal.lp.DualSimplex.Status;
import narrowsieve.internal.method.Divisible;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;
import org.jspecify.annotations.Nullable;

/**
 * Maximises a sum of gains over 0/1 columns, or lists the solutions that reach the wanted score, in turns.
 *
 * <p>Invariant: every solution that reaches the wanted score, and has not been listed, lies in just one of the present node and the open ones. A node is closed
 * only by an exact bound, or when all its columns are fixed and its one point has been tried. Whenever the simplex method
 * fails to settle a node, for whatever reason, the node is split.
 */
public final class BranchAndCut implements Divisible<BranchAndCut> {
    private static final double ROUNDING_SHARE = 0.25;
    private static final double LATE_ROUNDING_SHARE = 0.05;
    private static final long EARLY_STEPS = 200_000_000;
    private static final double PROBING_SHARE = 0.5;

    private enum Phase {
        ENTER,
        SOLVE,
        SEPARATE,
        BRANCH
    }

    private final long[] gains;
    private final boolean lists;
    private final Formulation formulation;
    private final SplittableRandom random;
    private final Incumbent incumbent;
    private final NodeProgram program;
    private final CutPool pool;
    private final Branching branching;
    private final OpenNodes open = new OpenNodes();
    private final Progress progress = new Progress();
    private @Nullable Node current;

    /** The basis is still near to that of this node. */
    private @Nullable Node latestParent;

    private Phase phase = Phase.ENTER;
    private boolean mayCutOff;
    private double latestValue;
    private long suggestedScore = Long.MIN_VALUE;
    private long steps;
    private long roundingSteps;
    private long probingSteps;
    private long wantedWhenRounding;
    private long stepsAtImprovement;

    /**
     * Takes time linear in the rows' size.
     *
     * @param gains their absolute values add up to less than 2^60
     * @param purpose a count is made by listing
     */
    public BranchAndCut(
            long[] gains, List<Row> rows, Formulation formulation, Purpose purpose, SplittableRandom random) {
        this(gains, rows, formulation, purpose, random, UnaryOperator.identity());
    }

    /** For tests, which distort all duals and rays before they are evaluated. */
    BranchAndCut(
            long[] gains,
            List<Row> rows,
            Formulation formulation,
            Purpose purpose,
            SplittableRandom random,
            UnaryOperator<double[]> distortion) {
        lists = purpose != Purpose.BEST;
        this.gains = gains;
        this.random = random;
        this.formulation = formulation;
        incumbent = new Incumbent(gains, rows, !lists);
        program = new NodeProgram(incumbent.gains, random, distortion);
        rows.forEach(program::addRow);
        pool = new CutPool(program, rows.size());
        branching = new Branching(program, formulation);
        current = new Node(null, new int[0], incumbent.greatest, (double) incumbent.greatest);
    }

    /** A helper starts with a copy of the relaxation, its cuts included. */
    private BranchAndCut(BranchAndCut donor) {
        gains = donor.gains;
        lists = donor.lists;
        random = donor.random.split();
        formulation = donor.formulation.forHelper(random);
        incumbent = new Incumbent(donor.incumbent);
        program = new NodeProgram(donor.program, random);
        pool = new CutPool(donor.pool, program);
        branching = new Branching(donor.branching, program, formulation);
    }

    @Override
    public int spareDepth() {
        // The best bound is the one to work on.
        Node best = current == null ? null : open.best(incumbent.wanted);
        return best == null ? NO_SPARE : best.depth;
    }

    @Override
    public BranchAndCut helper(Budget budget) {
        budget.charge(4 * program.basis().matrix.nonzeros + 10L * gains.length);
        return new BranchAndCut(this);
    }

    @Override
    public void giveTo(BranchAndCut idle, Budget budget) {
        idle.current = open.takeBest();
        idle.phase = Phase.ENTER;
        idle.open.clear();
    }

    @Override
    public void confer(List<BranchAndCut> team, Turn turn) {
        Branching.share(team.stream().map(worker -> worker.branching).toList());
    }

    /** About the memory that a program's set-up needs, with room for some cuts and for fill in the factors. */
    public static long bytes(long columns, long rows, long nonzeros) {
        return 20_000 + 350 * columns + 1500 * rows + 80 * nonzeros;
    }

    @Override
    public void advance(Turn turn) {
        Budget budget = turn.budget();
        incumbent.want(turn.wanted());
        pool.allow(turn.state().memoryBytes() / 4);
        open.allow(turn.state().memoryBytes() / 2);
        Finding.Solution best = turn.state().best();
        if (best != null && best.witness() != null && best.score() > suggestedScore) {
            suggestedScore = best.score();
            formulation.suggest(best.witness(), best.score());
        }
        while (current != null && turn.goesOn()) {
            long before = budget.spent();
            step(current, budget);
            steps += budget.spent() - before;
            reportSolution(turn);
            budget.spend(50);
        }
        turn.holds(pool.bytes() + open.bytes());
        long bound = current == null ? Long.MIN_VALUE : Math.max(current.bound, open.bound());
        turn.bounded(
                Math.max(turn.wanted() - 1, bound < incumbent.wanted ? Scores.NONE : incumbent.scale.original(bound)),
                null);
    }

    private void reportSolution(Turn turn) {
        int[] columns = incumbent.solution;
        incumbent.solution = null;
        if (columns != null && lists) {
            turn.listed(formulation.witness(columns));
        } else if (columns != null) {
            long score = 0;
            for (int column : columns) {
                score += gains[column];
            }
            turn.found(score, formulation.witness(columns));
        }
    }

    private void step(Node node, Budget budget) {
        if (node.bound < incumbent.wanted || (phase == Phase.SEPARATE && open.suspends(node, incumbent.wanted))) {
            close();
            return;
        }
        switch (phase) {
            case ENTER -> enter(node, budget);
            case SOLVE -> solve(node, budget);
            case SEPARATE -> separate(node, budget);
            case BRANCH -> branch(node, budget);
        }
    }

    private void close() {
        current = open.next(incumbent.wanted);
        phase = Phase.ENTER;
    }

    private void enter(Node node, Budget budget) {
        progress.reset();
        boolean consistent = program.moveTo(node, incumbent.wanted, budget);
        if (consistent && node.start != null && !pool.isFull() && !Objects.equals(node.parent, latestParent)) {
            node.start.restore(program, pool);
        }
        node.start = null;
        solveAgainIf(consistent);
    }

    private void solveAgainIf(boolean consistent) {
        mayCutOff = true;
        phase = Phase.SOLVE;
        if (!consistent) {
            close();
        }
    }

    private void solve(Node node, Budget budget) {
        Status status = program.solve(mayCutOff ? incumbent.wanted : Long.MIN_VALUE, budget);
        if (status == Status.UNFINISHED) {
            return;
        }
        node.bound = Math.min(node.bound, program.provenBound(status, budget));
        double value = program.basis().gain();
        // A value above the parent's means that cuts have to come back first.
        if (node.branched >= 0 && status != Status.INFEASIBLE && value < node.estimate + 0.01) {
            branching.learn(node.branched, node.distance, node.estimate - value);
            node.branched = -1;
        }
        if (node.bound < incumbent.wanted) {
            close();
        } else if (status == Status.CUT_OFF) {
            mayCutOff = false;
        } else if (status != Status.OPTIMAL) {
            branchBlindly(node, budget);
        } else if (value > incumbent.wanted - 0.05 || !program.basis().sharpen()) {
            // Otherwise only the perturbation kept the node open, and it is solved again with less.
            node.estimate = Math.min(node.estimate, value);
            latestValue = value;
            int[] implied = program.impliedLiterals(incumbent.wanted);
            node.add(implied);
            phase = Phase.SEPARATE;
            if (!program.fix(implied)) {
                close();
            } else if (node.depth == 0 && implied.length > 0 && program.compact()) {
                phase = Phase.SOLVE;
            }
        }
    }

    private void separate(Node node, Budget budget) {
        boolean integral = program.snapToIntegers();
        boolean stalled = !integral && progress.hasStalled(latestValue, incumbent.wanted, node.depth);
        boolean violated = !stalled && pool.separate(formulation, budget);
        long wanted = incumbent.wanted;
        if (integral && !violated) {
            int[] ones = program.ones();
            if (incumbent.offer(ones, budget) && lists) {
                splitAround(node, ones, budget);
                return;
            }
        } else if (!lists && mayRound()) {
            long before = budget.spent();
            int[] rounded = formulation.round(program, incumbent.scale.original(wanted), budget);
            if (rounded != null) {
                incumbent.offer(rounded, budget);
            }
            roundingSteps += budget.spent() - before;
        }
        pool.age();
        if ((violated && pool.addViolated()) || incumbent.wanted > wanted) {
            solveAgainIf(true);
        } else {
            beginBranching(node, budget);
        }
    }

    /** Once the best solution has stood for as long as it took to find, the proof is what is missing. */
    private boolean mayRound() {
        if (incumbent.wanted != wantedWhenRounding) {
            wantedWhenRounding = incumbent.wanted;
            stepsAtImprovement = steps;
        }
        long early = Math.min(steps, EARLY_STEPS + 2 * stepsAtImprovement);
        return roundingSteps <= ROUNDING_SHARE * early + LATE_ROUNDING_SHARE * (steps - early);
    }

    /** Lawler's partition of a node's other solutions, by the first column in which they differ from this one. */
    private void splitAround(Node node, int[] ones, Budget budget) {
        Node same = node;
        for (int literal : IntStream.concat(
                        IntStream.of(ones).map(j -> 2 * j + 1),
                        IntStream.of(formulation.additions(ones, budget)).map(j -> 2 * j))
                .toArray()) {
            if (!program.isFixed(literal >> 1)) {
                open.push(same.child(literal ^ 1));
                same = same.child(literal);
            }
        }
        close();
    }

    private void beginBranching(Node node, Budget budget) {
        int column = formulation.branchColumn(program);
        if (column >= 0) {
            branchOn(node, column);
        } else {
            branching.begin(budget);
            phase = Phase.BRANCH;
        }
    }

    private void branch(Node node, Budget budget) {
        long before = budget.spent();
        boolean more = branching.weighNext(
                incumbent.wanted, probingSteps <= PROBING_SHARE * branching.probingSuccess() * steps, budget);
        probingSteps += budget.spent() - before;
        if (branching.implied >= 0) {
            int[] implied = {branching.implied};
            node.add(implied);
            solveAgainIf(program.fix(implied));
        } else if (!more && branching.column >= 0) {
            branchOn(node, branching.column);
        } else if (!more) {
            branchBlindly(node, budget);
        }
    }

    /** For a node that has no fractional column, or whose program could not be solved. */
    private void branchBlindly(Node node, Budget budget) {
        int column = program.freeColumn();
        if (column >= 0) {
            branchOn(node, column);
            return;
        }
        if (!pool.separate(formulation, budget)) {
            incumbent.offer(program.ones(), budget);
        }
        close();
    }

    private void branchOn(Node node, int column) {
        latestParent = node;
        Node later = child(node, 2 * column);
        later.start = open.hasRoomForBases() ? new SavedBasis(program, pool) : null;
        open.push(later);
        current = child(node, 2 * column + 1);
        phase = Phase.ENTER;
    }

    private Node child(Node node, int literal) {
        Node child = node.child(literal);
        child.branched = NodeProgram.isFractional(program.point[literal >> 1]) ? literal : -1;
        child.distance = branching.distance(literal);
        return child;
    }
}
