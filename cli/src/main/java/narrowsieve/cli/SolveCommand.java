package narrowsieve.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import narrowsieve.GraphBatch;
import narrowsieve.Method;
import narrowsieve.Options;
import narrowsieve.cli.output.Diagnostics;
import narrowsieve.cli.output.JsonReport;
import narrowsieve.cli.output.Report;
import narrowsieve.cli.output.Results;
import narrowsieve.cli.output.TextReport;
import narrowsieve.cli.pipeline.Batch;
import narrowsieve.cli.pipeline.BatchOutput;
import narrowsieve.cli.pipeline.ChunkSolver;
import narrowsieve.cli.pipeline.Counting;
import narrowsieve.cli.pipeline.Feed;
import narrowsieve.cli.pipeline.InputKind;
import narrowsieve.cli.pipeline.Inputs;
import narrowsieve.cli.pipeline.InstanceSolver;
import narrowsieve.cli.pipeline.Keep;
import narrowsieve.cli.pipeline.Printer;
import narrowsieve.cli.pipeline.Style;
import narrowsieve.cli.pipeline.TaskSolver;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.text.NameList;
import narrowsieve.internal.formats.text.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the solving commands share: their files, their flags, and the choice between one instance and many. */
abstract class SolveCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";

    private static final int CHUNK_BYTES = 1 << 18;

    /** A report can be a hundred times as long as its graph's line. */
    private static final int CHUNK_BYTES_WITH_REPORTS = 1 << 12;

    /** Help lists a command's own flags first. */
    static final int QUESTION = -10;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Input files, gzipped or not; - is standard input.")
    private List<Path> files = List.of();

    @Mixin
    private final SolverFlags solverFlags = new SolverFlags();

    @Mixin
    private final CountFlags countFlags = new CountFlags();

    @Mixin
    private final StreamFlags streamFlags = new StreamFlags();

    @Mixin
    final InputFlags inputFlags = new InputFlags();

    @Option(names = "--plan", description = "Print the methods, and the sieve's trials, memory and time, and stop.")
    private boolean plan;

    @Option(names = "--stats", description = "After the result, print what each method did.")
    private boolean stats;

    @Option(names = "--json", description = "Print one JSON object a line for each instance.")
    private boolean json;

    @Option(names = "--exit-status", description = "Exit 10 on yes and 20 on no.")
    private boolean exitStatus;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print no notes and no progress.")
    private boolean quiet;

    @Spec
    private @Nullable CommandSpec command;

    private final Environment environment;
    private final List<Path> sideInputs = new ArrayList<>();

    SolveCommand(Environment environment) {
        this.environment = environment;
    }

    /** Checks the command's own flags before any file is read, and adds those that are options. */
    abstract Options prepare(Options options) throws InputException;

    abstract Feed open(Source source) throws InputException;

    /** What the command takes a file for. */
    InputKind reads() {
        return InputKind.GRAPH;
    }

    /** A batch with this command's question, if there is one. */
    @Nullable
    GraphBatch newBatch(Options options) {
        return null;
    }

    /** A filter's input may well be empty. */
    ReadOptions graphReading(@Nullable Boolean directed) {
        return inputFlags.options(directed, weightFlags()).withMayBeEmpty(streamFlags.given());
    }

    boolean colorsEdges() {
        return false;
    }

    /** Where to draw the graph, if anywhere. */
    @Nullable
    Path dot() {
        return null;
    }

    boolean groupsByColor() {
        return false;
    }

    /** By default, none of them is given. */
    WeightFlags weightFlags() {
        return new WeightFlags();
    }

    boolean counts() {
        return countFlags.counting(weightFlags().top()) != null;
    }

    /** Weights and counts make sense at any size, so with them it is {@code optional} to give one. */
    static void requireOneOf(String flags, boolean optional, boolean... given) {
        int count = 0;
        for (boolean flag : given) {
            count += flag ? 1 : 0;
        }
        if (count > 1 || (count == 0 && !optional)) {
            throw new IllegalArgumentException("give exactly one of " + flags);
        }
    }

    /** Reads the lists of a flag that names vertices. */
    VertexChoice vertices(List<String> typed, List<String> listFiles) throws InputException {
        List<NameList> lists = new ArrayList<>();
        for (String file : listFiles) {
            if (file.equals(STANDARD_INPUT)
                    && Stream.concat(files.stream(), sideInputs.stream()).anyMatch(SolveCommand::isStandardInput)) {
                throw new IllegalArgumentException("standard input can be read only once");
            }
            alsoReads(file);
            lists.add(NameList.read(environment.source(file)));
        }
        return new VertexChoice(typed, lists);
    }

    /** Keeps a drawing from overwriting a file that a flag names. */
    void alsoReads(String file) {
        sideInputs.add(Path.of(file));
    }

    static void requireAtLeast(int least, @Nullable Integer value, String flag) {
        if (value != null && value < least) {
            throw new IllegalArgumentException(flag + " must be at least " + least + ", not " + value);
        }
    }

    @Override
    public Integer call() throws InputException, IOException, InterruptedException {
        Options options = environment.adjustment().apply(prepare(solverFlags.options()));
        protectInputs(options);
        Counting counting = countFlags.counting(weightFlags().top());
        boolean lists = counting != null && counting.lists();
        if (lists && !options.witness()) {
            throw new IllegalArgumentException("a list is made of witnesses; drop --no-witness, or use --count");
        }
        if (json && groupsByColor()) {
            throw new IllegalArgumentException("--by-color is for text, and cannot go with --json");
        }
        Keep keep = streamFlags.keep(json, counts() || plan || groupsByColor());
        if (stats && (plan || streamFlags.given())) {
            throw new IllegalArgumentException(
                    "--stats belongs to a result, so it cannot go with --plan, --keep or --tally");
        }
        boolean wantsOne = dot() != null || options.checkpoint().isPresent();
        int chunkBytes = streamFlags.given() ? CHUNK_BYTES : CHUNK_BYTES_WITH_REPORTS;
        try (Inputs inputs = new Inputs(sources(), keep == null ? this::open : this::openStream, reads(), chunkBytes);
                Results results = new Results(environment.out())) {
            // Looking ahead in a pipe could wait for ever, so that is done only if it has to be.
            boolean single = inputs.holdsJustOne(wantsOne || !isStandardInput(files.get(0)));
            if (wantsOne && !single) {
                throw new IllegalArgumentException("--dot and --checkpoint take a single instance");
            }
            Diagnostics diagnostics = new Diagnostics(environment.err(), quiet, single && environment.showsProgress());
            Report report = json
                    ? new JsonReport(!single, stats)
                    : new TextReport(
                            !single,
                            groupsByColor(),
                            stats,
                            weightFlags().top() != null || weightFlags().limitsWeight());
            Style style = new Style(report, keep, streamFlags.tallies(), exitStatus);
            InstanceSolver solver = new InstanceSolver(style, results, diagnostics, counting, plan, dot());
            Printer printer = new Printer(results, diagnostics, style);
            Options running = withSeed(options)
                    .withCancellation(() -> environment.cancelled().getAsBoolean() || results.hasFailed());
            if (lists) {
                results.flushRegularly();
            }
            return single || lists
                    ? new TaskSolver(solver, null).solveInTurn(inputs, printer, running, single)
                    : new Batch(inputs, printer, () -> new TaskSolver(solver, chunkSolver(solver, running)), running)
                            .run();
        }
    }

    /** One seed repeats the whole run. A checkpoint has its own. */
    private static Options withSeed(Options options) {
        boolean isSettled = options.seed().isPresent() || options.checkpoint().isPresent();
        return isSettled ? options : options.withSeed(new SplittableRandom().nextLong() >>> 1);
    }

    private Feed openStream(Source source) throws InputException {
        Feed feed = open(source);
        if (!feed.isCollection()) {
            feed.close();
            throw source.error(0, "--keep needs graphs in graph6, sparse6 or digraph6; --tally takes any format");
        }
        return feed;
    }

    /** The fast path for one thread, if the question has one. */
    private @Nullable ChunkSolver chunkSolver(InstanceSolver solver, Options options) {
        boolean withWitness = options.witness() && solver.style().reportsEach();
        GraphBatch batch = counts() || plan || stats || options.method() != Method.AUTO
                ? null
                : newBatch(options.withThreads(1).withWitness(withWitness));
        return batch == null
                ? null
                : new ChunkSolver(batch, new BatchOutput(batch, solver.style(), colorsEdges(), withWitness), solver);
    }

    private void protectInputs(Options options) throws IOException {
        Path dot = dot();
        if (dot == null) {
            return;
        }
        Path folder = dot.toAbsolutePath().getParent();
        if (isStandardInput(dot) || Files.isDirectory(dot) || folder == null || !Files.isDirectory(folder)) {
            throw new IllegalArgumentException(dot + ": --dot needs a file in a folder that exists");
        }
        for (Path other : Stream.of(
                        files, sideInputs, options.checkpoint().stream().toList())
                .flatMap(List::stream)
                .toList()) {
            if (dot.equals(other) || (Files.exists(dot) && Files.exists(other) && Files.isSameFile(dot, other))) {
                throw new IllegalArgumentException(dot + ": --dot would overwrite a file that this run reads");
            }
        }
    }

    /** From the words as they were typed, since a {@link Path} would squeeze the slashes of a URL. */
    private List<Source> sources() {
        return Objects.requireNonNull(command).positionalParameters().get(0).stringValues().stream()
                .map(environment::source)
                .toList();
    }

    private static boolean isStandardInput(Path file) {
        return file.toString().equals(STANDARD_INPUT);
    }
}
