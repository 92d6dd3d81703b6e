package narrowsieve.internal.small;

import narrowsieve.Answer;
import narrowsieve.internal.color.reduce.Overfull;
import narrowsieve.internal.coordinator.Outcome;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.path.reduce.SizeBound;
import narrowsieve.internal.run.MethodNames;

/** What the fast path found out about a graph, in a {@code long}: the value, the argument, and the argument's figures. */
public final class Verdict {
    /** The graph is not settled. */
    public static final long OPEN = 0;

    static final int NO = -1;

    private static final int FIELD_BITS = 20;
    private static final Argument[] ARGUMENTS = Argument.values();

    enum Argument {
        SEARCH,
        /** Vizing's adjacency lemma takes all edges away. */
        PEELING,
        BIPARTITE,
        ACYCLIC,
        /** The figure is the number of vertices. */
        GRAPH_SIZE,
        /** The figure is the maximum degree. */
        DEGREE,
        /** The figures are the vertices and edges of the subgraph. */
        OVERFULL
    }

    private Verdict() {}

    static long of(int value, Argument argument) {
        return of(value, argument, 0, 0);
    }

    @SuppressWarnings("EnumOrdinal") // never stored
    static long of(int value, Argument argument, int figure, int secondFigure) {
        long figures = (long) secondFigure << FIELD_BITS | figure;
        return (figures << FIELD_BITS | (value + 2)) * 8 + argument.ordinal();
    }

    static long withValue(long verdict, int value) {
        return verdict + 8L * (value - value(verdict));
    }

    /** For the size of the best path or cycle, which is 0 if there is none. */
    static long ofRoute(SmallQuestion question, int vertices, int size) {
        if (size == 0 && question.optimises() && question.isCycle()) {
            return of(NO, Argument.ACYCLIC);
        }
        boolean bySize = question.optimises() ? size == vertices : question.size() > vertices;
        return of(size == 0 ? NO : size, bySize ? Argument.GRAPH_SIZE : Argument.SEARCH, bySize ? vertices : 0, 0);
    }

    /** Negative for a "no". */
    public static int value(long verdict) {
        return field(verdict, 0) - 2;
    }

    private static int field(long verdict, int index) {
        return (int) ((verdict / 8) >> (index * FIELD_BITS)) & ((1 << FIELD_BITS) - 1);
    }

    public static Outcome outcome(long verdict, SmallQuestion question) {
        if (verdict == OPEN) {
            return new Outcome(Answer.UNKNOWN, null, Scores.UNBOUNDED, 0, MethodNames.SEARCH, "it is not solved yet");
        }
        Argument argument = ARGUMENTS[(int) (verdict % 8)];
        int figure = field(verdict, 1);
        String reason = switch (argument) {
            case SEARCH, PEELING -> null;
            case BIPARTITE -> "the graph is bipartite";
            case ACYCLIC -> "the graph has no cycle";
            case GRAPH_SIZE -> SizeBound.ofOrder(figure).reason(question.isCycle());
            case DEGREE -> Overfull.reasonOfDegree(figure);
            case OVERFULL -> new Overfull(figure, field(verdict, 2)).reason();
        };
        Answer answer = value(verdict) == NO ? Answer.NO : Answer.YES;
        boolean searched = argument == Argument.SEARCH || (argument == Argument.GRAPH_SIZE && answer == Answer.YES);
        return new Outcome(
                answer, null, Scores.UNBOUNDED, 0, searched ? MethodNames.SEARCH : MethodNames.REDUCTION, reason);
    }
}
