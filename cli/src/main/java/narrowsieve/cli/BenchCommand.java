package narrowsieve.cli;

import java.util.concurrent.Callable;
import narrowsieve.Options;
import narrowsieve.cli.bench.Bench;
import narrowsieve.cli.bench.MachineInfo;
import narrowsieve.cli.bench.Scorecard;
import narrowsieve.cli.output.Results;
import narrowsieve.simd.Backend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Score this machine, in about ten seconds. The work is the same on every machine.",
        footer = "  narrowsieve bench --json > machine.json")
final class BenchCommand implements Callable<Integer> {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads for the sieves and the stream. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--backend",
            paramLabel = "BACKEND",
            completionCandidates = SolverFlags.Backends.class,
            description = "vector or scalar: force that back end, or fail.")
    private Backend backend = Backend.AUTO;

    private final Environment environment;

    BenchCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        Options options =
                Options.defaults().withThreads(threads).withBackend(backend).withCancellation(environment.cancelled());
        MachineInfo machine = MachineInfo.of(RootCommand.Version.number());
        Scorecard card = Bench.run(options);
        return Results.printAll(
                environment.out(), json ? card.addTo(machine.json()).line() : machine.text() + "\n" + card.text());
    }
}
