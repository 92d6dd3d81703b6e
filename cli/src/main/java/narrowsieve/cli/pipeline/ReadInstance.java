package narrowsieve.cli.pipeline;

import java.util.function.Function;
import narrowsieve.Options;
import narrowsieve.cli.output.Place;
import org.jspecify.annotations.Nullable;

/**
 * An instance that has been read. Building its problem can take a while, so that is left to the thread that solves it.
 *
 * @param drawing the graph, kept only if it is to be drawn
 * @param vertices a graph's order, which a tally needs even if the problem cannot be built
 * @param line the text of a stream's graph, for {@code --keep}
 */
public record ReadInstance(
        Place place,
        Function<Options, Instance<?>> builder,
        GraphFeed.@Nullable NamedGraph drawing,
        int vertices,
        String line)
        implements Task {
    public static ReadInstance of(String file, Instance<?> instance) {
        return new ReadInstance(new Place(file, 0), options -> instance, null, 0, "");
    }
}
