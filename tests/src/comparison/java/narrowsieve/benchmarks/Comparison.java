package narrowsieve.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import picocli.CommandLine;

/** Prints the tables of docs/performance.md. */
public final class Comparison {
    private Comparison() {}

    public static void main(String[] arguments) {
        Map<String, Consumer<Settings>> sections = new LinkedHashMap<>();
        sections.put("streams", Streams::print);
        sections.put("longest", Optima::longest);
        sections.put("fhcp", HamiltonianCycles::print);
        sections.put("weights", Optima::weights);
        sections.put("proofs", Optima::proofs);
        sections.put("counts", Counts::print);
        sections.put("peers", Peers::print);
        sections.put("sieves", AgainstC::print);
        sections.put("threads", Threads::print);
        sections.put("platforms", Platforms::print);
        sections.put("jvms", Platforms::withoutLauncher);
        sections.put("growth", settings -> Growth.plot());
        sections.put("reading", ReadTimes::print);
        Settings settings = new Settings();
        CommandLine parser = new CommandLine(settings);
        try {
            parser.parseArgs(arguments);
            if (!sections.keySet().containsAll(settings.sections)) {
                throw new CommandLine.ParameterException(
                        parser, "the sections are " + String.join(", ", sections.keySet()));
            }
        } catch (CommandLine.ParameterException e) {
            System.err.println(e.getMessage());
            parser.usage(System.err);
            System.exit(2);
        }
        System.out.print(Timing.of(List.of(Program.CURRENT.launcher(), "info"))
                .requireExit(0)
                .out());
        sections.forEach((name, section) -> {
            if (settings.sections.isEmpty() || settings.sections.contains(name)) {
                section.accept(settings);
            }
        });
    }
}
