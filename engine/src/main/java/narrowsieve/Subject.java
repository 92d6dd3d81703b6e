package narrowsieve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import narrowsieve.internal.color.solver.ColorQuestion;
import narrowsieve.internal.coordinator.Question;
import narrowsieve.internal.graph.Multigraph;
import narrowsieve.internal.pack.PackTask;
import narrowsieve.internal.pack.Twins;
import narrowsieve.internal.pack.solver.PackQuestion;
import narrowsieve.internal.path.Gains;
import narrowsieve.internal.path.model.RouteModel;
import narrowsieve.internal.path.model.SizeRange;
import narrowsieve.internal.path.solver.RouteQuestion;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.weights.GraphWeights;
import narrowsieve.internal.weights.Scale;
import narrowsieve.internal.weights.SetWeights;
import org.jspecify.annotations.Nullable;

/** What a {@link Problem} is about: it makes the questions, and puts their witnesses into the caller's objects. */
sealed interface Subject<W> {
    /** The question without weights. If it leaves the size open, it asks for the largest. */
    Question question();

    W translate(int[] witness);

    /** The same solutions, all with the score 0, so that any of them is optimal. */
    default Question indifferent() {
        throw new UnsupportedOperationException();
    }

    default Weighed<W> weighed(boolean heaviest) {
        throw new IllegalArgumentException("edge colourings have no weights");
    }

    /** What to count, once {@code solved} has its answer. {@code scale} is that of its weights, if it has any. */
    default Counting<W> counting(Question solved, @Nullable Scale scale, Run run) {
        return new Counting<>(solved, this, UnaryOperator.identity());
    }

    /**
     * A question that has all the solutions of a solved one, and may tell more of them apart.
     *
     * @param subject translates its witnesses
     * @param asSolved turns one of those into a witness of the solved question, with the same weight
     */
    record Counting<W>(Question question, Subject<W> subject, UnaryOperator<int[]> asSolved) {}

    /**
     * A subject with its weights.
     *
     * @param question makes the weighted question, among the solutions as large as a given largest one if there is one
     * @param weight adds up a witness's weights as the caller gave them
     * @param mostGain a bound that holds before any work is done
     */
    record Weighed<W>(
            Function<int @Nullable [], Question> question,
            Scale scale,
            Function<int[], BigDecimal> weight,
            long mostGain,
            Subject<W> subject) {}

    private static long sumOfPositive(long[] gains) {
        long sum = 0;
        for (long gain : gains) {
            sum += Math.max(0, gain);
        }
        return sum;
    }

    record Routes<V>(Graph<V> graph, RouteModel model) implements Subject<List<V>> {
        @Override
        public Question question() {
            return RouteQuestion.of(model);
        }

        @Override
        public List<V> translate(int[] witness) {
            return Numbering.select(graph.vertices(), witness);
        }

        @Override
        public Question indifferent() {
            Gains zeros = new Gains(
                    new long[model.graph().vertexCount()],
                    new long[model.graph().arcCount()]);
            return RouteQuestion.of(model.withGains(zeros));
        }

        @Override
        public Weighed<List<V>> weighed(boolean heaviest) {
            GraphWeights weights = graph.weights(model.graph(), heaviest);
            Gains gains = weights.gains();
            RouteModel weighted = model.withGains(gains);
            return new Weighed<>(
                    largest -> RouteQuestion.of(
                            largest == null ? weighted : weighted.withSizes(SizeRange.exactly(largest.length))),
                    weights.scale(),
                    route -> weights.weightOf(route, model.cycle()),
                    sumOfPositive(gains.vertices()) + sumOfPositive(gains.arcs()) / (graph.isDirected() ? 1 : 2),
                    this);
        }
    }

    record Packings<E>(SetFamily<E> family, PackTask task) implements Subject<List<List<E>>> {
        @Override
        public Question question() {
            return PackQuestion.of(task);
        }

        @Override
        public List<List<E>> translate(int[] witness) {
            return family.select(task.sets(), witness);
        }

        @Override
        public Question indifferent() {
            return PackQuestion.of(task.withSize(0));
        }

        @Override
        public Counting<List<List<E>>> counting(Question solved, @Nullable Scale scale, Run run) {
            Twins twins = family.twins(scale, run);
            if (twins.sets().size() == 0) {
                return Subject.super.counting(solved, scale, run);
            }
            PackTask all = twins.addTo(((PackQuestion) solved).task());
            return new Counting<>(
                    PackQuestion.of(all),
                    new Packings<>(family, all),
                    chosen -> Arrays.stream(chosen)
                            .map(set -> twins.original(set, task.sets().size()))
                            .toArray());
        }

        @Override
        public Weighed<List<List<E>>> weighed(boolean heaviest) {
            SetWeights weights = family.weights(heaviest);
            long[] gains = weights.gains();
            PackTask plain = new PackTask(weights.sets(), task.tuples(), task.primary(), task.size(), null);
            return new Weighed<>(
                    largest -> largest == null
                            ? PackQuestion.of(plain.withGains(gains))
                            : PackQuestion.amongLargest(plain.withGains(gains), largest),
                    weights.scale(),
                    weights::weightOf,
                    sumOfPositive(gains),
                    new Packings<>(family, plain));
        }
    }

    record Colorings<V>(Graph<V> graph, Multigraph edges, int colors) implements Subject<List<ColoredEdge<V>>> {
        static final int FEWEST = -1;

        @Override
        public Question question() {
            return colors == FEWEST ? ColorQuestion.fewest(edges) : ColorQuestion.deciding(edges, colors);
        }

        @Override
        public List<ColoredEdge<V>> translate(int[] witness) {
            List<ColoredEdge<V>> colored = new ArrayList<>(witness.length);
            for (int edge = 0; edge < witness.length; edge++) {
                int first = graph.firstSide(edge);
                colored.add(new ColoredEdge<>(
                        graph.vertices().get(edges.endOf(edge, first)),
                        graph.vertices().get(edges.endOf(edge, 1 - first)),
                        witness[edge] + 1));
            }
            return Collections.unmodifiableList(colored);
        }
    }
}
