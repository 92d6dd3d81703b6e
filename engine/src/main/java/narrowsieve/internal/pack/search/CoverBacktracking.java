package narrowsieve.internal.pack.search;

import java.util.Arrays;
import java.util.BitSet;
import narrowsieve.internal.pack.Sets;

/** Knuth's search for an exact cover: it branches on an uncovered primary element with the fewest sets left. */
final class CoverBacktracking {
    /** With more uncovered elements than this, reading them all at each node would take quadratic time. */
    private static final int MOST_TO_READ = 2048;

    private final Sets sets;
    private final DancingLinks links;

    /** The uncovered primary elements, and after them the covered ones, the latest first. */
    private final int[] elements;

    /** Where each primary element is. A secondary one is beyond them all. */
    private final int[] positions;

    private int uncovered;
    private final int[] chosen;
    private final int[] liveMarks;
    private final int[] uncoveredMarks;
    private int depth;

    /** How many sets were live before the last change. */
    private int formerLiveCount;

    private long steps;

    CoverBacktracking(Sets sets, BitSet primary) {
        this.sets = sets;
        links = new DancingLinks(sets);
        elements = primary.stream().toArray();
        uncovered = elements.length;
        positions = new int[sets.elementCount()];
        Arrays.fill(positions, uncovered);
        for (int i = 0; i < uncovered; i++) {
            positions[elements[i]] = i;
        }
        chosen = new int[uncovered];
        liveMarks = new int[uncovered];
        uncoveredMarks = new int[uncovered];
    }

    boolean found() {
        return uncovered == 0;
    }

    boolean exhausted() {
        return depth < 0;
    }

    int[] cover() {
        return Arrays.copyOf(chosen, depth);
    }

    /** Takes a set, or discards the last one taken. Returns the steps taken. */
    long step() {
        steps = 10;
        int element = scarcest();
        if (links.count(element) > 0) {
            choose(links.setOf(links.next(element)));
        } else if (--depth >= 0) {
            uncovered = uncoveredMarks[depth];
            links.restore(liveMarks[depth]);
            formerLiveCount = links.liveCount();
            links.remove(chosen[depth]);
        }
        return steps + links.takeWork();
    }

    private void choose(int set) {
        formerLiveCount = links.liveCount();
        liveMarks[depth] = formerLiveCount;
        uncoveredMarks[depth] = uncovered;
        chosen[depth++] = set;
        links.choose(set);
        for (int element : sets.get(set)) {
            if (positions[element] < uncovered) {
                int last = elements[--uncovered];
                elements[positions[element]] = last;
                positions[last] = positions[element];
                elements[uncovered] = element;
                positions[element] = uncovered;
            }
        }
    }

    private int scarcest() {
        int best = elements[0];
        if (uncovered > MOST_TO_READ && formerLiveCount > 0) {
            for (int i = links.liveCount(); i < formerLiveCount; i++) {
                for (int element : sets.get(links.set(i))) {
                    best = positions[element] < uncovered && links.count(element) <= links.count(best) ? element : best;
                    steps++;
                }
            }
            // A forced choice nearby is as good as any other.
            if (links.count(best) <= 1) {
                return best;
            }
        }
        int end = formerLiveCount == 0 ? uncovered : Math.min(uncovered, MOST_TO_READ);
        int fewest = links.count(best);
        for (int i = 0; i < end && fewest > 0; i++) {
            if (links.count(elements[i]) < fewest) {
                best = elements[i];
                fewest = links.count(best);
            }
        }
        steps += end / 2;
        return best;
    }
}
