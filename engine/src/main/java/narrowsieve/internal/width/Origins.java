package narrowsieve.internal.width;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each state of one node, the pairs of its children's states from which it came. An origin's <i>regret</i> is what it costs more than the
 * cheapest. They outlive the tables, and are all that is needed to rebuild solutions. At a leaf, a child's state is 1 if its option is taken.
 */
final class Origins {
    /** Collects a node's origins, state by state. */
    static final class Builder {
        private int[] pairs = new int[16];
        private int[] ends = new int[16];
        private long[] regrets = {};
        private boolean hasRegrets;
        private int length;
        private int states;
        private int secondBits;
        private boolean wide;

        void reset(int firstSize, int secondSize) {
            if (hasRegrets) {
                Arrays.fill(regrets, 0, Math.min(regrets.length, count()), 0);
            }
            hasRegrets = false;
            length = 0;
            states = 0;
            secondBits = Integer.SIZE - Integer.numberOfLeadingZeros(secondSize);
            wide = (long) firstSize << secondBits > Integer.MAX_VALUE;
        }

        private int count() {
            return wide ? length / 2 : length;
        }

        void add(int first, int second, long regret) {
            if (regret > 0) {
                regrets = count() < regrets.length ? regrets : Arrays.copyOf(regrets, 2 * count() + 16);
                regrets[count()] = regret;
                hasRegrets = true;
            }
            if (length + 2 > pairs.length) {
                pairs = Arrays.copyOf(pairs, 2 * pairs.length);
            }
            if (wide) {
                pairs[length++] = first;
                pairs[length++] = second;
            } else {
                pairs[length++] = first << secondBits | second;
            }
        }

        /** Needed only if states may have several origins. */
        void endState() {
            if (states == ends.length) {
                ends = Arrays.copyOf(ends, 2 * states);
            }
            ends[states++] = count();
        }

        /** Adds the states of another builder for the same node. */
        void append(Builder other) {
            int first = count();
            pairs = length + other.length <= pairs.length ? pairs : Arrays.copyOf(pairs, length + other.length);
            System.arraycopy(other.pairs, 0, pairs, length, other.length);
            length += other.length;
            ends = states + other.states <= ends.length ? ends : Arrays.copyOf(ends, states + other.states);
            for (int state = 0; state < other.states; state++) {
                ends[states++] = first + other.ends[state];
            }
            if (other.hasRegrets) {
                regrets = count() <= regrets.length ? regrets : Arrays.copyOf(regrets, count());
                System.arraycopy(other.regrets, 0, regrets, first, Math.min(other.count(), other.regrets.length));
                hasRegrets = true;
            }
        }

        Origins build() {
            return new Origins(
                    Arrays.copyOf(pairs, length),
                    states == 0 ? null : Arrays.copyOf(ends, states),
                    hasRegrets ? Arrays.copyOf(regrets, count()) : null,
                    wide ? -1 : secondBits);
        }

        long bytes() {
            return 4L * pairs.length + 4L * ends.length + 8L * regrets.length;
        }
    }

    private final int[] pairs;
    private final int @Nullable [] ends;
    private final long @Nullable [] regrets;

    /** The low bits of an entry that hold the second state, or -1 if a pair takes two entries. */
    private final int secondBits;

    private Origins(int[] pairs, int @Nullable [] ends, long @Nullable [] regrets, int secondBits) {
        this.regrets = regrets;
        this.pairs = pairs;
        this.ends = ends;
        this.secondBits = secondBits;
    }

    int start(int state) {
        return state == 0 ? 0 : end(state - 1);
    }

    int end(int state) {
        return ends == null ? state + 1 : ends[state];
    }

    long regret(int origin) {
        return regrets == null ? 0 : regrets[origin];
    }

    /** The first of a state's origins from this one on that has at most so much regret, or else its end. */
    int next(int state, int from, long mostRegret) {
        int origin = from;
        while (origin < end(state) && regret(origin) > mostRegret) {
            origin++;
        }
        return origin;
    }

    int first(int origin) {
        return secondBits < 0 ? pairs[2 * origin] : pairs[origin] >>> secondBits;
    }

    int second(int origin) {
        return secondBits < 0 ? pairs[2 * origin + 1] : pairs[origin] & ((1 << secondBits) - 1);
    }

    long bytes() {
        return 48
                + 4L * pairs.length
                + (ends == null ? 0 : 16 + 4L * ends.length)
                + (regrets == null ? 0 : 16 + 8L * regrets.length);
    }
}
