package narrowsieve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import narrowsieve.internal.coordinator.Coordinator;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.path.PathTask;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan.Estimate;
import narrowsieve.internal.search.SizeRange;
import narrowsieve.internal.weights.Direction;
import narrowsieve.internal.weights.Weighing;
import narrowsieve.internal.weights.Weights;
import org.jspecify.annotations.Nullable;

/**
 * A question about an input. Problems are immutable, and any number of threads may solve one at the same time. {@link Routes} states any question about paths or cycles; the factories here cover the simple ones.
 *
 * <p>A "yes" is never wrong, and its witness is checked against the input. A "no" may come from a randomised sieve, and
 * then carries a bound on the chance that it is wrong. The sieves follow Björklund, Husfeldt, Kaski and Koivisto,
 * <cite>Narrow sieves for parameterized paths and packings</cite> (arXiv:1007.1161).
 *
 * @param <W> the witness type
 */
public final class Problem<W> {
    private final Subject<W> subject;
    private final boolean anySize;
    private final Weighing weighing;

    /** Made at once only if there is a goal, since that is mostly said last. */
    private final Subject.@Nullable Weighed<W> weighed;

    private Problem(Subject<W> subject) {
        this(subject, false, Weighing.NONE);
    }

    private Problem(Subject<W> subject, boolean anySize, Weighing weighing) {
        this.anySize = anySize;
        this.weighing = weighing;
        weighed = weighing.goal() == null ? null : subject.weighed(weighing);
        this.subject = subject;
    }

    /**
     * Asks for a simple path on exactly k vertices.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @param k the number of vertices, at least 1
     * @return the problem, whose witness is the path's vertices in order
     */
    public static <V> Problem<List<V>> path(Graph<V> graph, int k) {
        return path(graph, k, Ends.free());
    }

    /**
     * Asks for a simple path on exactly k vertices with given ends.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @param k the number of vertices, at least 1; the graph's own number asks for a Hamiltonian path
     * @param ends where the path starts and stops
     * @return the problem, whose witness is the path's vertices in order
     */
    public static <V> Problem<List<V>> path(Graph<V> graph, int k, Ends<V> ends) {
        requireAtLeast(1, k, "a path's number of vertices");
        return paths(graph, k, ends);
    }

    /**
     * Asks for a simple path on as many vertices as possible. The answer is "no" if there is no path at all.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @param ends where the path starts and stops
     * @return the problem, whose witness is the path's vertices in order
     */
    public static <V> Problem<List<V>> longestPath(Graph<V> graph, Ends<V> ends) {
        return paths(graph, PathTask.ANY, ends);
    }

    /**
     * Asks for a simple path of any size, to be weighed, counted or listed.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @param ends where the path starts and stops
     * @return the problem, whose witness is the path's vertices in order
     */
    public static <V> Problem<List<V>> anyPath(Graph<V> graph, Ends<V> ends) {
        return longestPath(graph, ends).ofAnySize();
    }

    /**
     * Asks for a cycle on exactly k vertices. The graph's own number asks for a Hamiltonian cycle.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @param k the number of vertices; a cycle has at least 3, or 2 if the graph is directed
     * @return the problem, whose witness is the cycle's vertices in order, each once
     */
    public static <V> Problem<List<V>> cycle(Graph<V> graph, int k) {
        return cycles(graph, cycleSize(k), PathTask.FREE);
    }

    /**
     * Asks for a cycle on exactly k vertices through a given one.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @param k the number of vertices; a cycle has at least 3, or 2 if the graph is directed
     * @param through a vertex that the cycle must pass
     * @return the problem, whose witness is the cycle's vertices in order, each once
     */
    public static <V> Problem<List<V>> cycle(Graph<V> graph, int k, V through) {
        return cycles(graph, cycleSize(k), graph.numberOf(through));
    }

    /**
     * Asks for a cycle on as many vertices as possible. The answer is "no" if there is no cycle at all.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @return the problem, whose witness is the cycle's vertices in order, each once
     */
    public static <V> Problem<List<V>> longestCycle(Graph<V> graph) {
        return cycles(graph, PathTask.ANY, PathTask.FREE);
    }

    /**
     * Asks for a longest cycle through a given vertex.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @param through a vertex that the cycle must pass
     * @return the problem, whose witness is the cycle's vertices in order, each once
     */
    public static <V> Problem<List<V>> longestCycle(Graph<V> graph, V through) {
        return cycles(graph, PathTask.ANY, graph.numberOf(through));
    }

