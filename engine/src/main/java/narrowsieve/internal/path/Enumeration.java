package narrowsieve.internal.path;

import static narrowsieve.internal.path.PathQuestion.FREE;

import java.util.Arrays;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Search;
import narrowsieve.internal.run.Verdict;
import org.jspecify.annotations.Nullable;

/** Tries every path in turn. */
final class Enumeration implements Search {
    private final PathQuestion question;
    private final int[] path;
    private final int[] nextArc;
    private final boolean[] used;
    private int length;
    private int nextStart;

    Enumeration(PathQuestion question) {
        this.question = question;
        path = new int[question.graph().vertexCount()];
        nextArc = new int[path.length];
        used = new boolean[path.length];
    }

    @Override
    public @Nullable Verdict resume(Budget budget) {
        Adjacency graph = question.graph();
        while (budget.spend(2)) {
            int v;
            if (length == 0) {
                if (nextStart == path.length) {
                    return Verdict.no(Verdict.SEARCH, null);
                }
                v = nextStart++;
            } else if (length < question.k() && nextArc[length - 1] < graph.end(path[length - 1])) {
                v = graph.head(nextArc[length - 1]++);
            } else {
                used[path[--length]] = false;
                continue;
            }
            if (!used[v] && (length > 0 || question.from() == FREE || question.from() == v)) {
                used[v] = true;
                nextArc[length] = graph.start(v);
                path[length++] = v;
                if (length == question.k() && (question.to() == FREE || question.to() == v)) {
                    return Verdict.yes(length, Arrays.copyOf(path, length), Verdict.SEARCH);
                }
            }
        }
        return null;
    }
}
