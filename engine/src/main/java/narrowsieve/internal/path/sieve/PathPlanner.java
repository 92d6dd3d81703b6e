package narrowsieve.internal.path.sieve;

import static narrowsieve.internal.path.PathQuestion.FREE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import narrowsieve.Method;
import narrowsieve.Partitions;
import narrowsieve.internal.driver.Candidate;
import narrowsieve.internal.driver.Choice;
import narrowsieve.internal.driver.SettledPlan;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.path.PathQuestion;
import narrowsieve.internal.run.Fingerprint;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;

/** Prices the plain sieve and the narrow one, with every partition scheme and field, and takes the cheapest. */
public final class PathPlanner {
    private static final long MAX_COLORING_STEPS = 20_000_000;

    private PathPlanner() {}

    public static SievePlan plan(PathQuestion question, double error, Run run) {
        return plan(question, error, Choice.FIELD_BITS, run);
    }

    static SievePlan plan(PathQuestion question, double error, List<Integer> fields, Run run) {
        Adjacency graph = question.graph();
        int k = question.k();
        if (graph.directed() && narrowOnly(run)) {
            throw new IllegalArgumentException("the narrow sieve needs an undirected graph");
        }
        if (k > graph.vertexCount()) {
            return SettledPlan.no("no path has " + k + " vertices, since the graph has only " + graph.vertexCount());
        }
        // The sieves make most of a fixed last vertex, so a path with only its first one fixed is sought backwards.
        boolean backwards = question.from() != FREE && question.to() == FREE;
        Adjacency predecessors = backwards ? graph : graph.reversed();
        int last = backwards ? question.from() : question.to();
        Walks walks = last == FREE
                ? Walks.endingAnywhere(predecessors, k)
                : Walks.endingAt(predecessors, k, backwards ? FREE : question.from(), new int[] {last}, FREE);
        run.checkStop();
        if (!walks.arePossible()) {
            return SettledPlan.no("too few vertices are within reach of the fixed ends");
        }
        Choice<PathJob> choice = Choice.among(candidates(walks, fields, run), error, run);
        return choice.plan(k, hit -> {
            int[] path = PathWitness.extract(choice.job(), hit, run);
            return backwards ? IntStream.range(0, k).map(i -> path[k - 1 - i]).toArray() : path;
        });
    }

    static boolean narrowOnly(Run run) {
        return run.options().method() == Method.NARROW || run.options().partitions() != Partitions.AUTO;
    }

    private static List<Candidate<PathJob>> candidates(Walks walks, List<Integer> fields, Run run) {
        long seed = new Fingerprint().add(run.seed()).add(walks.k()).value();
        Partitions partitions = run.options().partitions();
        boolean narrow = !walks.into().directed() && run.options().method() != Method.PLAIN;
        List<PartitionSchemes.Family> families =
                narrow && partitions != Partitions.RANDOM ? covering(walks, run) : List.of();
        if (narrow && partitions == Partitions.COVERING && families.isEmpty()) {
            throw new IllegalArgumentException("covering partitions need a vertex colouring with at most "
                    + VertexColoring.MAX_COLORS + " colours, and none was found");
        }
        List<Candidate<PathJob>> candidates = new ArrayList<>();
        for (int bits : fields) {
            if (!narrowOnly(run)) {
                candidates.add(PlainJob.candidate(walks, bits, seed, run.memoryLimit()));
            }
            if (narrow && partitions != Partitions.COVERING) {
                candidates.addAll(PartitionSchemes.random(walks, bits, seed));
            }
            families.forEach(family -> candidates.add(family.candidate(walks, bits, seed)));
        }
        return candidates;
    }

    /** The effort spent on the colouring follows the sieve's own cost, so that it stays a small part of that. */
    private static List<PartitionSchemes.Family> covering(Walks walks, Run run) {
        double size = walks.vertexCount() + (double) walks.into().arcCount();
        long steps = (long) Math.min(MAX_COLORING_STEPS, size * Math.scalb(1.0, walks.k() * 2 / 3 - 5));
        int[] colors = VertexColoring.of(walks.into(), steps, run);
        return colors == null ? List.of() : PartitionSchemes.covering(colors, walks.k());
    }
}
