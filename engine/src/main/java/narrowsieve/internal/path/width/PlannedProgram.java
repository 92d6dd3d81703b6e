package narrowsieve.internal.path.width;

import java.math.BigInteger;
import java.util.SplittableRandom;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Hands;
import narrowsieve.internal.run.Purpose;
import narrowsieve.internal.width.BranchTree;
import narrowsieve.internal.width.Planner;
import narrowsieve.internal.width.Program;
import org.jspecify.annotations.Nullable;

/**
 * Plans and runs the program for a task's solutions of two or more vertices. Planning is worth a fixed share of the
 * best tree's work. That estimate knows nothing of pruning and may be far too high, so the program does not wait for
 * all of that: it starts after a first stretch of planning, and starts again if a much cheaper tree turns up.
 */
final class PlannedProgram {
    static final String TOO_WIDE = "the graph is too wide for the dynamic program";
    static final String TOO_LARGE = "the dynamic program's tables exceed the memory limit";

    private static final double PLANNING_SHARE = 0.15;
    private static final long FIRST_PLANNING_STEPS = 4_000_000;
    private static final long FIRST_PLANNING_STEPS_PER_EDGE = 3000;
    private static final double GAIN_TO_RESTART = 3;
    private static final double USUAL_OVERESTIMATE = 5;

    /** With more work ahead, which takes hours, the program gets only a short trial. */
    private static final double MAX_WORK = 1e12;

    private static final long TRIAL_STEPS = 50_000_000;

    private final PathTask task;
    private final Purpose purpose;
    private final Adjacency undirected;
    private final Penalties penalties;
    private final long ceiling;
    private final Planner planner;
    private final Routes routes;
    private @Nullable Program program;
    private @Nullable BranchTree tree;
    private double workOfTree = Double.POSITIVE_INFINITY;
    private long programSteps;
    private long stepsBeforeTree;
    private long programChain;
    private boolean finished;
    private @Nullable String obstacle;

    /**
     * The graph has an edge, and a path's fixed ends differ.
     *
     * @param flatScore if not null, every solution is taken to have this score
     */
    PlannedProgram(PathTask task, Purpose purpose, @Nullable Long flatScore, SplittableRandom random) {
        this.task = task;
        this.purpose = purpose;
        undirected = task.graph().undirected();
        penalties = new Penalties(task, undirected, flatScore != null);
        ceiling = flatScore != null ? flatScore : penalties.ceiling();
        planner = new Planner(undirected, FragmentSizes.of(task, purpose), random);
        routes = new Routes(task);
    }

    boolean finished() {
        return finished;
    }

    /** Why it has given up, if it has. */
    @Nullable
    String obstacle() {
        return obstacle;
    }

    /** The best tree's work or infinity, but no less than the program has already taken. */
    double work() {
        return Math.max(planner.work(), (double) programSteps);
    }

    int usefulHands() {
        return program == null ? 1 : program.usefulHands();
    }

    long tableBytes() {
        return program == null ? 0 : program.bytes();
    }

    BigInteger count() {
        return program == null ? BigInteger.ZERO : program.count();
    }

    /** Works until the budget or a stage ends. In a search for the best, take the solution before the next call. */
    void advance(long wanted, long bound, long memory, Hands hands) {
        Budget budget = hands.budget();
        double first = (double) FIRST_PLANNING_STEPS + FIRST_PLANNING_STEPS_PER_EDGE * undirected.edgeCount();
        // Planning has one hand, so it gets that share of the time and not of the work.
        double earned = Math.min(first + PLANNING_SHARE * programChain, PLANNING_SHARE * planner.work());
        BranchTree best = planner.best();
        if (best == null || planner.spent() < earned) {
            planner.advance(budget, memory);
            obstacle = planner.hopeless() ? TOO_WIDE : null;
        } else if (program == null || paysToRestart()) {
            tree = best;
            stepsBeforeTree = programSteps;
            workOfTree = planner.work();
            program = new Program(
                    best, new Fragments(task, undirected, penalties), purpose, ceiling - wanted, ceiling - bound);
            budget.spend(20L * undirected.arcCount());
        } else {
            run(program, wanted, memory, hands);
        }
    }

    /** A count is hardly pruned, so its estimates can be trusted with smaller gains. */
    private boolean paysToRestart() {
        double saved = workOfTree - planner.work();
        long lost = programSteps - stepsBeforeTree;
        return GAIN_TO_RESTART * planner.work() < workOfTree
                || (purpose == Purpose.COUNT && saved > workOfTree / 10 + USUAL_OVERESTIMATE * lost);
    }

    /** See {@link Program#nextSolution}. */
    int @Nullable [] nextWitness(long wanted, Budget budget) {
        if (program == null || tree == null) {
            return null;
        }
        program.tighten(ceiling - wanted);
        return program.nextSolution(budget) ? routes.witness(tree, program.solution()) : null;
    }

    private void run(Program running, long wanted, long memory, Hands hands) {
        running.tighten(ceiling - wanted);
        long before = hands.budget().spent();
        long helpedBefore = hands.helped();
        Program.Status status = running.advance(hands, memory);
        programChain += hands.budget().spent() - before;
        programSteps += hands.budget().spent() - before + hands.helped() - helpedBefore;
        finished = status == Program.Status.FINISHED;
        obstacle = switch (status) {
            case OUT_OF_MEMORY -> TOO_LARGE;
            case TOO_WIDE -> TOO_WIDE;
            case RUNNING -> planner.work() > MAX_WORK && programSteps > TRIAL_STEPS ? TOO_WIDE : null;
            case FINISHED -> null;
        };
    }
}