    /**
     * Asks for a cycle of any size, to be weighed, counted or listed.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @return the problem, whose witness is the cycle's vertices in order, each once
     */
    public static <V> Problem<List<V>> anyCycle(Graph<V> graph) {
        return longestCycle(graph).ofAnySize();
    }

    /**
     * Asks for a cycle through a given vertex, of any size, to be weighed, counted or listed.
     *
     * @param <V> the vertex type
     * @param graph the graph, directed or not
     * @param through a vertex that the cycle must pass
     * @return the problem, whose witness is the cycle's vertices in order, each once
     */
    public static <V> Problem<List<V>> anyCycle(Graph<V> graph, V through) {
        return longestCycle(graph, through).ofAnySize();
    }

    /**
     * Asks for p tuples of which no two agree at any position.
     *
     * @param <E> the element type
     * @param tuples the tuples
     * @param p how many, at least 0
     * @return the problem, whose witness is the chosen tuples
     */
    public static <E> Problem<List<List<E>>> matching(Tuples<E> tuples, int p) {
        requireAtLeast(0, p, "the number of tuples");
        return packings(tuples.family(), true, null, p);
    }

    /**
     * Asks for as many tuples as possible of which no two agree at any position.
     *
     * @param <E> the element type
     * @param tuples the tuples
     * @return the problem, whose witness is the chosen tuples
     */
    public static <E> Problem<List<List<E>>> maximumMatching(Tuples<E> tuples) {
        return packings(tuples.family(), true, null, PackTask.ANY);
    }

    /**
     * Asks for a matching of any size, to be weighed, counted or listed. The empty one counts.
     *
     * @param <E> the element type
     * @param tuples the tuples
     * @return the problem, whose witness is the chosen tuples
     */
    public static <E> Problem<List<List<E>>> anyMatching(Tuples<E> tuples) {
        return maximumMatching(tuples).ofAnySize();
    }

    /**
     * Asks for p pairwise disjoint sets.
     *
     * @param <E> the element type
     * @param family the sets
     * @param p how many, at least 0
     * @return the problem, whose witness is the chosen sets
     */
    public static <E> Problem<List<List<E>>> packing(SetFamily<E> family, int p) {
        requireAtLeast(0, p, "the number of sets");
        return packings(family, false, null, p);
    }

    /**
     * Asks for as many pairwise disjoint sets as possible.
     *
     * @param <E> the element type
     * @param family the sets
     * @return the problem, whose witness is the chosen sets
     */
    public static <E> Problem<List<List<E>>> maximumPacking(SetFamily<E> family) {
        return packings(family, false, null, PackTask.ANY);
    }

    /**
     * Asks for a packing of any size, to be weighed, counted or listed. The empty one counts.
     *
     * @param <E> the element type
     * @param family the sets
     * @return the problem, whose witness is the chosen sets
     */
    public static <E> Problem<List<List<E>>> anyPacking(SetFamily<E> family) {
        return maximumPacking(family).ofAnySize();
    }

    /**
     * Asks for pairwise disjoint sets that cover every element, apart from secondary ones.
     *
     * @param <E> the element type
     * @param family the sets
     * @param secondary the elements that may stay uncovered; often none
     * @return the problem, whose witness is the chosen sets
     */
    public static <E> Problem<List<List<E>>> exactCover(SetFamily<E> family, Collection<? extends E> secondary) {
        Set<E> optional = Set.copyOf(secondary);
        BitSet primary = new BitSet();
        for (int element = 0; element < family.elementCount(); element++) {
            primary.set(element, !optional.contains(family.elements().get(element)));
        }
        return packings(family, false, primary, PackTask.ANY);
    }

    /**
     * Asks for a colouring of the edges in which edges that share a vertex differ. Directions are ignored.
     *
     * @param <V> the vertex type
     * @param graph the graph
     * @param colors the most colours allowed, at least 0
     * @return the problem, whose witness gives each edge's colour
     */
    public static <V> Problem<List<ColoredEdge<V>>> edgeColoring(Graph<V> graph, int colors) {
        requireAtLeast(0, colors, "the number of colours");
        return colorings(graph, colors);
    }

    /**
     * Asks for an edge colouring with as few colours as possible. Directions are ignored.
     *
     * @param <V> the vertex type
     * @param graph the graph
     * @return the problem, whose witness gives each edge's colour
     */
    public static <V> Problem<List<ColoredEdge<V>>> chromaticIndex(Graph<V> graph) {
        return colorings(graph, ColorSubject.FEWEST);
    }

