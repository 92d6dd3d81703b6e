package narrowsieve.internal.path.search;

import static narrowsieve.internal.path.PathTask.FREE;

import java.util.Arrays;
import java.util.stream.IntStream;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.method.Scores;
import narrowsieve.internal.run.Budget;
import narrowsieve.internal.run.Purpose;

/**
 * The complete search for paths of an exact size that is small beside the graph's. It goes depth first, and prunes by
 * {@link WalkBounds} alone, so a vertex costs little more than a look at its best arcs. In a tree or an acyclic graph
 * those bounds are exact.
 *
 * <p>It wins on short paths with weights, and on their counts.
 */
final class WalkSearch extends CompleteSearch {
    private static final int STEPS_AT_A_TIME = 400;

    /** Short dives from the best starts come first, since everything after them prunes by what they find. */
    private static final int DIVES = 128;

    private static final int DIVE_VERTICES_PER_LEVEL = 16;

    private final Adjacency graph;
    private final int k;
    private final WalkBounds bounds;

    /** What a cycle's copied root lacks, to make its two directions score alike from their middles. */
    private final long frontExcess;

    private final boolean[] used;
    private final int[] path;

    /** By the path's size: its score, and where its untried choices start. */
    private final long[] scores;

    private final int[] choiceStarts;

    /** Each size's untried places in the ranking, the best on top, and their bounds. */
    private final int[] choices;

    private final long[] choiceBounds;

    /** By place in the ranking. */
    private final int[] heads;

    private final long[] gains;
    private final long[] regrets;
    private int[] starts = {};
    private long[] startBounds = {};
    private boolean ready;
    private int nextStart;
    private boolean diving;
    private long diveLeft;
    private int choiceCount;
    private int size;

    /** For a size of at least 2. */
    WalkSearch(Goal goal) {
        this(
                goal,
                new WalkBounds(goal),
                new int[goal.graph.arcCount()],
                new long[goal.graph.arcCount()],
                new long[goal.graph.arcCount()]);
    }

    /** The arguments after the goal do not change once the search is ready, and so helpers share them. */
    private WalkSearch(Goal goal, WalkBounds bounds, int[] heads, long[] gains, long[] regrets) {
        super(goal);
        graph = goal.graph;
        k = goal.most;
        this.bounds = bounds;
        frontExcess = goal.to == FREE ? 0 : goal.task.vertexGain(goal.from) - goal.task.vertexGain(goal.to);
        used = new boolean[graph.vertexCount()];
        path = new int[k];
        scores = new long[k + 1];
        choiceStarts = new int[k + 1];
        choices = new int[(int) Math.min(graph.arcCount(), (long) k * graph.maxDegree())];
        choiceBounds = new long[choices.length];
        this.heads = heads;
        this.gains = gains;
        this.regrets = regrets;
        diving = goal.purpose == Purpose.BEST && goal.from == FREE;
    }

    @Override
    public boolean finished() {
        return ready && size == 0 && !diving && !hasStart();
    }

    private boolean hasStart() {
        return nextStart < starts.length && startBounds[starts[nextStart]] >= wanted();
    }

    private long wanted() {
        return Math.max(goal.wanted(), -WalkBounds.SCORE_LIMIT);
    }

    @Override
    protected long bound() {
        if (!ready) {
            return Scores.UNBOUNDED;
        }
        int open = diving ? 0 : size > 0 ? nextStart - 1 : nextStart;
        return Math.max(Scores.NONE, startBounds[starts[open]]);
    }

    @Override
    public long step() {
        if (!ready) {
            return bounds.isComplete() ? rank() : bounds.extend();
        }
        long steps = 0;
        while (steps < STEPS_AT_A_TIME && !finished()) {
            if (size == 0) {
                steps += start();
            } else if (choiceCount == choiceStarts[size] || (diving && diveLeft <= 0)) {
                choiceCount = choiceStarts[size];
                used[path[--size]] = false;
            } else if (choiceBounds[--choiceCount] >= goal.wanted()) {
                int place = choices[choiceCount];
                steps += advance(heads[place], scores[size] + gains[place]);
            }
            steps++;
        }
        return steps;
    }

    @Override
    public int spareDepth() {
        if (!ready || diving || size == 0) {
            return NO_SPARE;
        }
        for (int level = 0; level < size; level++) {
            if (level == 0
                    ? hasStart()
                    : IntStream.range(choiceStarts[level], choiceStarts[level + 1])
                            .anyMatch(this::isOpen)) {
                return level;
            }
        }
        return NO_SPARE;
    }

    private boolean isOpen(int choice) {
        return choiceBounds[choice] >= goal.wanted();
    }

    @Override
    CompleteSearch helper(Goal own) {
        return new WalkSearch(own, bounds, heads, gains, regrets);
    }

