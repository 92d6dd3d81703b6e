package narrowsieve.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark command's arguments. */
@Command(name = "tests/benchmarks/run", sortOptions = false)
final class Settings {
    @Parameters(paramLabel = "SECTION", description = "By default, all.")
    List<String> sections = List.of();

    @Option(names = "--quick", description = "Fewer rows and rounds and shorter limits, for a few minutes a section.")
    private boolean quick;

    @Option(names = "--data", paramLabel = "DIR", description = "The public files. Without it their rows are left out.")
    private @Nullable String data;

    @Option(names = "--fhcp", paramLabel = "DIR", description = "The FHCP Challenge Set, graph1.col to graph1001.col.")
    private @Nullable String fhcp;

    @Option(names = "--other-jdk", paramLabel = "DIR", description = "A second JDK, for the platforms.")
    private @Nullable String otherJdk;

    @Option(
            names = "--peer",
            paramLabel = "NAME=FILE",
            description =
                    "Another program: highs, hamiltonicityChecker, circumferenceChecker, or countg from nauty 2.9.")
    private Map<String, String> peers = Map.of();

    @Option(names = "--only", paramLabel = "WORD", description = "Only the rows whose instance or question has this.")
    private String only = "";

    <T> T choose(T inFull, T whenQuick) {
        return quick ? whenQuick : inFull;
    }

    /** The rows that are asked for and whose files are at hand. */
    List<Case> select(List<Case> cases) {
        return cases.stream()
                .filter(row -> row.inQuickRuns() || !quick || !only.isEmpty())
                .filter(row -> row.isGenerated() || row.isExample() || data != null)
                .filter(row -> wants(row.instance() + " " + row.question()))
                .toList();
    }

    boolean wants(String row) {
        return row.contains(only);
    }

    Path file(Case row) {
        if (row.isGenerated()) {
            return Instances.generated(row.instance());
        }
        Path file =
                row.isExample() ? Path.of(row.instance()) : data().orElseThrow().resolve(row.instance());
        if (Files.notExists(file)) {
            throw new IllegalArgumentException(file + ": no such file");
        }
        return file;
    }

    Optional<Path> data() {
        return folder(data);
    }

    /** Debian's nauty has cubhamg. The other programs count only if their place is given. */
    Optional<String> peer(String name) {
        Optional<String> packaged = name.equals("cubhamg") ? Optional.of("nauty-cubhamg") : Optional.empty();
        return folder(peers.get(name)).map(Path::toString).or(() -> packaged);
    }

    Optional<Path> fhcp() {
        return folder(fhcp);
    }

    Optional<Path> otherJdk() {
        return folder(otherJdk);
    }

    /** The script moves to the checkout's root, and names the folder that it was called from. */
    private static Optional<Path> folder(@Nullable String name) {
        return Optional.ofNullable(name).map(Path.of(System.getProperty("caller", ""))::resolve);
    }
}
