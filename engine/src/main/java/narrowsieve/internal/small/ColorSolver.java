package narrowsieve.internal.small;

import java.util.Arrays;
import narrowsieve.internal.small.Verdict.Argument;

/** Edge colourings of simple graphs, which need as many colours as the maximum degree, or one more. */
final class ColorSolver implements GraphSolver {
    /** The moves for each edge, before and after the search for a proof that they would be in vain. */
    private static final int FIRST_MOVES = 8;

    private static final int MOST_MOVES = 400;

    /** Further edges earn no moves, which keeps a failure within a millisecond or two. */
    private static final int MOST_EDGES = 1000;

    private final Matrices matrices;
    private final SmallQuestion question;
    private final boolean withWitness;
    private final SmallGraph graph = new SmallGraph();
    private final CubicSearch cubic = new CubicSearch(graph);
    private final ColorClass arguments = new ColorClass(graph);
    private final KempeSearch kempe = new KempeSearch(graph);
    private final WitnessCheck check;
    private final long seed;
    private final int[] degrees = new int[Matrices.MAX_VERTICES];
    private final int[] cycle = new int[Matrices.MAX_VERTICES];
    private int[] triples = new int[0];
    private int index;

    ColorSolver(Matrices matrices, SmallQuestion question, boolean withWitness, long seed) {
        this.matrices = matrices;
        this.question = question;
        this.withWitness = withWitness;
        this.seed = seed;
        this.check = new WitnessCheck(matrices);
    }

    @Override
    public long solve(int graphIndex) {
        index = graphIndex;
        graph.load(matrices, index);
        int degree = maxDegree();
        if (!question.optimises() && question.size() < degree) {
            return Verdict.of(Verdict.NO, Argument.DEGREE, degree, 0);
        }
        if (degree >= KempeSearch.MAX_COLORS) {
            return Verdict.OPEN;
        }
        if (question.size() > degree) {
            long thrifty = colorWith(degree, FIRST_MOVES);
            return thrifty != Verdict.OPEN ? thrifty : colorWith(degree + 1, MOST_MOVES);
        }
        // By König's theorem.
        if (question.size() == degree && graph.vertices <= SmallGraph.MAX_IN_WORDS && graph.largerSide() != 0) {
            return withWitness && decide(degree) == Verdict.OPEN
                    ? Verdict.OPEN
                    : Verdict.of(degree, Argument.BIPARTITE);
        }
        long verdict = decide(degree);
        if (verdict == Verdict.OPEN || Verdict.value(verdict) != Verdict.NO || !question.optimises()) {
            return verdict;
        }
        // Vizing's theorem gives the value, and the argument against fewer colours stays.
        return withWitness && colorWith(degree + 1, MOST_MOVES) == Verdict.OPEN
                ? Verdict.OPEN
                : Verdict.withValue(verdict, degree + 1);
    }

    private int maxDegree() {
        int most = 0;
        if (graph.makeSets()) {
            for (int v = 0; v < graph.vertices; v++) {
                most = Math.max(most, Long.bitCount(graph.successors[v]));
            }
            return most;
        }
        Arrays.fill(degrees, 0, graph.vertices, 0);
        for (int i = 0; i < graph.edgeCount; i++) {
            int edge = graph.edges[i];
            most = Math.max(most, Math.max(++degrees[SmallGraph.tail(edge)], ++degrees[SmallGraph.head(edge)]));
        }
        return most;
    }

    /** Whether as many colours as the maximum degree will do. */
    private long decide(int degree) {
        int n = graph.vertices;
        if (graph.edgeCount > degree * (n / 2)) {
            return Verdict.of(Verdict.NO, Argument.OVERFULL, n, graph.edgeCount);
        }
        if (2 * graph.edgeCount == 3 * n && degree == 3 && cubic.load()) {
            return switch (cubic.findEvenCycles()) {
                case FOUND -> colorByEvenCycles();
                case NONE -> Verdict.of(Verdict.NO, Argument.SEARCH);
                case GAVE_UP -> Verdict.OPEN;
            };
        }
        boolean hasSets = n <= SmallGraph.MAX_IN_WORDS;
        long verdict = withWitness ? colorWith(degree, FIRST_MOVES) : Verdict.OPEN;
        if (verdict == Verdict.OPEN && hasSets) {
            long full = arguments.peel(degree);
            if (full == 0 && !withWitness) {
                return Verdict.of(degree, Argument.PEELING);
            }
            verdict = withWitness ? verdict : colorWith(degree, FIRST_MOVES);
            long overfull = verdict == Verdict.OPEN ? arguments.overfullSet(degree, full) : 0;
            if (overfull != 0) {
                graph.makeSets();
                return Verdict.of(
                        Verdict.NO, Argument.OVERFULL, Long.bitCount(overfull), arguments.edgesWithin(overfull));
            }
        }
        return verdict == Verdict.OPEN ? colorWith(degree, MOST_MOVES) : verdict;
    }

    private long colorWith(int colors, int movesForAnEdge) {
        boolean found =
                kempe.color(colors, seed + movesForAnEdge, movesForAnEdge * Math.min(graph.edgeCount, MOST_EDGES));
        return found ? checked(colors) : Verdict.OPEN;
    }

    private long colorByEvenCycles() {
        kempe.clear(3);
        for (int start = 0; start < graph.vertices; start++) {
            int size = kempe.isFree(start, 0) ? cubic.listCycle(start, cycle) : 0;
            for (int i = 0; i < size; i++) {
                kempe.paint(cycle[i], cycle[i + 1 == size ? 0 : i + 1], i % 2);
            }
            kempe.paint(start, cubic.partner(start), 2);
        }
        return checked(3);
    }

    private long checked(int palette) {
        triples = kempe.triples();
        int colors = check.requireColoring(index, triples);
        WitnessCheck.require(colors <= palette);
        return Verdict.of(colors, Argument.SEARCH);
    }

    @Override
    public int[] witness() {
        return triples;
    }
}
