package narrowsieve.internal.path.sieve;

import static narrowsieve.internal.path.PathQuestion.FREE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Choice;
import narrowsieve.internal.driver.SettledPlan;
import narrowsieve.internal.driver.UnreachablePlan;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import org.jspecify.annotations.Nullable;

/** Compares the plain sieve and the narrow one, with every partition scheme and field, and takes the cheapest. */
public final class PathPlanner {
    private PathPlanner() {}

    public static SievePlan plan(PathQuestion question, double error, Run run) {
        return plan(question, error, Choice.FIELD_BITS, run);
    }

    static SievePlan plan(PathQuestion question, double error, List<Integer> fields, Run run) {
        Adjacency graph = question.graph();
        int k = question.k();
        SievePlan needless = withoutSieve(graph, k, run);
        if (needless != null) {
            return needless;
        }
        // The sieves make most of a fixed last vertex, so a path with only its first one fixed is sought backwards.
        boolean backwards = question.from() != FREE && question.to() == FREE;
        Adjacency predecessors = backwards ? graph : graph.reversed();
        int last = backwards ? question.from() : question.to();
        if (last == FREE && !PathCandidates.plainOnly(graph, run)) {
            return planFolded(graph, k, error, fields, run);
        }
        Walks walks = last == FREE
                ? Walks.endingAnywhere(predecessors, k)
                : Walks.endingAt(predecessors, k, backwards ? FREE : question.from(), new int[] {last}, FREE);
        return planUnfolded(walks, k, backwards ? PathPlanner::reversed : UnaryOperator.identity(), error, fields, run);
    }

    /**
     * For a path with a fixed end that was added for a set of ends. It is sought without its fixed ends, from and to any of
     * their neighbours, so they take no labels.
     */
    public static SievePlan planWithoutEnds(PathQuestion question, double error, Run run) {
        Adjacency graph = question.graph();
        int from = question.from();
        int to = question.to();
        int[] inner = IntStream.range(0, graph.vertexCount())
                .filter(v -> v != from && v != to)
                .toArray();
        int k = question.k() - (graph.vertexCount() - inner.length);
        if (k < 1) {
            return plan(question, error, run);
        }
        Adjacency rest = graph.induced(inner);
        SievePlan needless = withoutSieve(rest, k, run);
        if (needless != null) {
            return needless;
        }
        IntPredicate isFirst = v -> from == FREE || graph.hasArc(from, inner[v]);
        Walks walks = to == FREE
                ? Walks.between(rest, k, v -> true, isFirst)
                : Walks.between(rest.reversed(), k, isFirst, v -> graph.hasArc(inner[v], to));
        UnaryOperator<int[]> withEnds = walk -> {
            IntStream.Builder path = IntStream.builder().add(from);
            IntStream.of(to == FREE ? reversed(walk) : walk).forEach(v -> path.add(inner[v]));
            return path.add(to).build().filter(v -> v != FREE).toArray();
        };
        return planUnfolded(walks, question.k(), withEnds, error, Choice.FIELD_BITS, run);
    }

    private static @Nullable SievePlan withoutSieve(Adjacency graph, int k, Run run) {
        PathCandidates.requireApplicable(graph, run);
        if (k > graph.vertexCount()) {
            return SettledPlan.no("no path has " + k + " vertices, since the graph has only " + graph.vertexCount());
        }
        // Beside search, nobody reads the estimate, and making it for a long path in a large graph takes seconds.
        if (run.searches() && k / 2 > UnreachablePlan.MOST_LABELS_ESTIMATED) {
            return PathCandidates.plainOnly(graph, run)
                    ? new UnreachablePlan(PlainJob.NAME, k)
                    : new UnreachablePlan(NarrowJob.NAME, k / 2);
        }
        return null;
    }

    /** {@code lift} turns a path among the walks into the question's, which has so many vertices. */
    private static SievePlan planUnfolded(
            Walks walks, int size, UnaryOperator<int[]> lift, double error, List<Integer> fields, Run run) {
        run.checkStop();
        if (!walks.arePossible()) {
            return SettledPlan.no("too few vertices are within reach of the fixed ends");
        }
        PathCandidates offer = new PathCandidates(walks, fields, run);
        List<Candidate<PathJob>> candidates = offer.unfolded();
        if (run.journal().isVersion1()) {
            candidates.addAll(offer.ofVersion1());
        }
        return cheapest(candidates, size, lift, error, run);
    }

    private static SievePlan planFolded(Adjacency graph, int k, double error, List<Integer> fields, Run run) {
        List<Candidate<PathJob>> candidates = new ArrayList<>();
        if (run.journal().isVersion1()) {
            List<Candidate<PathJob>> old = new PathCandidates(Walks.endingAnywhere(graph, k), fields, run).ofVersion1();
            candidates.addAll(Choice.recorded(old, error, run));
        }
        Walks walks = Walks.inLargeComponents(graph, k);
        run.checkStop();
        if (walks.arePossible()) {
            PathCandidates offer = new PathCandidates(walks, fields, run);
            candidates.addAll(offer.unfolded());
            candidates.addAll(offer.folded());
        } else if (candidates.isEmpty()) {
            return SettledPlan.no("no component has " + k + " vertices");
        }
        return cheapest(candidates, k, UnaryOperator.identity(), error, run);
    }

    private static SievePlan cheapest(
            List<Candidate<PathJob>> candidates, int size, UnaryOperator<int[]> lift, double error, Run run) {
        Choice<PathJob> choice = Choice.among(candidates, error, run);
        return choice.plan(size, hit -> lift.apply(PathWitness.extract(choice.job(), hit, run)));
    }

    private static int[] reversed(int[] path) {
        return IntStream.range(0, path.length)
                .map(i -> path[path.length - 1 - i])
                .toArray();
    }
}
