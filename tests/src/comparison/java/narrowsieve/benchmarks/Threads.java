package narrowsieve.benchmarks;

import static narrowsieve.benchmarks.Case.always;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a second thread gains in time, and what more would gain by the longest chain of steps. */
final class Threads {
    private static final List<Case> CASES = List.of(
            always("latin 24", "match -p 24 --method sieve --error 1e-16"),
            always("hard/delorme/pb_200rnd0100.dat", "pack --heaviest --method cuts"),
            always("hard/orlib/sppaa01.txt", "pack --exact-cover --lightest"),
            always("grid 15", "path --from 1 --to 225 --count"),
            always("maze 50 26 1", "path --longest --method width"),
            always("examples/knight.txt", "cycle -k 14 --count"),
            always("hard/ppi/yeast-interactions.graph", "path -k 6 --count"),
            always("queens 15", "pack --exact-cover --count"));

    private static final Program COUNTING = Program.CURRENT.with(Map.of("JAVA_OPTS", "-Dnarrowsieve.steps=true"));

    private Threads() {}

    static void print(Settings settings) {
        Table.start(
                "Many cores",
                "Instance",
                "Question",
                "1 thread, s",
                "2 threads, s",
                "Gain",
                "Chain at 1, millions",
                "At 4",
                "At 16",
                "At 64");
        for (Case row : settings.select(CASES)) {
            Path file = settings.file(row);
            double[][] times = new double[2][settings.choose(3, 1)];
            long alone = 0;
            for (int round = 0; round < times[0].length; round++) {
                Timing timing = ask(file, row, 1, round + 1);
                alone = round == 0 ? chain(timing) : alone;
                times[0][round] = timing.seconds();
                times[1][round] = ask(file, row, 2, round + 1).seconds();
            }
            double one = Table.median(times[0]);
            double two = Table.median(times[1]);
            List<Object> cells =
                    new ArrayList<>(List.of(row.name(), row.quotedQuestion(), one, two, one / two, alone / 1e6));
            for (int threads : new int[] {4, 16, 64}) {
                // A sieve reckons its steps from the cores that the machine really has.
                cells.add(row.question().contains("sieve") ? "" : shortening(alone, chain(ask(file, row, threads, 1))));
            }
            Table.row(cells.toArray());
        }
    }

    private static String shortening(long alone, long chain) {
        return Table.number(chain / 1e6) + " (" + Table.number((double) alone / chain) + ")";
    }

    private static Timing ask(Path file, Case row, int threads, int seed) {
        Timing timing = COUNTING.askWithNotes(file, row.question() + " --threads " + threads + " --seed " + seed);
        return timing.answered() ? timing : timing.requireExit(Timing.YES);
    }

    private static long chain(Timing timing) {
        return Long.parseLong(timing.find("the longest chain has (\\d+)")
                .orElseThrow(() -> new IllegalStateException("no chain in " + timing.out())));
    }
}
