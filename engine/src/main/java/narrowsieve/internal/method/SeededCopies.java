package narrowsieve.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import narrowsieve.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** A heuristic that runs a copy with a seed of its own on each hand. They share the best solution between turns. */
public final class SeededCopies implements Subsolver {
    private final BiFunction<Turn, SplittableRandom, Subsolver> maker;
    private final SplittableRandom seeds;
    private final List<Subsolver> copies = new ArrayList<>();

    /** The first copy's seed is that of the purpose. */
    public SeededCopies(BiFunction<Turn, SplittableRandom, Subsolver> maker, String purpose, Turn turn, Run run) {
        this.maker = maker;
        seeds = run.random(purpose + " copies");
        copies.add(maker.apply(turn, run.random(purpose)));
    }

    @Override
    public void advance(Turn turn) {
        turn.couldUse(Integer.MAX_VALUE);
        int count = turn.hands().count();
        if (count == 1) {
            copies.get(0).advance(turn);
            return;
        }
        while (copies.size() < count) {
            copies.add(maker.apply(turn, seeds.split()));
        }
        @Nullable Turn[] turns = new Turn[count];
        try {
            turn.hands().run(count, turn.budget().remaining(), (copy, budget) -> {
                Turn own = turn.forWorker(budget, copies.size());
                turns[copy] = own;
                own.give(copies.get(copy));
            });
        } finally {
            Stream.of(turns)
                    .filter(Objects::nonNull)
                    .forEach(own -> own.findings().forEach(turn::report));
        }
        turn.holds(Stream.of(turns)
                .filter(Objects::nonNull)
                .mapToLong(Turn::tableBytes)
                .sum());
        if (Stream.of(turns).filter(Objects::nonNull).anyMatch(Turn::hasRetired)) {
            turn.retire();
        }
    }
}