    @Override
    public void giveTo(CompleteSearch worker, Budget budget) {
        WalkSearch idle = (WalkSearch) worker;
        int level = spareDepth();
        while (idle.size > 0) {
            idle.used[idle.path[--idle.size]] = false;
        }
        idle.ready = true;
        idle.diving = false;
        idle.startBounds = startBounds;
        idle.choiceCount = 0;
        if (level == 0) {
            int[] all = starts;
            idle.starts = IntStream.iterate(nextStart, i -> i < all.length, i -> i + 2)
                    .map(i -> all[i])
                    .toArray();
            starts = IntStream.iterate(nextStart - 1, i -> i < all.length, i -> i + 2)
                    .map(i -> all[i])
                    .toArray();
            idle.nextStart = 0;
            nextStart = 1;
            budget.charge(all.length);
            return;
        }
        idle.starts = new int[] {path[0]};
        idle.nextStart = 1;
        for (; idle.size < level; idle.size++) {
            idle.path[idle.size] = path[idle.size];
            idle.used[path[idle.size]] = true;
        }
        System.arraycopy(scores, 0, idle.scores, 0, level + 1);
        Arrays.fill(idle.choiceStarts, 0, level + 1, 0);
        for (int choice : everyOther(choiceStarts[level], choiceStarts[level + 1], this::isOpen)) {
            idle.choices[idle.choiceCount] = choices[choice];
            idle.choiceBounds[idle.choiceCount++] = choiceBounds[choice];
            choiceBounds[choice] = Long.MIN_VALUE;
        }
    }

    private long rank() {
        int[] arcs = goal.weighted ? RankedArcs.by(graph, bounds.regrets) : null;
        for (int place = 0; place < heads.length; place++) {
            int arc = arcs == null ? place : arcs[place];
            heads[place] = graph.head(arc);
            gains[place] = bounds.gains[arc];
            regrets[place] = bounds.regrets[arc];
        }
        startBounds = new long[graph.vertexCount()];
        Arrays.setAll(startBounds, v -> goal.task.vertexGain(v) + bounds.whole.from(k - 1, v));
        starts = goal.from == FREE ? RankedArcs.falling(startBounds) : new int[] {goal.from};
        ready = true;
        return (goal.weighted ? 10L : 2L) * heads.length + startBounds.length;
    }

    private long start() {
        if (diving && (nextStart == DIVES || !hasStart())) {
            diving = false;
            nextStart = 0;
            return 1;
        }
        diveLeft = (long) DIVE_VERTICES_PER_LEVEL * k;
        int v = starts[nextStart++];
        return advance(v, goal.task.vertexGain(v));
    }

    private long advance(int v, long score) {
        path[size++] = v;
        scores[size] = score;
        choiceStarts[size] = choiceCount;
        used[v] = true;
        diveLeft--;
        long wanted = wanted();
        if (bounds.front != null && size <= bounds.middle && frontBound(bounds.front) < wanted + frontExcess) {
            return 3;
        }
        int left = k - size;
        if (left == 1 && goal.to != FREE) {
            return finish(goal.to, score + bounds.whole.from(1, v));
        }
        if (left <= 2 && goal.purpose == Purpose.COUNT && !goal.weighted && goal.to == FREE) {
            return countEndings(v, left);
        }
        WalkTable table = bounds.whole;
        long leastRegret = wanted - score - table.from(left, v);
        int first = graph.start(v);
        int place = first;
        long steps = 3;
        for (int end = graph.end(v); place < end && regrets[place] >= leastRegret; place++) {
            int w = heads[place];
            long bound = used[w] ? WalkTable.NONE : gains[place] + table.after(left - 1, w, v);
            if (bound >= wanted - score) {
                steps += left == 1 ? finish(w, score + bound) : push(place, score + bound);
            }
        }
        return steps + place - first;
    }

    /** Counts the ways to add one or two more vertices, without taking them. */
    private long countEndings(int v, int left) {
        long endings = left == 1 ? unusedNeighbors(v) : 0;
        long steps = 3L + graph.degree(v);
        for (int place = graph.start(v); left == 2 && place < graph.end(v); place++) {
            if (!used[heads[place]]) {
                endings += unusedNeighbors(heads[place]);
                steps += Math.min(graph.degree(heads[place]), 8 * size);
            }
        }
        goal.addHalves(goal.isMirrored() ? endings : 2 * endings);
        return steps;
    }

    private int unusedNeighbors(int v) {
        int count = graph.degree(v);
        if (count > 8 * size) {
            for (int i = 0; i < size; i++) {
                count -= graph.hasArc(v, path[i]) ? 1 : 0;
            }
            return count;
        }
        for (int place = graph.start(v), end = graph.end(v); place < end; place++) {
            count -= used[heads[place]] ? 1 : 0;
        }
        return count;
    }

    private long frontBound(WalkTable front) {
        int previous = size == 1 ? FREE : path[size - 2];
        return size == bounds.middle
                ? front()
                : 2 * scores[size] + front.after(bounds.middle - size, path[size - 1], previous);
    }

    private long front() {
        return scores[k + 1 - bounds.middle] + scores[bounds.middle] - goal.task.vertexGain(path[bounds.middle - 1]);
    }

    /** Keeps the best choice on top. The order of the others matters too little to pay for. */
    private int push(int place, long bound) {
        int top = choiceCount++;
        if (top > choiceStarts[size] && choiceBounds[top - 1] >= bound) {
            choices[top] = choices[top - 1];
            choiceBounds[top] = choiceBounds[top - 1];
            top--;
        }
        choices[top] = place;
        choiceBounds[top] = bound;
        return 1;
    }

    private int finish(int last, long score) {
        if (score < goal.wanted()) {
            return 1;
        }
        path[k - 1] = last;
        scores[k] = score;
        long lead = bounds.front == null ? 0 : front() - score - frontExcess;
        if (lead == 0 || goal.purpose == Purpose.BEST) {
            goal.offer(path, k, score);
        } else if (lead > 0) {
            goal.offerOnce(path, k, score);
        }
        return 1;
    }
}