    /**
     * Keeps only the solutions with some numbers of vertices, tuples or sets. If this problem asks for the most or the fewest,
     * it then does so within the range.
     *
     * @param least the least size
     * @param most the greatest size, or {@link Integer#MAX_VALUE} for no limit
     * @return the narrower problem
     * @throws IllegalArgumentException if the range runs backwards or below 0, or the problem is a cover or a colouring
     */
    public Problem<W> withSize(int least, int most) {
        SizeRange sizes = range(least, most);
        if (anySize && least <= subject.leastScore() && most == SizeRange.NO_LIMIT) {
            return this;
        }
        return new Problem<>(subject.within(sizes, anySize), false, weighing);
    }

    /**
     * Asks, among this problem's solutions, for one of least total weight. If this problem asks for as many or as few
     * vertices or sets as possible, size comes first.
     *
     * @return the weighted problem
     * @throws IllegalArgumentException if the input has no weights, or the problem is a colouring
     */
    public Problem<W> lightest() {
        return new Problem<>(subject, anySize, weighing.towards(Direction.LIGHTEST));
    }

    /**
     * As {@link #lightest()}, for the greatest total weight.
     *
     * @return the weighted problem
     * @throws IllegalArgumentException if the input has no weights, or the problem is a colouring
     */
    public Problem<W> heaviest() {
        return new Problem<>(subject, anySize, weighing.towards(Direction.HEAVIEST));
    }

    /**
     * Keeps only the solutions whose total weight is at least some number. A size or a weight is then optimised among those. Unless
     * the problem asks for the lightest or has a greatest weight, the heaviest of repeated edges or sets counts.
     *
     * @param least the least weight that is allowed
     * @return the narrower problem, which throws {@link IllegalArgumentException} when it is solved if the input has no weights
     */
    public Problem<W> withMinWeight(BigDecimal least) {
        return within(least, Direction.HEAVIEST);
    }

    /**
     * As {@link #withMinWeight}, for a greatest weight. Unless the problem asks for the heaviest, the lightest of repeated edges or sets counts.
     *
     * @param most the greatest weight that is allowed
     * @return the narrower problem
     */
    public Problem<W> withMaxWeight(BigDecimal most) {
        return within(most, Direction.LIGHTEST);
    }

    private Problem<W> within(BigDecimal limit, Direction allowed) {
        return new Problem<>(
                subject, anySize, weighing.within(weighing.range().atLeastAsGoodAs(Weights.checked(limit), allowed)));
    }

    /**
     * Makes a solution's weight the exact product of its parts' weights, as for probabilities, in place of their sum. All
     * weights and limits on them must then be positive, or {@link IllegalArgumentException} is thrown once they are used.
     *
     * @return the problem in which weights multiply
     */
    public Problem<W> withProduct() {
        return new Problem<>(subject, anySize, weighing.multiplying());
    }

    /** {@return the result with default options} */
    public Result<W> solve() {
        return solve(Options.defaults());
    }

    /**
     * Solves the problem. Meeting a limit is no error: the answer is then {@link Answer#UNKNOWN}.
     *
     * @param options the method and limits
     * @return the result
     * @throws IllegalArgumentException if the method does not apply to this problem, or the back end is unavailable
     * @throws CheckpointException if the checkpoint file cannot be used
     */
    public Result<W> solve(Options options) {
        return run(options, weighing, 1, null, null);
    }

    /**
     * As {@link #solve(Options)}, but also hands over each solution that is better than all before it. The last is at least as good
     * as the result's.
     *
     * @param options the method and limits, in which witnesses must not be turned off
     * @param listener takes the solutions on the calling thread, which waits for it
     * @return the result
     * @throws IllegalArgumentException as {@link #solve(Options)} does, or if witnesses are turned off
     * @throws CheckpointException if the checkpoint file cannot be used
     */
    public Result<W> solve(Options options, Consumer<? super Solution<W>> listener) {
        if (!options.witness()) {
            throw new IllegalArgumentException("a listener for solutions needs witnesses");
        }
        return run(options, weighing, 1, Objects.requireNonNull(listener), null);
    }

    /**
     * Finds the lightest or heaviest few solutions, or all if there are fewer. They are told apart as by {@link #count}. If this
     * problem asks for the most or the fewest vertices or sets, they all have that size.
     *
     * @param count how many, at least 1
     * @param options the method and limits
     * @return the result, with its {@link Result#ranking()}. At a limit it has the best that were found.
     * @throws IllegalArgumentException if the problem asks for neither the lightest nor the heaviest, or the method does not apply
     * @throws CheckpointException if the checkpoint file cannot be used
     */
    public Result<W> top(int count, Options options) {
        requireAtLeast(1, count, "the number of solutions");
        if (weighing.goal() == null) {
            throw new IllegalArgumentException("only the lightest or the heaviest solutions can be ranked");
        }
        return run(options, weighing.ranking(), count, null, null);
    }

