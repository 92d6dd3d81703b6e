package narrowsieve.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints the tables of docs/performance.md. The arguments name sections; with none, all are run. */
public final class Comparison {
    private Comparison() {}

    public static void main(String[] arguments) {
        Map<String, Runnable> sections = new LinkedHashMap<>();
        sections.put("kernels", KernelTables::print);
        sections.put("sieves", SieveTables::againstTheBaseline);
        sections.put("platforms", SieveTables::platforms);
        sections.put("scale", SieveTables::scale);
        sections.put("witness", SieveTables::witnesses);
        sections.put("planner", SieveTables::planner);
        sections.put("growth", Growth::plot);
        sections.put("everyday", EverydayRuns::print);
        sections.put("peers", Peers::print);
        List<String> wanted = arguments.length == 0 ? List.copyOf(sections.keySet()) : List.of(arguments);
        if (!sections.keySet().containsAll(wanted)) {
            System.err.println("the sections are " + String.join(", ", sections.keySet()));
            System.exit(2);
        }
        System.out.print(
                Timing.of(List.of("./narrowsieve", "info")).requireExit(0).out());
        sections.forEach((name, section) -> {
            if (wanted.contains(name)) {
                section.run();
            }
        });
    }
}
