package narrowsieve.internal.width;

import java.util.Arrays;

/**
 * Steps through the solutions behind one state, like an odometer. A solution picks an origin at every node of the
 * state's subtree, parents before children. The next one advances the last pick that has an alternative, and redoes
 * those after it. The regrets of the picks must stay within a limit. Every state has an origin without regret, so no pick is a dead end.
 */
final class Derivations {
    private final BranchTree tree;
    private final SlotLayout layout;
    private final Origins[] origins;
    private final int[] states;
    private final int[] picks;

    /** For each step, the number of options that were chosen before it. */
    private final int[] chosenBefore;

    private final long[] regretBefore;
    private final int[] options;
    private int size;
    private int top;
    private int bottom;
    private long steps;

    Derivations(BranchTree tree, SlotLayout layout, Origins[] origins) {
        this.tree = tree;
        this.layout = layout;
        this.origins = origins;
        states = new int[layout.nodeCount()];
        picks = new int[states.length];
        chosenBefore = new int[states.length];
        regretBefore = new long[states.length];
        options = new int[2 * tree.edgeCount()];
    }

    /** The current solution. Option i of edge e is {@code 2e + i}. */
    int[] options() {
        return Arrays.copyOf(options, size);
    }

    /** The work since the last call. */
    long takeSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    /** Moves to the first solution of a state of the node at a step of the postorder. */
    void start(int step, int state, long mostRegret) {
        top = step;
        bottom = step - layout.descendants(layout.node(step));
        states[layout.node(step)] = state;
        size = 0;
        regretBefore[step] = 0;
        descend(step, origins[step].next(state, origins[step].start(state), mostRegret), mostRegret);
    }

    /** Moves to the next solution, if there is one. */
    boolean next(long mostRegret) {
        for (int step = bottom; step <= top; step++) {
            int state = states[layout.node(step)];
            int pick = origins[step].next(state, picks[step] + 1, mostRegret - regretBefore[step]);
            if (pick < origins[step].end(state)) {
                size = chosenBefore[step];
                descend(step, pick, mostRegret);
                return true;
            }
        }
        steps += top - bottom;
        return false;
    }

    private void descend(int from, int pick, long mostRegret) {
        long regret = regretBefore[from];
        for (int step = from; step >= bottom; step--) {
            int node = layout.node(step);
            picks[step] = step == from
                    ? pick
                    : origins[step].next(states[node], origins[step].start(states[node]), mostRegret - regret);
            regretBefore[step] = regret;
            regret += origins[step].regret(picks[step]);
            chosenBefore[step] = size;
            int first = origins[step].first(picks[step]);
            int second = origins[step].second(picks[step]);
            if (tree.isLeaf(node)) {
                if (first == 1) {
                    options[size++] = 2 * node;
                }
                if (second == 1) {
                    options[size++] = 2 * node + 1;
                }
            } else {
                states[layout.first(node)] = first;
                states[layout.second(node)] = second;
            }
        }
        steps += 3L * (from - bottom + 1);
    }
}
