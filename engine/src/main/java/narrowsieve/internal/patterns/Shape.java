package narrowsieve.internal.patterns;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** A pattern, or a range of them, for one graph. A copy lists the vertices that play the pattern's. */
public interface Shape {
    /** Whether both the pattern and the graph have directions. */
    boolean isDirected();

    /** The edges of a copy on so many vertices, as pairs of places in it. They must not be changed. */
    int[] edges(int size);

    /** A copy's edges, as pairs of vertices. */
    default int[] edgesOf(int[] copy) {
        return IntStream.of(edges(copy.length)).map(place -> copy[place]).toArray();
    }

    /**
     * Hands over each copy that gains at least the floor, perhaps several times, in an array that must not be kept. Returns
     * false as soon as the receiver does.
     */
    boolean list(Host host, long floor, Predicate<int[]> receiver, Run run);

    /** A copy of the greatest gain, if there is any. */
    int @Nullable [] best(Host host, Run run);
}
