package narrowsieve.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.graphs.GraphStream;
import narrowsieve.internal.formats.sets.Families;
import narrowsieve.internal.formats.sets.FamilyInput;
import narrowsieve.internal.formats.sets.TupleInput;
import narrowsieve.internal.formats.text.Source;
import narrowsieve.internal.graph.Adjacency;
import narrowsieve.internal.pack.Sets;

/** The generator's instances, made once and kept. Paths are relative to the checkout's root. */
final class Instances {
    static final Path WORK = Path.of("tests/target/benchmarks");

    private Instances() {}

    /** Takes the generator's arguments, such as "latin 24". */
    static Path generated(String family) {
        Path file = WORK.resolve(family.replace(' ', '-'));
        if (Files.notExists(file)) {
            List<String> command = new ArrayList<>(List.of("python3", "tests/benchmarks/instances.py"));
            command.addAll(List.of(family.split(" ", -1)));
            write(file, Timing.of(command).requireExit(0).out());
        }
        return file;
    }

    static void write(Path file, String text) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Adjacency graph(Path file) {
        try (GraphStream stream = GraphStream.open(Source.file(file), ReadOptions.DETECT)) {
            GraphInput input = Objects.requireNonNull(stream.next());
            return Adjacency.of(input.names().size(), input.ends(), input.directed());
        } catch (InputException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static Sets sets(Path file) {
        FamilyInput input = family(file, ReadOptions.DETECT);
        return new Sets(input.names().size(), input.sets());
    }

    static FamilyInput family(Path file, ReadOptions options) {
        try {
            return Families.read(Source.file(file), options);
        } catch (InputException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static TupleInput tuples(Path file, ReadOptions options) {
        try {
            return Families.readTuples(Source.file(file), options);
        } catch (InputException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
