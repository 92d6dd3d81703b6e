package narrowsieve.internal.pack.count;

import java.math.BigInteger;
import java.util.Arrays;
import narrowsieve.internal.method.Subsolver;
import narrowsieve.internal.method.Turn;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.search.CountLayer;
import org.jspecify.annotations.Nullable;

/**
 * Counts covers without listing them, along a {@link Sweep}.
 *
 * <p>After each step, a state is the frontier's used items, with the gain, size and limits so far if the model has
 * any. Its count is the number of ways to choose among the options of the steps so far that cover every primary item
 * that has left the frontier, and use just those on it. The later options meet no other item, so equal states have the
 * same completions. The frontier is empty between components, whose counts thus multiply.
 *
 * <p>It wins on huge counts.
 */
public final class LayeredCount implements Subsolver {
    private static final int MOST_WIDTH = 1024;

    /** A layer with more states than this misses the cache. */
    private static final int MANY_STATES = 200_000;

    private final @Nullable Progress progress;

    public LayeredCount(CoverModel model, Budget budget) {
        Sweep sweep = Sweep.narrowest(model);
        budget.spend(50L * model.incidence().total());
        progress = sweep.width <= MOST_WIDTH ? new Progress(model, sweep) : null;
    }

    @Override
    public void advance(Turn turn) {
        boolean fits =
                progress != null && progress.advance(turn.budget(), turn.state().memoryBytes());
        turn.holds(progress == null ? 0 : progress.layer.bytes() + progress.next.bytes());
        if (progress == null || !fits) {
            turn.retire();
        } else if (progress.isFinished()) {
            turn.counted(progress.total());
            turn.exhausted();
        }
    }

    private static final class Progress {
        private static final int STEPS_FOR_A_STATE = 4;

        private final CoverModel model;
        private final Sweep sweep;

        /** A state's words are the frontier's bits, and then its totals: gain, size, and what each limit has left. */
        private final int bitWords;

        private final long[] state;
        private final long[] key;
        private CountLayer layer;
        private CountLayer next;
        private int step = -1;
        private int at;

        /** For this step: each option's bits and totals, the leaving items' bits, and those of the primary ones. */
        private long[] moves = {};

        private final long[] leaving;
        private final long[] owed;

        Progress(CoverModel model, Sweep sweep) {
            this.model = model;
            this.sweep = sweep;
            bitWords = sweep.width / Long.SIZE + 1;
            state = new long[bitWords + (model.isConstrained() ? 2 + model.limits().length : 0)];
            key = new long[state.length];
            leaving = new long[bitWords];
            owed = new long[bitWords];
            for (int i = 0; i < model.limits().length; i++) {
                key[bitWords + 2 + i] = model.limits()[i];
            }
            layer = new CountLayer(key.length);
            next = new CountLayer(key.length);
            if (model.primary().stream().allMatch(item -> sweep.slots[item] >= 0)) {
                next.addOne(key);
            }
        }

        boolean isFinished() {
            return step == sweep.order.length;
        }

        /** Returns false if the states outgrow the memory. */
        boolean advance(Budget budget, long memoryBytes) {
            while (!isFinished() && budget.remaining() > 0) {
                if (at == layer.size()) {
                    budget.spend(startStep());
                } else if (layer.bytes() + 3 * next.bytes() > memoryBytes || !next.canGrow()) {
                    return false;
                } else {
                    budget.spend(expand(at++));
                }
            }
            return true;
        }

        /** A step without options changes nothing, since its item was covered when it left. */
        private long startStep() {
            int[] options = {};
            while (options.length == 0 && ++step < sweep.order.length) {
                options = sweep.optionsAt.members(step);
            }
            layer = next;
            layer.seal();
            next = new CountLayer(key.length);
            at = 0;
            moves = new long[options.length * key.length];
            for (int i = 0; i < options.length; i++) {
                describe(options[i], i * key.length);
            }
            Arrays.fill(leaving, 0);
            Arrays.fill(owed, 0);
            for (int item : sweep.leavingAt.members(step)) {
                int slot = sweep.slots[item];
                if (slot >= 0) {
                    leaving[slot >>> 6] |= 1L << slot;
                    owed[slot >>> 6] |= model.primary().get(item) ? 1L << slot : 0;
                }
            }
            return 50L + moves.length;
        }

        private void describe(int option, int offset) {
            for (int item : model.options().get(option)) {
                moves[offset + (sweep.slots[item] >>> 6)] |= 1L << sweep.slots[item];
            }
            if (key.length > bitWords) {
                moves[offset + bitWords] = model.gains()[option];
                moves[offset + bitWords + 1] = model.size() < 0 || model.sets()[option] == CoverModel.SKIP ? 0 : 1;
                for (int i = 0; i < model.costs().length; i++) {
                    moves[offset + bitWords + 2 + i] = -model.costs()[i][option];
                }
            }
        }

        private long expand(int source) {
            for (int w = 0; w < state.length; w++) {
                state[w] = layer.word(source, w);
            }
            int slot = sweep.slots[sweep.order[step]];
            if ((state[slot >>> 6] & 1L << slot) != 0) {
                System.arraycopy(state, 0, key, 0, key.length);
                return add(source);
            }
            long steps = 1L + moves.length / 4;
            for (int move = 0; move < moves.length; move += key.length) {
                long clash = 0;
                for (int w = 0; w < bitWords; w++) {
                    clash |= state[w] & moves[move + w];
                }
                if (clash == 0) {
                    for (int w = 0; w < key.length; w++) {
                        key[w] = state[w] + moves[move + w];
                    }
                    steps += add(source);
                }
            }
            return steps;
        }

        private long add(int source) {
            for (int w = 0; w < bitWords; w++) {
                if ((key[w] & owed[w]) != owed[w]) {
                    return 1;
                }
                key[w] &= ~leaving[w];
            }
            for (int w = bitWords + 1; w < key.length; w++) {
                if (key[w] < 0 || (w == bitWords + 1 && key[w] > Math.max(0, model.size()))) {
                    return 1;
                }
            }
            int weight = next.size() > MANY_STATES ? 3 * STEPS_FOR_A_STATE : STEPS_FOR_A_STATE;
            return weight + next.add(key, layer, source, 1);
        }

        BigInteger total() {
            BigInteger total = BigInteger.ZERO;
            for (int i = 0; i < layer.size(); i++) {
                if (key.length == bitWords || model.wants(layer.word(i, bitWords), layer.word(i, bitWords + 1))) {
                    total = total.add(layer.count(i));
                }
            }
            return total;
        }
    }
}
