package narrowsieve.cli.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import narrowsieve.Options;
import org.jspecify.annotations.Nullable;

/**
 * Works on tasks on all cores, and prints their outcomes in input order. One thread reads, so a slow producer holds up no
 * worker. Memory holds a task for each worker, a few that wait, and a bounded backlog of output.
 */
public final class Batch {
    private static final int MAX_BACKLOG_BYTES = 8 << 20;
    private static final int BYTES_FOR_AN_OUTCOME = 512;

    /** A worker's chunk, batch and lanes, with room for the collector. Few of them fit a small heap. */
    private static final int BYTES_FOR_A_WORKER = 16 << 20;

    private static final int CHUNKS_AHEAD = 4;
    private static final long FLUSH_MILLIS = 50;

    private final Inputs inputs;
    private final Printer printer;
    private final Supplier<TaskSolver> newSolver;
    private final BooleanSupplier cancelled;
    private final int maxWorkers;
    private final ForkJoinPool pool;
    private final Options options;

    /** The earliest task comes first, since it holds up the printing. */
    private final PriorityQueue<Slot> waiting = new PriorityQueue<>();

    private final Deque<TaskSolver> idleSolvers = new ArrayDeque<>();

    /** The slots that are not printed yet follow this one. */
    private Slot printed = new Slot(0, 0, 0, null);

    private Slot last = printed;
    private long backlogBytes;
    private int workers;
    private boolean isStream;
    private boolean readAll;
    private boolean finished;

    /** What a thread could not even turn into an outcome, such as a lack of memory. It ends the run. */
    private volatile @Nullable Throwable crash;

    /** A task's place in the output. The parts of a task share its number, and only the last is split again. */
    private static final class Slot implements Comparable<Slot> {
        final long number;
        final int part;
        final int file;

        @Nullable
        Task task;

        @Nullable
        Slot next;

        Slot(long number, int part, int file, @Nullable Task task) {
            this.number = number;
            this.part = part;
            this.file = file;
            this.task = task;
        }

        @Override
        public int compareTo(Slot other) {
            return number != other.number ? Long.compare(number, other.number) : Integer.compare(part, other.part);
        }
    }

    /** The methods share the workers' pool, so a hard instance gets the cores that the others leave idle. */
    public Batch(Inputs inputs, Printer printer, Supplier<TaskSolver> newSolver, Options given) {
        this.inputs = inputs;
        this.printer = printer;
        this.newSolver = newSolver;
        this.cancelled = () -> crash != null || given.cancellation().getAsBoolean();
        int threads = Math.min(given.threads().orElse(Runtime.getRuntime().availableProcessors()), Short.MAX_VALUE);
        pool = new ForkJoinPool(threads);
        long memory = Math.min(
                given.maxMemory().orElse(Long.MAX_VALUE), Runtime.getRuntime().maxMemory() / 4 * 3);
        maxWorkers = (int) Math.max(1, Math.min(threads, memory / BYTES_FOR_A_WORKER));
        options = given.withPool(pool).withMaxMemory(Math.max(1, memory / maxWorkers));
        idleSolvers.push(newSolver.get());
    }

    /** Returns the exit code. It does not wait for a read that is no longer needed, since that may never return. */
    public synchronized int run() throws InterruptedException {
        Thread reader = new Thread(this::readAll, "narrowsieve-input");
        reader.setDaemon(true);
        reader.start();
        HeapTrimmer trimmer = new HeapTrimmer();
        try {
            while (workers > 0 || !(isWhole() || cancelled.getAsBoolean())) {
                wait(FLUSH_MILLIS);
                printer.flush();
                if (isStream) {
                    trimmer.trimIfDue();
                }
            }
            Throwable thrown = crash;
            if (thrown != null) {
                printer.print(Outcome.endingFile(thrown), inputs.fileCount());
            }
            return printer.finish(thrown != null || isWhole());
        } finally {
            finished = true;
            notifyAll();
            pool.shutdown();
        }
    }

    private boolean isWhole() {
        return (readAll && printed.next == null) || printer.endedFiles() == inputs.fileCount();
    }

    private void readAll() {
        try {
            for (Task task = inputs.next(0); task != null && accept(task); ) {
                task = inputs.next(printer.endedFiles());
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            crash = e;
        } finally {
            synchronized (this) {
                readAll = !cancelled.getAsBoolean();
                notifyAll();
            }
        }
    }

    /** Waits until there is room for another task, and returns whether one is wanted. */
    private synchronized boolean accept(Task task) throws InterruptedException {
        append(task);
        // A whole file may be large, so only one waits.
        isStream = task instanceof GraphChunk;
        int room = isStream ? CHUNKS_AHEAD + maxWorkers : 1;
        while (!finished && (waiting.size() >= room || backlogBytes > MAX_BACKLOG_BYTES)) {
            wait();
        }
        return !finished && !cancelled.getAsBoolean();
    }

    private void append(Task task) {
        if (!finished) {
            Slot slot = new Slot(last.number + 1, 0, inputs.file(), null);
            last.next = slot;
            last = slot;
            fill(slot, List.of(task));
        }
    }

    /** Puts tasks in a slot's place, prints what is due, and starts workers for the rest. */
    private void fill(Slot first, List<Task> tasks) {
        Slot slot = first;
        for (int part = 0; part < tasks.size(); part++) {
            if (part > 0) {
                Slot added = new Slot(first.number, first.part + part, first.file, null);
                added.next = slot.next;
                slot.next = added;
                last = last == slot ? added : last;
                slot = added;
            }
            slot.task = tasks.get(part);
            if (slot.task instanceof Outcome outcome) {
                backlogBytes += outcome.output().memory() + BYTES_FOR_AN_OUTCOME;
            } else {
                waiting.add(slot);
            }
        }
        for (Slot due = printed.next; due != null && due.task instanceof Outcome outcome; due = due.next) {
            backlogBytes -= outcome.output().memory() + BYTES_FOR_AN_OUTCOME;
            printer.print(outcome, due.file);
            due.task = null;
            // A dead slot that the collector has promoted would keep all later ones alive.
            printed.next = null;
            printed = due;
        }
        for (int unclaimed = waiting.size(); unclaimed > 0 && workers < maxWorkers; unclaimed--) {
            pool.execute(this::work);
            workers++;
        }
    }

    private void work() {
        try {
            solveWaitingTasks();
        } catch (RuntimeException | Error e) {
            crash = e;
            synchronized (this) {
                workers--;
                notifyAll();
            }
        }
    }

    private void solveWaitingTasks() {
        TaskSolver solver;
        synchronized (this) {
            solver = idleSolvers.isEmpty() ? newSolver.get() : idleSolvers.pop();
        }
        for (Slot slot = take(solver); slot != null; slot = take(solver)) {
            int file = slot.file;
            BooleanSupplier unwanted = () -> file < printer.endedFiles() || cancelled.getAsBoolean();
            List<Task> parts = solver.solve(slot.task, options.withCancellation(unwanted));
            synchronized (this) {
                fill(slot, parts);
            }
        }
    }

    /** The next slot to work on. If there is none, the worker is done. */
    private synchronized @Nullable Slot take(TaskSolver solver) {
        Slot slot = cancelled.getAsBoolean() || isWhole() ? null : waiting.poll();
        if (slot == null) {
            idleSolvers.push(solver);
            workers--;
        }
        // Waking the reader for each chunk would cost more than reading it.
        if (waiting.size() <= maxWorkers) {
            notifyAll();
        }
        return slot;
    }
}
