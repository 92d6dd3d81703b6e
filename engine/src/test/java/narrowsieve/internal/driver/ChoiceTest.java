package narrowsieve.internal.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import narrowsieve.internal.pack.Sets;
import narrowsieve.internal.pack.sieve.PackPlanner;
import narrowsieve.internal.run.Journal;
import narrowsieve.internal.run.Run;
import narrowsieve.internal.run.SearchEntry;
import narrowsieve.oracle.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChoiceTest {
    /** Records are kept under the job that was chosen when they were written, which need not be today's cheapest. */
    @Test
    void aResumedRunTakesTheJobWithSumsOrElseTheOneWithSteps(@TempDir Path folder) {
        Path file = folder.resolve("run");
        List<Candidate<Job>> cheapestFirst = List.of(matching(5), matching(9), matching(13));
        Job middle = cheapestFirst.get(1).job();
        Job dearest = cheapestFirst.get(2).job();
        inRun(file, run -> {
            assertEquals(5, Choice.among(cheapestFirst, 1e-6, run).job().labels());
            new SearchEntry(run.journal(), Driver.journalKey(middle, 0)).addSteps(1000);
        });
        inRun(file, run -> {
            assertEquals(9, Choice.among(cheapestFirst, 1e-6, run).job().labels());
            run.journal().put(Driver.journalKey(dearest, 0), new Journal.Progress(1, 0, new int[0]));
        });
        inRun(
                file,
                run -> assertEquals(
                        13, Choice.among(cheapestFirst, 1e-6, run).job().labels()));
    }

    private static void inRun(Path file, Consumer<Run> work) {
        try (Run run = Run.start(SieveChecks.sieveOnly(1).withCheckpoint(file), "question", () -> 0)) {
            work.accept(run);
        }
    }

    private static Candidate<Job> matching(int p) {
        try (Run run = new Run(SieveChecks.sieveOnly(1))) {
            Sets table = new Sets(3 * p, Instances.additionTable(p));
            return new Candidate<>(((ChosenPlan) PackPlanner.plan(table, true, p, 1e-6, run)).job(), "", "", 1, 0.9);
        }
    }
}
