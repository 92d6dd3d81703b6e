package narrowsieve.internal.coordinator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import narrowsieve.internal.method.Finding;
import narrowsieve.internal.method.PartState;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Pace;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Shares time among the methods of all open parts, in rotation, as their {@link Portfolio} says.
 *
 * <p>Several turns run at once, but their findings are read strictly in the order in which they started, and turns are
 * measured in steps. What a turn sees thus depends on the seed and the number of threads, and never on the clock.
 */
final class TurnScheduler {
    private static final int TURNS_TO_DOUBLE = 16;

    /** Until a method has spent so much, the compiler needs the spare cores more, and helpers would hardly repay their set-up. */
    private static final long STEPS_TO_SPREAD = 40_000_000;
    /** A sieve finds its witness by other jobs, which may be larger. */
    private static final double ROOM_FOR_A_WITNESS = 4;

    private final Board board;
    private final Run run;
    private final Pace pace;
    private final int threads;
    private final MemoryLedger memory;
    private final CoreShares cores;
    private final Deque<Contender> waiting = new ArrayDeque<>();
    private final Deque<RunningTurn> running = new ArrayDeque<>();

    private int nextPart;
    private int activeParts;

    private long steps;
    private double searchSeconds;
    private double sieveSeconds;

    /** Of the methods passed over since the last turn: how many, the one most nearly due, and an obstacle. */
    private int passed;

    private @Nullable Contender nearest;
    private @Nullable String obstacle;

    TurnScheduler(Board board, Run run, int threads) {
        this.board = board;
        this.run = run;
        this.pace = run.pace();
        this.threads = threads;
        memory = new MemoryLedger(run.memoryLimit());
        cores = new CoreShares(threads);
    }

    /**
     * Gives turns until the board is settled.
     *
     * @throws Stopped at a limit, or when no method can go on
     */
    void run() {
        try {
            while (!board.isSettled()) {
                run.checkStop();
                step();
            }
        } catch (Stopped stopped) {
            running.forEach(RunningTurn::abandon);
            while (!running.isEmpty()) {
                RunningTurn turn = running.remove();
                turn.awaitQuietly();
                read(turn);
            }
            throw stopped;
        } finally {
            running.forEach(RunningTurn::abandon);
            for (RunningTurn turn : running) {
                turn.awaitQuietly();
                turn.owner.record(turn.turn, turn.nanos());
            }
        }
    }

    private void step() {
        boolean mayAdmit = nextPart < board.partCount()
                && (!board.part(nextPart).overlaps() || activeParts < mostOverlappingParts());
        if (running.size() >= 4L * threads) {
            finishOldest();
        } else if (passed < waiting.size() && (!mayAdmit || !waiting.element().hasBeenVisited)) {
            visit(waiting.remove());
        } else if (mayAdmit) {
            admitPart(nextPart++);
        } else if (!running.isEmpty()) {
            finishOldest();
        } else if (nearest != null) {
            Contender method = nearest;
            waiting.remove(method);
            start(method, state(method));
        } else if (nextPart < board.partCount()) {
            admitPart(nextPart++);
        } else {
            throw new Stopped(obstacle == null ? "no method that was asked for applies to this question" : obstacle);
        }
    }

    /** Each holds its own copy of the methods' arrays, so they are few. But hard ones must not hide an easy one for ever. */
    private double mostOverlappingParts() {
        return 4 + Math.floor(Math.sqrt(10 * (searchSeconds + sieveSeconds)));
    }

    /** A new part's methods go first, so that an easy part is gone before the next one is set up. */
    private void admitPart(int part) {
        if (!board.isOpen(part)) {
            return;
        }
        Contender.Account account = new Contender.Account(part);
        for (MethodRow row : board.part(part).portfolio().chosen()) {
            account.contenders.add(new Contender(account, row, run.statistics().of(row.id)));
            account.weight += row.memory.weight;
        }
        for (int i = account.contenders.size() - 1; i >= 0; i--) {
            waiting.addFirst(account.contenders.get(i));
        }
        activeParts += account.contenders.isEmpty() ? 0 : 1;
        forgetPasses();
    }

    private void visit(Contender method) {
        method.hasBeenVisited = true;
        if (method.hasRetired || !board.isOpen(method.account.part) || !board.admits(method.row)) {
            retire(method);
            return;
        }
        PartState state = state(method);
        method.estimate = method.estimate(state, memory);
        method.secondsEarly = secondsEarly(method);
        if (method.secondsEarly <= 0) {
            start(method, state);
            return;
        }
        cores.setShare(method, 0);
        if (method.estimate instanceof Estimate.Idle idle) {
            obstacle = idle.obstacle() == null ? obstacle : idle.obstacle();
        } else if (nearest == null || method.secondsEarly < nearest.secondsEarly) {
            nearest = method;
        }
        passed++;
        waiting.add(method);
    }

    private void retire(Contender method) {
        if (method.hasRetired) {
            return;
        }
        method.hasRetired = true;
        cores.setShare(method, 0);
        memory.release(method);
        Contender.Account account = method.account;
        account.contenders.remove(method);
        account.weight -= method.row.memory.weight;
        memory.addWeight(account.isGrown ? -method.row.memory.weight : 0);
        activeParts -= account.contenders.isEmpty() ? 1 : 0;
        // One that found no room may fit now.
        forgetPasses();
    }

