package narrowsieve.cli.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import narrowsieve.Answer;
import narrowsieve.ColoredEdge;
import narrowsieve.GraphBatch;
import narrowsieve.Result;
import narrowsieve.cli.output.Bytes;
import narrowsieve.cli.output.InputSize;
import narrowsieve.cli.output.Place;
import narrowsieve.cli.output.Reported;
import narrowsieve.cli.output.Tally;
import narrowsieve.cli.output.Template;
import narrowsieve.cli.output.Witness;
import narrowsieve.cli.output.WitnessRows;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the results of a batch's graphs into outcomes. A stream has few kinds of result, so what to do with one is worked
 * out once for each kind.
 */
public final class BatchOutput {
    private static final int KINDS = 1 << 12;

    private final GraphBatch batch;
    private final Style style;
    private final boolean colors;
    private final boolean withWitness;
    private final @Nullable Kind[] kinds = new Kind[KINDS];

    /** The kinds that have a count. */
    private final List<Kind> met = new ArrayList<>();

    private final Queue<Bytes> spares = new ConcurrentLinkedQueue<>();
    private Bytes bytes = Bytes.empty(spares);
    private String file = "";
    private long millis;

    private static final class Kind {
        final Result<Void> result;
        final int vertices;
        final int edges;
        boolean kept;

        @Nullable
        Template template;

        int count;

        Kind(Result<Void> result, int vertices, int edges) {
            this.result = result;
            this.vertices = vertices;
            this.edges = edges;
        }
    }

    public BatchOutput(GraphBatch batch, Style style, boolean colors, boolean withWitness) {
        this.batch = batch;
        this.style = style;
        this.colors = colors;
        this.withWitness = withWitness;
    }

    /** Says where the next graphs are from, and how long each took on average. */
    void start(String nextFile, double seconds) {
        if (!nextFile.equals(file) || Math.round(seconds * 1e3) != millis) {
            file = nextFile;
            millis = Math.round(seconds * 1e3);
            Arrays.fill(kinds, null);
        }
    }

    /** Adds a run's graphs from the one numbered {@code first}, and returns the number of the next that is not solved. */
    int add(ChunkSolver.Run run, int first, byte[] text) {
        boolean reportsEach = style.reportsEach();
        Kind kind = null;
        for (int graph = first; graph < run.count(); graph++) {
            int index = run.index() + graph;
            Result<Void> result = batch.result(index);
            if (kind == null || kind.result != result || reportsEach) {
                if (result.answer() == Answer.UNKNOWN) {
                    return graph;
                }
                kind = kindOf(result, run.vertices(), reportsEach ? batch.edgeCount(index) : 0);
            }
            if (kind.count++ == 0) {
                met.add(kind);
            }
            if (kind.template != null) {
                kind.template.write(run.line() + graph, batch.witness(index), bytes);
            } else if (kind.kept) {
                bytes.append(text, run.startOf(graph), run.length()).append('\n');
            }
        }
        return run.count();
    }

    private Kind kindOf(Result<Void> result, int vertices, int edges) {
        int slot = (result.hashCode() + 67 * vertices + edges) & (KINDS - 1);
        Kind kind = kinds[slot];
        if (kind == null || kind.result != result || kind.vertices != vertices || kind.edges != edges) {
            kind = newKind(result, vertices, edges);
            kinds[slot] = kind;
        }
        return kind;
    }

    private Kind newKind(Result<Void> result, int vertices, int edges) {
        Kind kind = new Kind(result, vertices, edges);
        Keep keep = style.keep();
        kind.kept = keep != null && keep.keeps(result.answer(), result.value().orElse(-1));
        if (style.reportsEach()) {
            Reported example = new Reported(
                    new Place(file, 1),
                    result,
                    hasWitness(result) ? named(new int[0]) : null,
                    WitnessRows.NONE,
                    colors ? "colour" : "vertex",
                    InputSize.ofGraph(vertices, edges),
                    List.of(),
                    0,
                    millis / 1e3);
            kind.template = style.report().template(example);
        }
        return kind;
    }

    /** Ends the outcome of the graphs that were added since the last one, if there are any. */
    void endInto(List<Task> parts) {
        if (met.isEmpty()) {
            return;
        }
        Tally tally = style.tallies() ? new Tally() : null;
        int exitCode = ExitCode.ANSWERED;
        for (Kind kind : met) {
            Answer answer = kind.result.answer();
            exitCode = ExitCode.combine(exitCode, style.exitCode(answer));
            if (tally != null) {
                tally.add(
                        InputSize.ofGraph(kind.vertices, 0),
                        answer,
                        kind.result.value().orElse(-1),
                        kind.count);
            }
            kind.count = 0;
        }
        met.clear();
        parts.add(new Outcome(bytes.finish(), tally, null, exitCode, false));
        bytes = Bytes.empty(spares);
    }

    /** For a graph that is reported on its own. */
    @Nullable
    Witness witness(int index) {
        return hasWitness(batch.result(index)) ? named(batch.witness(index)) : null;
    }

    private boolean hasWitness(Result<Void> result) {
        return withWitness && result.answer() == Answer.YES;
    }

    /** Whether a path is closed matters to a drawing only. */
    private Witness named(int[] numbers) {
        List<String> names = new ArrayList<>();
        List<ColoredEdge<String>> edges = new ArrayList<>();
        for (int i = 0; i < numbers.length; i++) {
            names.add(Integer.toString(numbers[i]));
            if (colors && i % 3 == 2) {
                edges.add(new ColoredEdge<>(names.get(i - 2), names.get(i - 1), numbers[i]));
            }
        }
        return colors ? new Witness.Coloring(edges) : new Witness.Path(names, false);
    }
}
