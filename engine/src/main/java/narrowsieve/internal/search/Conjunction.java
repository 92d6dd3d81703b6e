package narrowsieve.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import narrowsieve.Answer;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SievePlan;
import narrowsieve.internal.run.Strategy;
import narrowsieve.internal.run.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Decides a question that holds exactly when it holds in every component or block. All the parts are searched in turns,
 * so that a hard one cannot hide an easy no. Each is sieved on its own, which is exponentially cheaper than together.
 */
public final class Conjunction {
    /** One part's question. */
    public interface Part {
        Turns search();

        SievePlan plan(double error);
    }

    /** A complete search that works in short turns. */
    @FunctionalInterface
    public interface Turns {
        /** Takes a turn and charges for it, however little is left. Returns null until the answer is known. */
        @Nullable
        Verdict take(Budget budget);
    }

    private final Run run;
    private final List<Entry> entries = new ArrayList<>();
    private final Queue<Entry> waiting;
    private int open;

    /** The parts are sieved in the given order, so the smallest should come first. */
    public Conjunction(List<? extends Part> parts, Run run) {
        this.run = run;
        for (Part part : parts) {
            entries.add(new Entry(part));
        }
        waiting = new ArrayDeque<>(entries);
        open = entries.size();
    }

    /** Returns some part's no, or a yes that leaves its solution to {@link #solution(int)}. */
    public Verdict decide() {
        String method = entries.isEmpty() ? Verdict.REDUCTION : Verdict.SEARCH;
        double risk = 0;
        int sieves = 0;
        for (Entry entry : entries) {
            if (entry.verdict != null) {
                continue;
            }
            int question = sieves;
            Verdict verdict =
                    Strategy.decide(run, () -> budget -> search(entry, budget), () -> entry.part.plan(error(question)));
            risk += verdict.risk();
            if (verdict.answer() != Answer.YES) {
                return verdict.risk() == 0 ? verdict : verdict.withRisk(risk);
            }
            if (entry.verdict == null) {
                settle(entry, verdict);
                method = verdict.method();
                sieves += method.equals(Verdict.SEARCH) ? 0 : 1;
            }
        }
        return Verdict.yes(0, null, method).withRisk(risk);
    }

    /** A part's own yes. */
    public Verdict solution(int part) {
        return Objects.requireNonNull(entries.get(part).verdict);
    }

    private double error(int question) {
        return question == 0 && open == 1 ? run.options().error() : Strategy.errorShare(run, question);
    }

    /** Every other turn goes to the part that would be sieved next. */
    private @Nullable Verdict search(Entry next, Budget budget) {
        for (boolean ownTurn = true; budget.remaining() > 0; ownTurn = !ownTurn) {
            Entry entry = ownTurn ? next : waiting.remove();
            if (entry.verdict != null) {
                continue;
            }
            if (entry.turns == null) {
                entry.turns = entry.part.search();
            }
            Verdict verdict = entry.turns.take(budget);
            if (verdict != null) {
                settle(entry, verdict);
                if (entry == next || verdict.answer() == Answer.NO) {
                    return verdict;
                }
            } else if (!ownTurn) {
                waiting.add(entry);
            }
        }
        return null;
    }

    private void settle(Entry entry, Verdict verdict) {
        entry.verdict = verdict;
        entry.turns = null;
        open--;
    }

    private static final class Entry {
        final Part part;

        @Nullable
        Turns turns;

        @Nullable
        Verdict verdict;

        Entry(Part part) {
            this.part = part;
        }
    }
}
