package narrowsieve.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.Answer;
import narrowsieve.GraphBatch;
import narrowsieve.Options;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.graphs.Graph6Reader;

/**
 * Puts a chunk's graphs through a {@link GraphBatch}. Those that resist it, or do not fit it, are left as instances for any
 * thread to take. Each thread has one of these.
 */
public final class ChunkSolver {
    /** A short sparse6 line can have a large matrix, so a chunk may need several batches. */
    private static final int MAX_BATCH_BITS = 1 << 22;

    private final GraphBatch batch;
    private final BatchOutput output;
    private final InstanceSolver instances;
    private final List<Entry> entries = new ArrayList<>();
    private final long[] matrices = new long[1 << 13];

    private sealed interface Entry {}

    /**
     * Graphs of one order on successive lines of one length, which have no notes.
     *
     * @param index the first one's in the batch
     * @param start where its text starts in the chunk
     */
    record Run(int index, int count, int vertices, long line, int start, int length) implements Entry {
        int startOf(int graph) {
            return start + graph * (length + 1);
        }
    }

    /** A graph with notes, and its index in the batch, or -1 if it does not fit one. */
    private record Noted(int index, ReadInstance instance) implements Entry {}

    public ChunkSolver(GraphBatch batch, BatchOutput output, InstanceSolver instances) {
        this.batch = batch;
        this.output = output;
        this.instances = instances;
    }

    /** Takes one batch, and returns whether the chunk has more. A bad line is thrown after the parts before it are added. */
    boolean solveSome(GraphChunk chunk, Options options, List<Task> parts) throws InputException {
        batch.clear();
        entries.clear();
        try {
            return fill(chunk);
        } finally {
            drain(chunk, options, parts);
        }
    }

    private boolean fill(GraphChunk chunk) throws InputException {
        Graph6Reader lines = chunk.lines();
        for (long bits = 0, noted = 0; bits < MAX_BATCH_BITS && noted < GraphChunk.INSTANCES_AT_ONCE; ) {
            if (!lines.advance()) {
                return false;
            }
            int n = lines.vertices();
            int before = batch.size();
            // The first line has a note.
            long[] matrix = n <= GraphBatch.MAX_VERTICES && lines.line() > 1 ? lines.plainMatrix() : null;
            entries.add(matrix == null ? addNoted(chunk) : addRun(lines, matrix));
            bits += (long) (batch.size() - before) * n * n;
            noted += matrix == null ? 1 : 0;
        }
        return true;
    }

    private Run addRun(Graph6Reader lines, long[] matrix) {
        long line = lines.line();
        int index = batch.addMatrices(lines.vertices(), matrix, 1, lines.isDirected());
        int more = lines.readAlike(matrices);
        if (more > 0) {
            batch.addMatrices(lines.vertices(), matrices, more, lines.isDirected());
        }
        return new Run(index, 1 + more, lines.vertices(), line, lines.textStart(), lines.textEnd() - lines.textStart());
    }

    private Noted addNoted(GraphChunk chunk) throws InputException {
        GraphInput input = chunk.lines().input();
        int n = input.names().size();
        boolean fits = n <= GraphBatch.MAX_VERTICES && !chunk.feed().hasParallelEdges(input);
        return new Noted(
                fits ? batch.add(n, input.ends(), input.directed()) : -1,
                chunk.feed().instance(input, chunk.lines()));
    }

    private void drain(GraphChunk chunk, Options options, List<Task> parts) throws InputException {
        long started = System.nanoTime();
        batch.solveEasy();
        double seconds = (System.nanoTime() - started) / 1e9 / Math.max(1, batch.size());
        output.start(chunk.feed().file(), seconds);
        for (Entry entry : entries) {
            if (entry instanceof Run run) {
                drain(run, chunk, parts);
            } else if (entry instanceof Noted noted) {
                output.endInto(parts);
                int index = noted.index();
                parts.add(
                        index < 0 || batch.result(index).answer() == Answer.UNKNOWN
                                ? noted.instance()
                                : instances.present(
                                        noted.instance(),
                                        options,
                                        batch.result(index),
                                        output.witness(index),
                                        seconds));
            }
        }
        output.endInto(parts);
    }

    private void drain(Run run, GraphChunk chunk, List<Task> parts) throws InputException {
        Graph6Reader lines = chunk.lines();
        for (int i = output.add(run, 0, lines.allText());
                i < run.count();
                i = output.add(run, i + 1, lines.allText())) {
            output.endInto(parts);
            int start = run.startOf(i);
            parts.add(chunk.feed().instance(lines.inputAt(start, start + run.length(), run.line() + i), lines));
        }
    }
}
