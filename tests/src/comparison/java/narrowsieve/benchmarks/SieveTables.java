package narrowsieve.benchmarks;

import static narrowsieve.benchmarks.Instances.generated;
import static narrowsieve.benchmarks.Programs.baseline;
import static narrowsieve.benchmarks.Programs.narrowsieve;
import static narrowsieve.benchmarks.Programs.scaled;
import static narrowsieve.benchmarks.Timing.NO;
import static narrowsieve.benchmarks.Timing.YES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Whole-process times of the sieves. Every answer is checked against what the generator promises. */
final class SieveTables {
    private static final String YARDSTICK = "blobs 3 4 1000 1";
    private static final String HEADLINE = "blobs 3 5 1000 1";
    private static final String HEADLINE_QUESTION = "path -k 24 --method sieve";
    private static final int ROUNDS = 3;

    /** {@code k} is 0 unless the baseline can answer the question too. */
    private record Case(String family, String question, int k) {}

    private SieveTables() {}

    /** The rounds take turns, so that a slow spell of the machine falls on both sides. */
    static void againstTheBaseline() {
        List<Case> cases = List.of(
                new Case(YARDSTICK, "path -k 20 --method plain", 20),
                new Case(HEADLINE, HEADLINE_QUESTION, 24),
                new Case("blobs 3 6 1000 1", "path -k 28 --method sieve", 28),
                new Case("latin 24", "match -p 24 --method sieve", 0),
                new Case("triples 10 200 3000 1", "pack -p 10 --method sieve", 0),
                new Case("flower 5", "color --colors 3 --method sieve", 0),
                new Case("flower 7", "color --colors 3 --method sieve", 0));
        double[] yardstick = new double[ROUNDS];
        double[][] times = new double[cases.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            yardstick[round] =
                    baseline(generated(YARDSTICK), 20).requireExit(NO).seconds();
            for (int i = 0; i < cases.size(); i++) {
                times[i][round] = no(cases.get(i).family(), cases.get(i).question(), Map.of());
            }
        }
        double b = median(yardstick);
        Table.start(
                "Against the baseline, B = " + Table.number(b) + " s",
                "Instance",
                "Question",
                "Seconds",
                "In B",
                "Planned",
                "Baseline, s",
                "Speed-up");
        for (int i = 0; i < cases.size(); i++) {
            Case row = cases.get(i);
            Path file = generated(row.family());
            double seconds = median(times[i]);
            double planned =
                    Programs.plan(file, row.question()).get("estimatedSeconds").getAsDouble();
            double rival = row.k() == 0 ? 0 : row.k() == 20 ? b : scaled(baseline(file, 20), 20, row.k());
            Table.row(
                    row.family(),
                    row.question(),
                    seconds,
                    seconds / b,
                    planned,
                    rival == 0 ? "" : rival,
                    rival == 0 ? "" : rival / seconds);
        }
    }

    /** OTHER_JAVA_HOME names a second JDK. */
    static void platforms() {
        String otherJdk = System.getenv("OTHER_JAVA_HOME");
        Table.start("Platforms", "Instance", "Default, s", "One thread, s", "Ratio", "Other JDK, s", "Ratio");
        for (Case row : List.of(
                new Case(HEADLINE, HEADLINE_QUESTION, 0),
                new Case("blobs 3 6 1000 1", "path -k 28 --method sieve", 0),
                new Case("latin 24", "match -p 24 --method sieve", 0))) {
            double[][] times = new double[3][ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                times[0][round] = no(row.family(), row.question(), Map.of());
                times[1][round] = no(row.family(), row.question() + " --threads 1", Map.of());
                times[2][round] =
                        otherJdk == null ? Double.NaN : no(row.family(), row.question(), Map.of("JAVA_HOME", otherJdk));
            }
            double usual = median(times[0]);
            double single = median(times[1]);
            double other = median(times[2]);
            Table.row(row.family(), usual, single, single / usual, other, other / usual);
        }
        double ours = no(HEADLINE, HEADLINE_QUESTION, Map.of("JAVA_OPTS", "-XX:UseAVX=2"));
        double rival = scaled(baseline("-mavx2 -mpclmul", generated(HEADLINE), 19, Map.of()), 19, 24);
        Table.start("AVX2", "Instance", "Seconds", "Baseline, s", "Speed-up");
        Table.row(HEADLINE, ours, rival, rival / ours);
    }

    static void scale() {
        Table.start("Scale", "Vertices", "k", "Decision, s", "With witness, s", "Baseline, s");
        for (int n : new int[] {100_000, 300_000, 1_000_000}) {
            Path file = generated("regular " + n + " 10 1");
            Timing rival = baseline(file, 10).requireExit(YES);
            for (int k : new int[] {10, 14}) {
                String question = "path -k " + k + " --method sieve --max-memory 2g";
                Table.row(
                        n,
                        k,
                        k == 10 ? yes(file, question + " --no-witness") : "",
                        yes(file, question),
                        scaled(rival, 10, k));
            }
        }
    }

    /** A yes may come in any trial, so each figure is the mean over the same two seeds. */
    static void witnesses() {
        Table.start("Witnesses", "Instance", "Question", "Decision, s", "With witness, s", "Ratio");
        for (Case row : List.of(
                new Case("blobs 3 5 1000 1", "path -k 23 --method plain", 0),
                new Case("blobs 3 6 1000 1", "path -k 27 --method sieve", 0),
                new Case("latin 25", "match -p 25 --method sieve", 0),
                new Case("triples 13 200 3000 1", "pack -p 12 --method sieve", 0),
                new Case("flower 6", "color --colors 3 --method sieve", 0))) {
            double decision = 0;
            double witness = 0;
            for (int seed = 1; seed <= 2; seed++) {
                decision += yes(generated(row.family()), row.question() + " --seed " + seed + " --no-witness") / 2;
                witness += yes(generated(row.family()), row.question() + " --seed " + seed) / 2;
            }
            Table.row(row.family(), row.question(), decision, witness, witness / decision);
        }
    }

    /** A forced method is ended once it is plainly not the best. */
    static void planner() {
        Path file = generated("blobs 2 3 1000 1");
        Table.start("Planner", "k", "Chosen, s", "Plain, s", "Covering, s", "Random, s", "Chosen / best");
        for (int k = 12; k <= 26; k += 2) {
            double chosen = narrowsieve(file, "path -k " + k + " --method sieve")
                    .requireExit(NO)
                    .seconds();
            List<Object> cells = new ArrayList<>(List.of(k, chosen));
            double best = Double.POSITIVE_INFINITY;
            for (String forced : List.of("plain", "narrow --partitions covering", "narrow --partitions random")) {
                Timing timing = narrowsieve(file, "path -k " + k + " --method " + forced, Map.of(), 1.5 * chosen + 1);
                cells.add((timing.answered() ? "" : "over ") + Table.number(timing.seconds()));
                best = Math.min(best, timing.seconds());
            }
            cells.add(chosen / best);
            Table.row(cells.toArray());
        }
    }

    private static double no(String family, String question, Map<String, String> environment) {
        return narrowsieve(generated(family), question, environment, Timing.NO_LIMIT)
                .requireExit(NO)
                .seconds();
    }

    private static double yes(Path file, String question) {
        return narrowsieve(file, question).requireExit(YES).seconds();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
