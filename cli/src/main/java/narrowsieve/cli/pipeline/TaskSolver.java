package narrowsieve.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.Options;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.graphs.Graph6Reader;
import org.jspecify.annotations.Nullable;

/**
 * One thread's step on a task.
 *
 * @param chunks the fast path for streams, if the question has one
 */
public record TaskSolver(InstanceSolver instances, @Nullable ChunkSolver chunks) {
    /** Returns what takes the task's place, which is never nothing. Only a chunk gives more than outcomes. */
    List<Task> solve(@Nullable Task task, Options options) {
        List<Task> parts = new ArrayList<>();
        try {
            if (task instanceof ReadInstance instance) {
                parts.add(instances.solve(instance, options));
            } else if (task instanceof GraphChunk chunk) {
                split(chunk, options, parts);
            }
        } catch (InputException | RuntimeException | Error e) {
            parts.add(Outcome.endingFile(e));
        }
        return parts.isEmpty() ? List.of(Outcome.of("")) : parts;
    }

    /** What is left of the chunk comes last, as a task again. */
    private void split(GraphChunk chunk, Options options, List<Task> parts) throws InputException {
        if (chunks != null ? chunks.solveSome(chunk, options, parts) : readSome(chunk, parts)) {
            parts.add(chunk);
        } else {
            chunk.lines().handBack();
        }
    }

    private static boolean readSome(GraphChunk chunk, List<Task> parts) throws InputException {
        Graph6Reader lines = chunk.lines();
        while (parts.size() < GraphChunk.INSTANCES_AT_ONCE && lines.advance()) {
            parts.add(chunk.feed().instance(lines.input(), lines));
        }
        return parts.size() == GraphChunk.INSTANCES_AT_ONCE;
    }

    /** Solves all inputs on the calling thread, as a single instance or a listing needs, and returns the exit code. */
    public int solveInTurn(Inputs inputs, Printer printer, Options options, boolean single) {
        for (Task task = inputs.next(0); task != null; task = inputs.next(printer.endedFiles())) {
            if (!finish(task, inputs.file(), printer, options, single)) {
                return printer.finish(false);
            }
        }
        return printer.finish(true);
    }

    /** Returns false if the run was cancelled first. A single instance gets to say so itself. */
    private boolean finish(Task task, int file, Printer printer, Options options, boolean single) {
        if (task instanceof Outcome outcome) {
            printer.print(outcome, file);
            return true;
        }
        return (single || !options.cancellation().getAsBoolean())
                && solve(task, options).stream().allMatch(part -> finish(part, file, printer, options, single));
    }
}
