package narrowsieve.benchmarks;

import static narrowsieve.benchmarks.Instances.generated;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Puts the same questions to narrowsieve, CP-SAT and CaDiCaL, and checks that the answers agree. */
final class Peers {
    private static final double LIMIT_SECONDS = 20;

    private Peers() {}

    /** REAL_GRAPHS names a folder with the public files that docs/performance.md lists. */
    static void print() {
        Table.start(
                "Other solvers, in seconds",
                "Instance",
                "Question",
                "Answer",
                "Default",
                "Sieve alone",
                "CP-SAT",
                "CaDiCaL");
        compare(generated("blobs 3 4 1000 1"), "path", 20);
        compare(generated("blobs 3 5 1000 1"), "path", 24);
        compare(generated("hubs 15 300 1"), "path", 32);
        compare(generated("latin 14"), "match", 14);
        compare(generated("latin 20"), "match", 20);
        compare(generated("latin 24"), "match", 24);
        compare(generated("triples 10 200 3000 1"), "pack", 10);
        compare(generated("flower 7"), "color", 3);
        compare(Path.of("examples/knight.txt"), "path", 64);
        String folder = System.getenv("REAL_GRAPHS");
        if (folder != null) {
            compare(Path.of(folder, "hcp/alb1000.hcp"), "path", 20);
            compare(Path.of(folder, "hcp/alb1000.hcp"), "path", 1000);
            compare(Path.of(folder, "dimacs/anna.col"), "path", 20);
            compare(Path.of(folder, "dimacs/anna.col"), "path", 105);
            compare(Path.of(folder, "pace/MeredithGraph.gr"), "color", 4);
            compare(Path.of(folder, "dimacs/games120.col"), "color", 13);
        }
    }

    private static void compare(Path file, String command, int size) {
        String question =
                command + Map.of("path", " -k ", "color", " --colors ").getOrDefault(command, " -p ") + size;
        List<Timing> timings = List.of(
                Programs.narrowsieve(file, question, Map.of(), LIMIT_SECONDS),
                Programs.narrowsieve(file, question + " --method sieve", Map.of(), LIMIT_SECONDS),
                cpSat(file, command, size),
                cadical(file, command, size));
        List<Integer> answers = timings.stream()
                .filter(Timing::answered)
                .map(Timing::exitCode)
                .distinct()
                .toList();
        if (answers.size() > 1) {
            throw new IllegalStateException("the solvers disagree on " + file + ", " + question);
        }
        List<Object> cells = new ArrayList<>(List.of(file.getFileName(), question));
        cells.add(answers.isEmpty() ? "?" : answers.get(0) == Timing.YES ? "yes" : "no");
        timings.forEach(timing -> cells.add(describe(timing)));
        Table.row(cells.toArray());
    }

    private static Object describe(Timing timing) {
        return switch (timing.exitCode()) {
            case Timing.YES, Timing.NO -> timing.seconds();
            case -1 -> "over " + (int) LIMIT_SECONDS;
            case 3 -> "out of reach";
            default -> throw new IllegalStateException("a solver failed with exit code " + timing.exitCode());
        };
    }

    private static Timing cpSat(Path file, String command, int size) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Timing.of(
                List.of(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        CpSat.class.getName(),
                        command,
                        file.toString(),
                        Integer.toString(size)),
                Map.of(),
                LIMIT_SECONDS);
    }

    /** Writing the formula is not timed. */
    private static Timing cadical(Path file, String command, int size) {
        Path formula = Instances.WORK.resolve("formula.cnf");
        Instances.write(formula, Cnf.of(command, file, size));
        return Timing.of(List.of("cadical", "-q", "-n", formula.toString()), Map.of(), LIMIT_SECONDS);
    }
}