    private double secondsEarly(Contender method) {
        if (method.estimate instanceof Estimate.Open open) {
            return (open.delaySteps() - method.account.steps) / Budget.STEPS_PER_SECOND;
        }
        if (method.estimate instanceof Estimate.Timed timed) {
            return timed.seconds() == 0 ? 0 : pace.searchShare() * (sieveSeconds + timed.seconds()) - searchSeconds;
        }
        return Double.POSITIVE_INFINITY;
    }

    private void start(Contender method, PartState state) {
        forgetPasses();
        boolean alone = !(method.estimate instanceof Estimate.Open);
        long turnSteps = pace.longestTurn() * threads;
        int hands = 1;
        if (method.estimate instanceof Estimate.Open open) {
            cores.setShare(method, open.share());
            CoreShares.Allotment allotted =
                    steps < pace.inlineSteps() ? new CoreShares.Allotment(1, open.share()) : cores.of(method);
            long usual =
                    Math.max(pace.shortestTurn(), Math.min(pace.longestTurn(), method.account.steps / TURNS_TO_DOUBLE));
            hands = allotted.hands();
            turnSteps = Math.max(1, (long) (usual * allotted.length()));
            long repaid = Math.min(method.debt, turnSteps);
            method.debt -= repaid;
            turnSteps -= repaid;
        }
        if (turnSteps == 0) {
            waiting.add(method);
        } else if (alone && !running.isEmpty()) {
            // The turns in flight may change what it should do, so it is asked again.
            while (!running.isEmpty() && !board.isSettled()) {
                finishOldest();
            }
            waiting.addFirst(method);
        } else {
            method.allowedSteps = turnSteps;
            handOut(new RunningTurn(method, state, turnSteps, hands, run), alone);
        }
    }

    private void handOut(RunningTurn turn, boolean alone) {
        Contender method = turn.owner;
        memory.reserve(method, turn.turn.hands().count());
        turn.startsAt = run.statistics().chain;
        method.isRunning = true;
        running.add(turn);
        boolean hasCompany = cores.activeMethods() > 1 && threads > 1 && steps >= pace.inlineSteps();
        if (method.estimate instanceof Estimate.Timed sieve) {
            memory.makeRoom((long) (ROOM_FOR_A_WITNESS * sieve.bytes()));
            run.beside(memory.taken(), turn);
            finishOldest();
        } else if (alone || (!hasCompany && running.size() == 1)) {
            turn.run();
            finishOldest();
        } else {
            turn.runOn(run.pool());
        }
    }

    private void finishOldest() {
        running.element().await();
        RunningTurn finished = running.remove();
        Contender method = finished.owner;
        Turn turn = finished.turn;
        method.isRunning = false;
        memory.hold(method, method.row.sieve == null ? turn.tableBytes() : 0);
        // A turn that ends early still counts a little, so that delays run out.
        long spent = Math.max(turn.steps(), pace.shortestTurn());
        run.statistics().addTurn(finished.startsAt, turn.budget().spent(), turn.steps());
        if (method.estimate instanceof Estimate.Open) {
            method.debt += Math.max(0, turn.budget().spent() - method.allowedSteps);
            charge(method.account, spent);
            searchSeconds += spent / Budget.STEPS_PER_SECOND / cores.busyCores();
            boolean isWarm = method.row.spreadsAtOnce || method.steps() >= pace.shrunk(STEPS_TO_SPREAD);
            method.usefulHands = isWarm ? Math.max(1, Math.min(turn.usefulHands(), memory.mostHands(method))) : 1;
            waiting.add(method);
        } else {
            sieveSeconds += spent / Budget.STEPS_PER_SECOND;
            waiting.addFirst(method);
        }
        forgetPasses();
        if (turn.hasRetired()) {
            obstacle = turn.obstacle() == null ? obstacle : turn.obstacle();
            retire(method);
        }
        read(finished);
        if (!board.isOpen(method.account.part)) {
            for (Contender other : List.copyOf(method.account.contenders)) {
                if (!other.isRunning) {
                    retire(other);
                }
            }
        }
    }

    private void charge(Contender.Account account, long spent) {
        steps += spent;
        account.steps += spent;
        if (!account.isGrown && account.steps >= pace.inlineSteps()) {
            account.isGrown = true;
            memory.addWeight(account.weight);
        }
    }

    private void read(RunningTurn finished) {
        Contender method = finished.owner;
        method.record(finished.turn, finished.nanos());
        String name = Objects.requireNonNullElse(finished.turn.creditedName(), method.row.name);
        for (Finding finding : finished.turn.findings()) {
            if (!board.isSettled()) {
                method.record(finding, board.learn(method.account.part, finding, method.row, name));
                method.statistics.settled |= board.isSettled();
            }
        }
    }

    private void forgetPasses() {
        passed = 0;
        nearest = null;
    }

    private PartState state(Contender method) {
        return board.state(method.account.part, method.account.steps, memory.grant(method));
    }
}
