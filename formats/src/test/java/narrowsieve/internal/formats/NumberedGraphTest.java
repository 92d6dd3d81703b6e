package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.as;
import static narrowsieve.internal.formats.Samples.assertNoted;
import static narrowsieve.internal.formats.Samples.assertRefused;
import static narrowsieve.internal.formats.Samples.directed;
import static narrowsieve.internal.formats.Samples.edges;
import static narrowsieve.internal.formats.Samples.graph;
import static narrowsieve.internal.formats.Samples.names;
import static narrowsieve.internal.formats.Samples.source;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import narrowsieve.internal.formats.edges.GraphInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberedGraphTest {
    private static final String BANNER = "%%MatrixMarket matrix ";
    private static final String HCP = "NAME : x\nTYPE: HCP\nDIMENSION : 4\n";

    @Test
    void dimacsKeepsDeclaredVertices() throws InputException {
        GraphInput graph = graph("c hi\np edge 4 2\nn 1 5\ne 1 2\nc mid\ne 3 2 7\n");
        assertEquals("1-2 3-2", edges(graph));
        assertEquals(List.of("1", "2", "3", "4"), names(graph.names()));
        assertEquals(List.of("ignored weights"), graph.notes());
        for (String absent : List.of("0", "5", "01", "x", "")) {
            assertEquals(-1, graph.names().indexOf(absent));
        }
        assertEquals(Format.PACE, graph("p tw 2 1\n1 2\n").format());
    }

    @Test
    void dimacsDialects() throws InputException {
        GraphInput doubled = graph("p edge 3 4\ne 1 2\ne 2 3\n");
        assertEquals("1-2 2-3", edges(doubled));
        assertNoted(doubled.notes(), "from both ends");
        assertRefused(() -> graph("p edge 3 4\ne 2 3\ne 3 2\n"), "in:3: the file ends after 2 of the 4");
        assertEquals(3, graph("p 3 1\nc hi\ne 1 2\n").names().size());
        assertEquals("p-3 q-3", edges(graph("p 3 1\nq 3 2\n")));
        assertEquals("1-2", edges(graph("p edge 2 1\nd 1 L2\nx SEED 4\nv 7\nv 9\ne 1 2\n")));
    }

    @Test
    void dimacsDirection() throws InputException {
        assertEquals("1>2 2>1 2>3", edges(graph("p sp 3 3\na 1 2 1\na 2 1 1\na 2 3 1\n")));
        assertEquals("1-2 2-1", edges(graph("p sp 2 2\na 1 2 1\na 2 1 1\n")));
        assertEquals("2>1", edges(graph("p edge 2 1\ne 2 1\n", directed(true))));
        assertRefused(() -> graph("p edge 2 2\ne 1 2\na 1 2\n"), "in: mixes arcs", "--directed");
    }

    @Test
    void dimacsFaults() {
        assertRefused(() -> graph("p edge 3 2\ne 1 2\n"), "in:2: the file ends after 1 of the 2 edges");
        assertRefused(() -> graph("p edge 3 1\ne 1 4\n"), "in:2: expected a vertex from 1 to 3, found 4");
        assertRefused(() -> graph("p edge 3 1\ne 0 1\n"), "in:2: expected a vertex from 1 to 3, found 0");
        assertRefused(() -> graph("p edge 3 1\ne 1 2x\n"), "in:2: expected a vertex, found '2x'");
        assertRefused(() -> graph("p edge 3 1\ne 1 2 e 2 3\n"), "in:2: expected a weight");
        assertRefused(() -> graph("p edge 3 1\ne 1 18446744073709551618\n"), "in:2: expected a vertex");
        assertRefused(() -> graph("p edge 3 1\nx 1 2\n"), "in:2: expected an edge");
        assertRefused(() -> graph("e 1 2\ne 2 3\n"), "in:1: expected 'p edge VERTICES EDGES'");
        assertRefused(() -> graph("p cnf 2 1\n1 -2 0\n"), "in:1: 'p cnf' does not start a graph");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p edge 2000000000 1\ne 1 2\n",
                "*Vertices 2000000000\n",
                "DIMENSION : 2000000000\n",
                BANNER + "coordinate pattern general\n2000000000 2000000000 1\n",
                ":~~@vLXO?\n"
            })
    void hugeHeadersAreRefused(String text) {
        assertRefused(() -> graph(text), "in:", "2000000000 vertices are over the limit of 500000000");
    }

    @Test
    void metis() throws InputException {
        GraphInput graph = graph("% c\n4 2\n3\n\n1 4\n3\n");
        assertEquals(Format.METIS, graph.format());
        assertEquals("1-3 3-4", edges(graph));
        assertEquals(4, graph.names().size());
        assertEquals("1-2", edges(graph("3 1 011 2\n5 5 2 9\n6 6 1 9\n7 7\n")));
        assertEquals("1>2 2>1", edges(graph("2 1\n2\n1\n", directed(true))));
    }

    @Test
    void metisAgainstEdgeList() throws InputException {
        String triangle = "3 3\n2 3\n1 3\n1 2\n";
        assertRefused(() -> graph(triangle), "in: is valid both", "--format metis", "--format edgelist");
        assertEquals("1-2 1-3 2-3", edges(graph(source("x.graph", triangle), ReadOptions.DETECT)));
        assertEquals("1-2 2-3 3-4", edges(graph(source("x.graph", "1 2\n2 3\n3 4\n"), ReadOptions.DETECT)));
        assertEquals("1-0", edges(graph("1 0\n")));
    }

    @Test
    void metisFaults() {
        assertRefused(() -> graph("3 2\n2\n1 3\n", as(Format.METIS)), "in:3: the file ends after 2 of the 3");
        assertRefused(() -> graph("3 1\n2\n3\n\n", as(Format.METIS)), "in: vertex 1 lists 2 as a neighbour, but not");
        assertRefused(() -> graph("2 2\n2\n1\n", as(Format.METIS)), "in:1: the header promises 2 edges");
    }

    @Test
    void matrixMarket() throws InputException {
        String symmetric = BANNER + "coordinate pattern symmetric\n% c\n3 3 2\n2 1\n3 3\n";
        assertEquals("2-1 3-3", edges(graph(symmetric)));
        assertEquals("2>1 3>3 1>2", edges(graph(symmetric, directed(true))));
        assertEquals("1>2", edges(graph(BANNER + "coordinate real general\n2 2 1\n1 2 -.5e-3\n")));
        assertEquals("1>2", edges(graph(BANNER + "array real general\n2 2\n0\n0.0e1\n3\n-0\n")));
        assertEquals("3-1", edges(graph(BANNER + "array integer skew-symmetric\n3 3\n0\n4\n0\n")));
        assertRefused(() -> graph(BANNER + "coordinate pattern general\n2 3 0\n"), "in:2: the matrix is 2 by 3");
        assertRefused(() -> graph(symmetric.replace("3 3\n", "")), "in:4: the file ends after 1 of the 2 entries");
        assertRefused(() -> graph(symmetric + "3 1\n"), "in:6: there are more entries");
    }

    @Test
    void tsplib() throws InputException {
        GraphInput graph = graph(HCP + "EDGE_DATA_SECTION\n 1 2\n 2 3\n-1\nEOF\n");
        assertEquals("1-2 2-3", edges(graph));
        assertEquals(4, graph.names().size());
        assertEquals(List.of(), graph.notes());
        assertNoted(graph(HCP + "EDGE_DATA_SECTION\n1 2\n").notes(), "neither -1 nor EOF");
        String lists = HCP + "EDGE_DATA_FORMAT : ADJ_LIST\nEDGE_DATA_SECTION\n1 2\n3 -1\n";
        assertEquals("1-2 1-3 2-4", edges(graph(lists + "2 4 -1\n-1\n")));
        assertRefused(() -> graph(lists + "2 4"), "in:8: the file ends inside an adjacency list");
        assertRefused(() -> graph(HCP + "EDGE_DATA_SECTION\n1 2\n-1\n2 3\n"), "in:7: expected EOF");
        assertRefused(() -> graph("NAME : x\nTYPE : TOUR\n"), "in:2: this is a tour, not a graph");
    }

    @Test
    void pajek() throws InputException {
        String start = "% c\n*Vertices 4\n1 \"a b\" 0.1 0.2\n2 c\n";
        GraphInput graph = graph(start + "*Arcs\n*edges\n1 2 0.5\n");
        assertEquals("a b-c", edges(graph));
        assertEquals(List.of("a b", "c", "3", "4"), names(graph.names()));
        assertEquals("c>3 c>4 3>4 4>3", edges(graph(start + "*Arcslist\n2 3 4\n*Edgeslist\n3 4\n")));
        assertEquals("1>2", edges(graph("*Vertices 2\n*Matrix\n0 1\n0 0\n*Partition p\n*Vertices 2\n1\n1\n")));
        assertEquals("1-3", edges(graph("*Vertices 3 1\n*Matrix\n0 1\n")));
        GraphInput clash = graph("*Vertices 2\n1 x\n2 x\n*Edges\n1 2\n");
        assertEquals("1-2", edges(clash));
        assertNoted(clash.notes(), "'x' is not unique");
        assertRefused(() -> graph(start), "in:4: the file ends after 2 of the 4 vertices");
        assertRefused(() -> graph(start + "*Edges\n1 5\n"), "in:6: expected a vertex from 1 to 4");
        assertRefused(() -> graph(start + "*Edges\n*Network b\n"), "in:6: a second network");
    }
}
