package narrowsieve.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** Whole-process times of the default method, with no flags but the question. */
final class EverydayRuns {
    private static final String ALL_GRAPHS = "nauty-geng -cq 9 | ./narrowsieve color - --json --quiet | wc -l";

    private EverydayRuns() {}

    /** REAL_GRAPHS names a folder with the public files that docs/performance.md lists. */
    static void print() {
        Table.start("The default method", "Input", "Question", "Seconds");
        row(Path.of("examples/petersen.col"), "color");
        String folder = System.getenv("REAL_GRAPHS");
        if (folder != null) {
            row(Path.of(folder, "hcp/alb1000.hcp"), "path --hamiltonian");
            row(Path.of(folder, "metis/Grid8x8.graph"), "path --longest --from 1 --to 64");
            row(Path.of(folder, "graph6/Generated_graphs.30.05.sn.cyc5.100.g6"), "color");
            row(Path.of(folder, "dimacs/games120.col"), "color");
            row(Path.of(folder, "dlx/8x8.dlx"), "pack --exact-cover");
            row(Path.of(folder, "orlib/pb_100rnd0600.dat"), "pack --max");
        }
        Timing stream = Timing.of(List.of("sh", "-c", ALL_GRAPHS)).requireExit(0);
        Table.row("nauty-geng -c 9: " + stream.out().strip() + " graphs", "color", stream.seconds());
    }

    private static void row(Path file, String question) {
        Timing timing = Programs.narrowsieve(file, question).requireExit(Timing.YES);
        Table.row(file.getFileName(), question, timing.seconds());
    }
}
