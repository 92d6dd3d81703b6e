package narrowsieve.internal.coordinator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Pace;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.Stopped;
import org.jspecify.annotations.Nullable;

/**
 * Shares time and memory among the methods of all open parts, in rotation.
 *
 * <p>Several turns run at once, but their findings are read strictly in the order in which they started, and turns are
 * measured in steps. What a turn sees thus depends on the seed and the number of threads, and never on the clock.
 */
final class TurnScheduler {
    private static final int TURNS_TO_DOUBLE = 16;
    private static final double TABLE_SHARE = 0.7;

    private final Board board;
    private final Run run;
    private final Pace pace;
    private final int threads;
    private final Deque<Entry> waiting = new ArrayDeque<>();
    private final Deque<RunningTurn> running = new ArrayDeque<>();
    private final Deque<Entry> owners = new ArrayDeque<>();
    private int nextPart;

    /** The parts that have had enough steps to fill tables, and so divide the memory. */
    private int grownParts;

    private int activeEntries;
    private double activeShares;
    private long steps;
    private double searchSeconds;
    private double timedSeconds;

    /** Of the entries passed over since the last turn: how many, the one most nearly due, and an obstacle. */
    private int passed;

    private @Nullable Entry nearest;
    private @Nullable String obstacle;

    TurnScheduler(Board board, Run run, int threads) {
        this.board = board;
        this.run = run;
        this.pace = run.pace();
        this.threads = threads;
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
            for (Entry entry : owners) {
                RunningTurn turn = running.remove();
                turn.awaitQuietly();
                read(entry, turn.turn());
            }
            throw stopped;
        } finally {
            running.forEach(RunningTurn::abandon);
            running.forEach(RunningTurn::awaitQuietly);
        }
    }

    private void step() {
        if (running.size() >= 4L * threads) {
            finishOldest();
        } else if (passed < waiting.size() && (nextPart == board.partCount() || !waiting.element().hasBeenVisited)) {
            visit(waiting.remove());
        } else if (nextPart < board.partCount()) {
            admitPart(nextPart++);
        } else if (!running.isEmpty()) {
            finishOldest();
        } else if (nearest != null) {
            Entry entry = nearest;
            waiting.remove(entry);
            start(entry, entry.estimate, state(entry));
        } else {
            throw new Stopped(obstacle == null ? "no method that was asked for applies to this question" : obstacle);
        }
    }

    /** A new part's methods go first, so that an easy part is gone before the next one is set up. */
    private void admitPart(int part) {
        if (board.isOpen(part)) {
            List<Subsolver> subsolvers = board.subsolvers(part);
            PartAccount account = new PartAccount(part, subsolvers);
            for (int i = subsolvers.size() - 1; i >= 0; i--) {
                waiting.addFirst(new Entry(account, subsolvers.get(i)));
            }
            forgetPasses();
        }
    }

    private void visit(Entry entry) {
        entry.hasBeenVisited = true;
        if (!board.isOpen(entry.account.part) || !board.admits(entry.subsolver)) {
            setShare(entry, 0);
            grownParts -= --entry.account.entries == 0 && entry.account.steps >= pace.inlineSteps() ? 1 : 0;
            return;
        }
        PartState state = state(entry);
        entry.estimate = entry.subsolver.estimate(state);
        entry.secondsEarly = secondsEarly(entry);
        if (entry.secondsEarly <= 0) {
            start(entry, entry.estimate, state);
            return;
        }
        setShare(entry, 0);
        if (entry.estimate instanceof Estimate.Idle idle) {
            obstacle = idle.obstacle() == null ? obstacle : idle.obstacle();
        } else if (nearest == null || entry.secondsEarly < nearest.secondsEarly) {
            nearest = entry;
        }
        passed++;
        waiting.add(entry);
    }

    private double secondsEarly(Entry entry) {
        if (entry.estimate instanceof Estimate.Open open) {
            return (open.delaySteps() - entry.account.steps) / Budget.STEPS_PER_SECOND;
        }
        if (entry.estimate instanceof Estimate.Timed priced) {
            return priced.seconds() == 0 ? 0 : pace.searchShare() * (timedSeconds + priced.seconds()) - searchSeconds;
        }
        return Double.POSITIVE_INFINITY;
    }

    private void start(Entry entry, Estimate estimate, PartState state) {
        forgetPasses();
        boolean alone = !(estimate instanceof Estimate.Open shared) || shared.allCores();
        long allowance = pace.longestTurn() * threads;
        if (estimate instanceof Estimate.Open open) {
            setShare(entry, alone ? 0 : open.share());
            long usual =
                    Math.max(pace.shortestTurn(), Math.min(pace.longestTurn(), entry.account.steps / TURNS_TO_DOUBLE));
            allowance = Math.max(1, (long) (usual * (alone ? open.share() * threads : usefulShare(open.share()))));
            long repaid = Math.min(entry.debt, allowance);
            entry.debt -= repaid;
            allowance -= repaid;
        }
        if (allowance == 0) {
            waiting.add(entry);
        } else if (alone && !running.isEmpty()) {
            // The turns in flight may change what it should do, so it is asked again.
            while (!running.isEmpty() && !board.isSettled()) {
                finishOldest();
            }
            waiting.addFirst(entry);
        } else {
            entry.allowance = allowance;
            RunningTurn turn = new RunningTurn(entry.subsolver, state, allowance, run);
            running.add(turn);
            owners.add(entry);
            boolean hasCompany = activeEntries > 1 && threads > 1 && steps >= pace.inlineSteps();
            if (alone || (!hasCompany && running.size() == 1)) {
                turn.runHere();
                finishOldest();
            } else {
                turn.runOn(run.pool());
            }
        }
    }

    /** A turn that outlasts all the others together would only leave cores idle. */
    private double usefulShare(double share) {
        if (threads == 1 || activeEntries == 1 || steps < pace.inlineSteps()) {
            return share;
        }
        return activeEntries <= threads ? 1 : Math.min(share, (activeShares - share) / (threads - 1));
    }

    private void setShare(Entry entry, double share) {
        activeEntries += (share > 0 ? 1 : 0) - (entry.share > 0 ? 1 : 0);
        activeShares += share - entry.share;
        entry.share = share;
    }

    private void finishOldest() {
        RunningTurn turn = running.element();
        turn.await();
        running.remove();
        Entry entry = owners.remove();
        // A turn that ends early still counts a little, so that delays run out.
        long spent = Math.max(turn.turn().budget().spent(), pace.shortestTurn());
        if (entry.estimate instanceof Estimate.Open open) {
            entry.debt += Math.max(0, turn.turn().budget().spent() - entry.allowance);
            steps += spent;
            grownParts += entry.account.steps < pace.inlineSteps() && entry.account.steps + spent >= pace.inlineSteps()
                    ? 1
                    : 0;
            entry.account.steps += spent;
            int cores = open.allCores() ? threads : Math.max(1, Math.min(threads, activeEntries));
            searchSeconds += spent / Budget.STEPS_PER_SECOND / cores;
            waiting.add(entry);
        } else {
            timedSeconds += spent / Budget.STEPS_PER_SECOND;
            waiting.addFirst(entry);
        }
        forgetPasses();
        read(entry, turn.turn());
    }

    private void read(Entry entry, Turn turn) {
        for (Finding finding : turn.findings()) {
            if (finding instanceof Finding.Hint hint) {
                Map<Class<?>, Object> hints = new HashMap<>(entry.account.hints);
                hints.put(hint.value().getClass(), hint.value());
                entry.account.hints = hints;
            } else if (!board.isSettled()) {
                board.learn(entry.account.part, finding, entry.subsolver);
            }
        }
    }

    private void forgetPasses() {
        passed = 0;
        nearest = null;
    }

    private PartState state(Entry entry) {
        PartAccount account = entry.account;
        double share = entry.subsolver.needsMemory()
                ? TABLE_SHARE / account.tableUsers
                : (account.tableUsers == 0 ? 1 : 1 - TABLE_SHARE) / (account.size - account.tableUsers);
        long bytes = (long) (share * run.memoryLimit() / Math.max(1, grownParts));
        return board.state(account.part, account.steps, bytes, account.hints);
    }

    /** What the methods of one part have in common. */
    private static final class PartAccount {
        final int part;
        final int size;
        int tableUsers;
        int entries;
        long steps;
        Map<Class<?>, Object> hints = Map.of();

        PartAccount(int part, List<Subsolver> subsolvers) {
            this.part = part;
            size = subsolvers.size();
            entries = size;
            for (Subsolver subsolver : subsolvers) {
                tableUsers += subsolver.needsMemory() ? 1 : 0;
            }
        }
    }

    /** One method's place in the rotation. */
    private static final class Entry {
        final PartAccount account;
        final Subsolver subsolver;
        Estimate estimate = Estimate.IDLE;
        boolean hasBeenVisited;
        double secondsEarly;
        double share;
        long allowance;
        long debt;

        Entry(PartAccount account, Subsolver subsolver) {
            this.account = account;
            this.subsolver = subsolver;
        }
    }
}
