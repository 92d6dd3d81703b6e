package narrowsieve.internal.patterns;

import static narrowsieve.internal.patterns.Pattern.NONE;

import java.util.function.IntPredicate;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.run.Budget;

/** Steps through the one-to-one maps of a pattern into a graph that keep its arcs and respect its floors. */
final class Embeddings {
    private final Pattern pattern;
    private final Adjacency outward;
    private final Adjacency inward;
    private final int[] images;
    private final boolean[] used;

    /** Each vertex's candidates: a range of arcs at its anchor's image, or of all vertices if it has no anchor. */
    private final int[] cursors;

    private final int[] ends;
    private final boolean[] leavesAnchor;

    /** The vertices below this are placed for good. */
    private int fixed;

    private int depth;

    private IntPredicate admits = v -> true;

    Embeddings(Pattern pattern, Adjacency graph) {
        this(pattern, graph, graph.reversed());
        open(0);
    }

    private Embeddings(Pattern pattern, Adjacency outward, Adjacency inward) {
        this.pattern = pattern;
        this.outward = outward;
        this.inward = inward;
        images = new int[pattern.size()];
        used = new boolean[outward.vertexCount()];
        cursors = new int[images.length];
        ends = new int[images.length];
        leavesAnchor = new boolean[images.length];
        for (int v = 0; v < images.length; v++) {
            leavesAnchor[v] = pattern.anchor(v) != NONE && pattern.leavesAnchor(v);
        }
    }

    /** Whether a symmetry fixes the vertices below i and takes i to j. Says no once {@code end} steps are spent. */
    static boolean hasSymmetry(Pattern pattern, int i, int j, Budget polling, long end) {
        if (polling.spent() >= end
                || pattern.outward().degree(i) != pattern.outward().degree(j)) {
            return false;
        }
        polling.spend(10L * pattern.size());
        Embeddings search = new Embeddings(pattern, pattern.outward(), pattern.inward());
        for (int v = 0; v <= i; v++) {
            int image = v < i ? v : j;
            if (v == i && !search.fits(v, image, NONE)) {
                return false;
            }
            search.images[v] = image;
            search.used[image] = true;
        }
        search.fixed = i + 1;
        search.open(i + 1);
        return search.next(polling, end);
    }

    /** Gives up a map as soon as the test fails for the pattern's vertex that was placed last. */
    void pruneBy(IntPredicate test) {
        admits = test;
    }

    int image(int v) {
        return images[v];
    }

    /** Moves to the next map, and says whether there is one. */
    boolean next(Budget polling) {
        return next(polling, Long.MAX_VALUE);
    }

    private boolean next(Budget polling, long end) {
        while (depth >= fixed && polling.spent() < end) {
            polling.spend(4);
            if (cursors[depth] >= ends[depth]) {
                if (--depth >= fixed) {
                    used[images[depth]] = false;
                }
                continue;
            }
            int cursor = cursors[depth]++;
            int anchor = pattern.anchor(depth);
            int image = anchor == NONE ? cursor : arcsOfAnchor(depth).head(cursor);
            if (!used[image] && fits(depth, image, anchor)) {
                images[depth] = image;
                if (!admits.test(depth)) {
                    continue;
                }
                if (depth == images.length - 1) {
                    return true;
                }
                used[image] = true;
                open(depth + 1);
            }
        }
        return false;
    }

    private Adjacency arcsOfAnchor(int v) {
        return leavesAnchor[v] ? outward : inward;
    }

    private void open(int v) {
        depth = v;
        int lowest = pattern.floor(v) == NONE ? 0 : images[pattern.floor(v)] + 1;
        if (pattern.anchor(v) == NONE) {
            cursors[v] = lowest;
            ends[v] = used.length - pattern.followers(v);
        } else {
            int hub = images[pattern.anchor(v)];
            int arc = arcsOfAnchor(v).arc(hub, lowest);
            cursors[v] = arc >= 0 ? arc : -arc - 1;
            ends[v] = arcsOfAnchor(v).end(hub) - pattern.followers(v);
        }
    }

    private boolean fits(int v, int image, int anchor) {
        if (!outward.directed()) {
            return keepsArcs(pattern.outward(), outward, v, image, anchor);
        }
        return keepsArcs(pattern.outward(), outward, v, image, NONE)
                && keepsArcs(pattern.inward(), inward, v, image, NONE);
    }

    /** Checks the arcs from v to earlier vertices, apart from one that is known to be there. */
    private boolean keepsArcs(Adjacency wanted, Adjacency present, int v, int image, int known) {
        boolean kept = present.degree(image) >= wanted.degree(v);
        for (int arc = wanted.start(v); kept && arc < wanted.end(v) && wanted.head(arc) < v; arc++) {
            kept = wanted.head(arc) == known || present.hasArc(image, images[wanted.head(arc)]);
        }
        return kept;
    }
}
