package narrowsieve.internal.coordinator;

import java.nio.IntBuffer;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Lets several methods work on one list, and tells which of their solutions are new. It remembers the first few thousand.
 * The method that found most of those then goes on alone.
 */
final class FirstListed {
    private static final int MOST_SOLUTIONS = 4000;
    private static final long MOST_NUMBERS = 1 << 20;

    private final Question question;
    private final long mostSolutions;
    private final Set<IntBuffer> known = new HashSet<>();
    private final Map<MethodRow, Integer> found = new LinkedHashMap<>();
    private long numbers;
    private @Nullable MethodRow leader;

    FirstListed(Question question, Run run) {
        this.question = question;
        mostSolutions = 2 + run.pace().shrunk(MOST_SOLUTIONS);
    }

    boolean admits(MethodRow method) {
        return leader == null || leader.equals(method);
    }

    boolean isNew(int[] witness, MethodRow source) {
        if (leader != null) {
            return admits(source) && (known.isEmpty() || !known.remove(form(witness)));
        }
        boolean isNew = known.add(form(witness));
        int own = found.merge(source, 1, Integer::sum);
        numbers += witness.length;
        boolean isFull = known.size() >= mostSolutions || numbers >= MOST_NUMBERS;
        if (isFull && own == Collections.max(found.values())) {
            leader = source;
            if (own == known.size()) {
                known.clear();
            }
        }
        return isNew;
    }

    private IntBuffer form(int[] witness) {
        return IntBuffer.wrap(question.canonical(witness));
    }
}
