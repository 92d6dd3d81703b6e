package narrowsieve.internal.path.sieve;

import static narrowsieve.internal.path.PathQuestion.FREE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Choice;
import narrowsieve.internal.driver.SettledPlan;
import narrowsieve.internal.driver.UnreachablePlan;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;

/** Compares the plain sieve and the narrow one, with every partition scheme and field, and takes the cheapest. */
public final class PathPlanner {
    private PathPlanner() {}

    public static SievePlan plan(PathQuestion question, double error, Run run) {
        return plan(question, error, Choice.FIELD_BITS, run);
    }

    static SievePlan plan(PathQuestion question, double error, List<Integer> fields, Run run) {
        Adjacency graph = question.graph();
        int k = question.k();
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
        run.checkStop();
        if (!walks.arePossible()) {
            return SettledPlan.no("too few vertices are within reach of the fixed ends");
        }
        PathCandidates offer = new PathCandidates(walks, fields, run);
        List<Candidate<PathJob>> candidates = offer.unfolded();
        if (run.journal().isVersion1()) {
            candidates.addAll(offer.ofVersion1());
        }
        return cheapest(candidates, backwards, error, run);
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
        return cheapest(candidates, false, error, run);
    }

    private static SievePlan cheapest(List<Candidate<PathJob>> candidates, boolean backwards, double error, Run run) {
        Choice<PathJob> choice = Choice.among(candidates, error, run);
        int k = choice.job().walks().k();
        return choice.plan(k, hit -> {
            int[] path = PathWitness.extract(choice.job(), hit, run);
            return backwards ? IntStream.range(0, k).map(i -> path[k - 1 - i]).toArray() : path;
        });
    }
}