    /**
     * Solves the problem, and counts its solutions: for an optimisation, the optimal ones. An undirected path and its
     * reverse are one solution. So are a cycle's rotations, and colourings that differ only in the colours' names.
     *
     * @param options the method and limits; the sieves cannot count
     * @return the result, with its {@link Result#count()}
     * @throws IllegalArgumentException if the method does not apply
     * @throws CheckpointException if the checkpoint file cannot be used
     */
    public Result<W> count(Options options) {
        return run(options, weighing, 1, null, stages -> stages.count(null));
    }

    /**
     * As {@link #count}, but also hands over each solution as it is found, in an order that the seed decides.
     *
     * @param options the method and limits
     * @param receiver takes the solutions on the calling thread, and returns false to stop; the answer is then unknown
     * @return the result, with the number of solutions that were handed over
     * @throws IllegalArgumentException if the method does not apply
     * @throws CheckpointException if the checkpoint file cannot be used
     */
    public Result<W> list(Options options, Predicate<? super W> receiver) {
        Objects.requireNonNull(receiver);
        return listSolutions(options, solution -> receiver.test(solution.witness()));
    }

    /**
     * As {@link #list}, but each witness comes with its weight and indices.
     *
     * @param options the method and limits
     * @param receiver as for {@link #list}
     * @return the result, with the number of solutions that were handed over
     * @throws IllegalArgumentException if the method does not apply
     * @throws CheckpointException if the checkpoint file cannot be used
     */
    public Result<W> listSolutions(Options options, Predicate<? super Solution<W>> receiver) {
        Objects.requireNonNull(receiver);
        return run(options, weighing, 1, null, stages -> stages.count(receiver));
    }

    /**
     * Lists the methods and plans the sieve, without running them. For an optimisation, that is the sieve for the first
     * question that a quick search leaves open. A sieve of a second or more is timed on this machine, which takes about half
     * a second. No sieve optimises weights, so the plan then has an {@link Plan#obstacle()}.
     *
     * @param options the method and limits
     * @return the plan
     * @throws IllegalArgumentException if the method does not apply to this problem, or the back end is unavailable
     * @throws LimitException if planning itself meets a limit
     */
    public Plan plan(Options options) {
        String lack = subject.whyNoSieve();
        return plan(
                options,
                weighing.isAsked()
                        ? "no sieve optimises weights"
                        : anySize ? "no sieve leaves the size open" : lack == null ? null : "no sieve can " + lack);
    }

    /**
     * As {@link #plan}, for {@link #count} or {@link #list}. No sieve counts, so the plan has an {@link Plan#obstacle()}.
     * Its methods are those that look for the first solution.
     *
     * @param options the method and limits
     * @return the plan
     * @throws IllegalArgumentException as {@link #plan} does
     * @throws LimitException if planning itself meets a limit
     */
    public Plan planCount(Options options) {
        return plan(options, "no sieve counts or lists");
    }

    private Plan plan(Options options, @Nullable String whyNoSieve) {
        requireApplicable(options, weighing, false);
        Question plain = subject.question();
        Subject.Weighed<W> weights = weighed(weighing);
        Question last = weights == null
                ? plain
                : weights.questions()
                        .of(
                                weights.subject(),
                                weights.weights().scale(weighing.preference()).gains(),
                                null);
        return Run.withinLimits(options, run -> {
            Estimate estimate = whyNoSieve == null ? plain.plan(run).measuredEstimate() : Estimate.none(whyNoSieve);
            if (estimate.trials() > 0 && plain.target().optimises()) {
                run.note(
                        "the time is for one size; no time can be promised for the optimum, which may need larger sieves");
            }
            return new Plan(estimate, Coordinator.methods(last, run));
        });
    }

    /** {@code counter} is null unless solutions are counted or listed. */
    private Result<W> run(
            Options options,
            Weighing asked,
            int top,
            @Nullable Consumer<? super Solution<W>> listener,
            @Nullable Function<Stages<W>, BigInteger> counter) {
        requireApplicable(options, asked, counter != null);
        Subject.Weighed<W> weights = weighed(asked);
        Result<W> result = null;
        try (Run run = start(options, asked, weights).at(options.pace()).without(options.turnedOff())) {
            Stages<W> stages = new Stages<>(
                    weights == null ? subject : weights.subject(), anySize, asked, weights, top, listener, run);
            result = stages.result(options.witness(), counter == null ? null : counter.apply(stages));
            if (Boolean.getBoolean("narrowsieve.steps")) {
                run.note(run.statistics().longestChain(run.threads()));
            }
            return result;
        } catch (CheckpointException e) {
            throw result == null ? e : new CheckpointException(e.getMessage(), result);
        }
    }

