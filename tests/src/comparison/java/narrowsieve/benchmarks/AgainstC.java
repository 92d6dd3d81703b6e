package narrowsieve.benchmarks;

import static narrowsieve.benchmarks.Case.always;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import narrowsieve.internal.graph.Adjacency;

/** The path sieves' time for a "no", beside that of kpath_clmul.c. */
final class AgainstC {
    private static final String YEAST = "hard/ppi/yeast-interactions.graph";
    private static final List<Case> CASES = List.of(
            always("blobs 3 4 1000 1", "path -k 20 --method plain"),
            always("blobs 3 5 1000 1", "path -k 24 --method sieve"),
            always("blobs 3 6 1000 1", "path -k 28 --method sieve"),
            always("blobs 3 5 1000 1", "path -k 24 --method narrow --partitions random"),
            always(YEAST, "path -k 20 --method plain"),
            always(YEAST, "path -k 20 --method sieve"));

    private AgainstC() {}

    static void print(Settings settings) {
        Path baseline = compile();
        int rounds = settings.choose(3, 1);

        Table.start("Against C", "Instance", "Question", "Answer", "Seconds", "Planned \"no\", s", "C, s", "Speed-up");
        Map<Path, Double> measured = new HashMap<>();
        for (Case row : settings.select(CASES)) {
            Path file = settings.file(row);
            double[] times = new double[rounds];
            // The generator's graphs have no such path, and the network has many.
            boolean no = row.isGenerated();
            for (int round = 0; round < rounds; round++) {
                times[round] = Program.CURRENT
                        .ask(file, row.question() + " --no-witness")
                        .requireExit(no ? Timing.NO : Timing.YES)
                        .seconds();
            }
            double seconds = Table.median(times);
            double planned = Program.CURRENT
                    .plan(file, row.question())
                    .get("estimatedSeconds")
                    .getAsDouble();
            int k = Integer.parseInt(row.question().split(" ", -1)[2]);
            int measuredK = k <= settings.choose(24, 0) ? k : settings.choose(20, 18);
            // Its time is proportional to (k - 1) 2^k, whatever the answer.
            double rival = Math.scalb(
                    measured.computeIfAbsent(file, key -> time(baseline, key, measuredK)) * (k - 1) / (measuredK - 1),
                    k - measuredK);
            Table.row(
                    row.name(),
                    row.quotedQuestion(),
                    no ? "no" : "yes",
                    seconds,
                    planned,
                    Table.number(rival) + (measuredK == k ? "" : ", scaled from k = " + measuredK),
                    no ? rival / seconds : Table.number(rival / planned) + ", as planned");
        }
    }

    private static Path compile() {
        Path program = Instances.WORK.resolve("kpath_clmul");
        Instances.write(program, "");
        String source = "tests/benchmarks/kpath_clmul.c";
        Timing.of(List.of("gcc", "-O3", "-fopenmp", "-march=native", source, "-o", program.toString()))
                .requireExit(0);
        return program;
    }

    /** The program reads DIMACS only. */
    private static double time(Path baseline, Path file, int k) {
        Adjacency graph = Instances.graph(file).undirected();
        int[] ends = graph.edgeEnds();
        StringBuilder text = new StringBuilder("p edge " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
        for (int i = 0; i < ends.length; i += 2) {
            text.append("e " + (ends[i] + 1) + " " + (ends[i + 1] + 1) + "\n");
        }
        Path dimacs = Instances.WORK.resolve("baseline.col");
        Instances.write(dimacs, text.toString());
        Timing timing = Timing.of(List.of(baseline.toString(), dimacs.toString(), Integer.toString(k)));
        return (timing.answered() ? timing : timing.requireExit(Timing.NO)).seconds();
    }
}
