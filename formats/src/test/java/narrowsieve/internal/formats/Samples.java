package narrowsieve.internal.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.graphs.GraphStream;
import narrowsieve.internal.formats.sets.Families;
import narrowsieve.internal.formats.sets.FamilyInput;
import narrowsieve.internal.formats.text.Source;
import org.junit.jupiter.api.function.Executable;

/** Reads samples given as text, and spells the results with the samples' own names. */
final class Samples {
    private Samples() {}

    static Source source(String name, String text) {
        return source(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static Source source(String name, byte[] bytes) {
        return Source.stream(name, new ByteArrayInputStream(bytes));
    }

    static ReadOptions as(Format format) {
        return ReadOptions.DETECT.withFormat(format);
    }

    static ReadOptions directed(boolean directed) {
        return ReadOptions.DETECT.withDirected(directed);
    }

    static ReadOptions header(boolean header) {
        return ReadOptions.DETECT.withHeader(header);
    }

    static ReadOptions delimiter(char delimiter) {
        return ReadOptions.DETECT.withDelimiter(delimiter);
    }

    static ReadOptions columns(String... columns) {
        return ReadOptions.DETECT.withColumns(List.of(columns));
    }

    static List<GraphInput> graphs(Source source, ReadOptions options) throws InputException {
        List<GraphInput> graphs = new ArrayList<>();
        try (GraphStream stream = GraphStream.open(source, options)) {
            for (GraphInput graph = stream.next(); graph != null; graph = stream.next()) {
                graphs.add(graph);
            }
        }
        return graphs;
    }

    static GraphInput graph(Source source, ReadOptions options) throws InputException {
        List<GraphInput> graphs = graphs(source, options);
        assertEquals(1, graphs.size());
        return graphs.get(0);
    }

    static GraphInput graph(String text, ReadOptions options) throws InputException {
        return graph(source("in", text), options);
    }

    static GraphInput graph(String text) throws InputException {
        return graph(text, ReadOptions.DETECT);
    }

    static FamilyInput family(String text, ReadOptions options) throws InputException {
        return Families.read(source("in", text), options);
    }

    static FamilyInput family(String text) throws InputException {
        return family(text, ReadOptions.DETECT);
    }

    static String tuples(String text) throws InputException {
        return Families.readTuples(source("in", text), ReadOptions.DETECT)
                .tuples()
                .toString();
    }

    /** Such as "a-b b-c", or "a>b b>c" if the graph is directed. */
    static String edges(GraphInput graph) {
        List<String> edges = new ArrayList<>();
        for (int i = 0; i < graph.ends().length; i += 2) {
            edges.add(graph.names().name(graph.ends()[i])
                    + (graph.directed() ? ">" : "-")
                    + graph.names().name(graph.ends()[i + 1]));
        }
        return String.join(" ", edges);
    }

    static String sets(FamilyInput family) {
        return Arrays.stream(family.sets())
                .map(set -> Arrays.stream(set).mapToObj(family.names()::name).toList())
                .toList()
                .toString();
    }

    static List<String> names(Names names) {
        List<String> all = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            all.add(names.name(i));
            assertEquals(i, names.indexOf(names.name(i)));
        }
        return all;
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static void assertRefused(Executable read, String start, String... parts) {
        String message = assertThrows(InputException.class, read).getMessage();
        assertTrue(message.startsWith(start), message);
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }

    static void assertNoted(List<String> notes, String part) {
        assertTrue(notes.stream().anyMatch(note -> note.contains(part)), notes.toString());
    }
}