    private Subject.@Nullable Weighed<W> weighed(Weighing asked) {
        return !asked.isAsked()
                ? null
                : weighed != null && (!asked.ranks() || subject instanceof RouteSubject)
                        ? weighed
                        : subject.weighed(asked);
    }

    private Run start(Options options, Weighing asked, Subject.@Nullable Weighed<W> weights) {
        if (options.checkpoint().isEmpty() && weights == null) {
            return new Run(options);
        }
        Question plain = subject.question();
        String wording = plain.wording() + (anySize ? ", any size" : "");
        if (weights == null) {
            return Run.start(options, wording, plain::inputFingerprint);
        }
        // A weight is added up from the witness.
        return Run.start(
                options.withWitness(true),
                wording + asked.wording(),
                () -> weights.question(weights.subject(), null)
                        .forCheckpoint(asked.preference())
                        .inputFingerprint());
    }

    private void requireApplicable(Options options, Weighing asked, boolean counts) {
        Method method = options.method();
        boolean partitioned = options.partitions() != Partitions.AUTO;
        boolean sieve = method == Method.SIEVE || method == Method.NARROW || method == Method.PLAIN;
        if (!(subject instanceof RouteSubject) && (partitioned || (sieve && method != Method.SIEVE))) {
            throw new IllegalArgumentException("the narrow and plain sieves and their partitions are for paths only");
        }
        if (method == Method.PLAIN && partitioned) {
            throw new IllegalArgumentException("the plain sieve has no partitions");
        }
        if (partitioned && !sieve && method != Method.AUTO) {
            throw new IllegalArgumentException("partitions belong to the narrow sieve, which this method does not use");
        }
        if (method == Method.WIDTH && !(subject instanceof RouteSubject)) {
            throw new IllegalArgumentException("the method width is for paths and cycles only");
        }
        if (method == Method.CUTS && subject instanceof ColorSubject) {
            throw new IllegalArgumentException("branch and cut cannot colour edges; use the default method");
        }
        if (sieve && counts) {
            throw new IllegalArgumentException(
                    "the sieves work in characteristic 2, and cannot count or list; use the default method");
        }
        String lack = asked.isAsked() ? "optimise weights" : anySize ? "leave the size open" : subject.whyNoSieve();
        if (sieve && lack != null) {
            throw new IllegalArgumentException("a sieve cannot " + lack + "; use the default method");
        }
        if (asked.product()) {
            Weights.requireFactor(asked.range().least());
            Weights.requireFactor(asked.range().most());
        }
        subject.requireAnswerable(counts || asked.needsEveryCopy());
        Run.requireBackend(options);
    }

    Problem<W> ofAnySize() {
        return new Problem<>(subject, true, Weighing.NONE);
    }

    private static <V> Problem<List<V>> paths(Graph<V> graph, int size, Ends<V> ends) {
        return routes(
                graph,
                RouteModel.of(new PathTask(graph.adjacency(), false, ends.first(graph), ends.last(graph), size, null)));
    }

    private static <V> Problem<List<V>> cycles(Graph<V> graph, int size, int through) {
        return routes(graph, RouteModel.of(new PathTask(graph.adjacency(), true, through, PathTask.FREE, size, null)));
    }

    static <V> Problem<List<V>> routes(Graph<V> graph, RouteModel model) {
        return new Problem<>(new RouteSubject<>(graph, model, graph.givenEdges(Weighing.NONE)));
    }

    static SizeRange range(int least, int most) {
        requireAtLeast(0, least, "the least size");
        requireAtLeast(least, most, "the greatest size");
        return new SizeRange(least, most);
    }

    private static int cycleSize(int k) {
        requireAtLeast(1, k, "a cycle's number of vertices");
        return k;
    }

    private static <E> Problem<List<List<E>>> packings(
            SetFamily<E> family, boolean tuples, @Nullable BitSet primary, int size) {
        return new Problem<>(PackSubject.of(family, tuples, primary, size));
    }

    private static <V> Problem<List<ColoredEdge<V>>> colorings(Graph<V> graph, int colors) {
        return new Problem<>(new ColorSubject<>(graph, colors));
    }

    private static void requireAtLeast(int least, int value, String what) {
        if (value < least) {
            throw new IllegalArgumentException(what + " must be at least " + least + ", not " + value);
        }
    }
}
