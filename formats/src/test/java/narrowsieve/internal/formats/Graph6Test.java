package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.as;
import static narrowsieve.internal.formats.Samples.assertRefused;
import static narrowsieve.internal.formats.Samples.directed;
import static narrowsieve.internal.formats.Samples.edges;
import static narrowsieve.internal.formats.Samples.graph;
import static narrowsieve.internal.formats.Samples.graphs;
import static narrowsieve.internal.formats.Samples.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.graphs.GraphStream;
import narrowsieve.internal.formats.text.Source;
import org.junit.jupiter.api.Test;

class Graph6Test {
    @Test
    void readsAllThreeKindsInOneStream() throws InputException {
        List<GraphInput> graphs = graphs(source("in", ">>graph6<<Bg\n\n:Bd\r\n&BP?\n?\n"), ReadOptions.DETECT);
        assertEquals(
                List.of("0-1 1-2", "0-1 1-2", "0>1 1>2", ""),
                graphs.stream().map(Samples::edges).toList());
        assertEquals(
                List.of(1L, 3L, 4L, 5L), graphs.stream().map(GraphInput::line).toList());
        assertEquals(
                List.of(Format.GRAPH6, Format.SPARSE6, Format.DIGRAPH6, Format.GRAPH6),
                graphs.stream().map(GraphInput::format).toList());
    }

    @Test
    void readsTheLongSizePrefix() throws InputException {
        GraphInput graph = graph("~??~" + "?".repeat(325) + "G");
        assertEquals(63, graph.names().size());
        assertEquals("61-62", edges(graph));
    }

    @Test
    void paddingAddsNoEdge() throws InputException {
        assertEquals("0-1", edges(graph(":An")));
        assertEquals("0-1", edges(graph(":An~")));
        assertEquals("0-2 1-2", edges(graph(":CoJ")));
    }

    @Test
    void appliesDirectionFlags() throws InputException {
        assertEquals("0>1 1>0", edges(graph("A_", directed(true))));
        assertEquals("0-1 1-2", edges(graph("&BP?", directed(false))));
    }

    @Test
    void namesTheDamagedLine() {
        assertRefused(() -> graph("Bg\nD?\n"), "in:2: graph6 needs 2 characters for the edges of 5 vertices");
        assertRefused(() -> graph("Bg\nB!\n"), "in:2: expected graph6 characters");
        assertRefused(() -> graph("Bg\nBh\n"), "in:2: the padding");
        assertRefused(() -> graph("Bg\n~?\n"), "in:2: the line ends inside the number of vertices");
        assertRefused(() -> graph(":Bd\n;c\n"), "in:2: incremental sparse6");
        assertRefused(() -> graph(":~?@?_\n"), "in:1: the sparse6 line ends inside an edge");
    }

    @Test
    void anEmptyCollectionHasNoGraphs() throws InputException {
        assertEquals(List.of(), graphs(source("in", ""), as(Format.GRAPH6)));
    }

    @Test
    void doesNotWaitForASecondLine() throws InputException {
        InputStream stalled = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("read past the first line");
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                return read();
            }
        };
        InputStream pipe = new SequenceInputStream(new ByteArrayInputStream(new byte[] {'B', 'g', '\n'}), stalled);
        try (GraphStream stream = GraphStream.open(Source.stream("in", pipe), ReadOptions.DETECT)) {
            assertTrue(stream.isCollection());
            assertEquals("0-1 1-2", edges(stream.next()));
        }
    }
}
