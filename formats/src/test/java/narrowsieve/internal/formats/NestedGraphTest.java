package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.assertRefused;
import static narrowsieve.internal.formats.Samples.directed;
import static narrowsieve.internal.formats.Samples.edges;
import static narrowsieve.internal.formats.Samples.graph;
import static narrowsieve.internal.formats.Samples.names;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import narrowsieve.internal.formats.edges.GraphInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NestedGraphTest {
    private static final String NODES = "<node id='a'/><node id='b'/>";

    private static String graphMl(String edgeDefault, String content) {
        return "<graphml>\n<graph edgedefault='" + edgeDefault + "'>\n" + content + "\n</graph></graphml>\n";
    }

    @Test
    void gml() throws InputException {
        GraphInput graph = graph("""
                Creator "me [not you]"
                graph
                [ # a comment
                  edge [ source 0 target 1 graphics [ source 9 ] ]
                  node [ id 0 label "A &amp; &#233;" graphics [ id 7 label "no" ] ]
                  node [ id 1 label "#1" ] node [ id 5 ]
                  directed 1
                ]
                """);
        assertEquals("A & é>#1", edges(graph));
        assertEquals(List.of("A & é", "#1", "5"), names(graph.names()));
        assertEquals("1-2", edges(graph("graph[node[id 1 label \"x\"]node[id 2 label \"x\"]edge[source 1 target 2]]")));
    }

    @Test
    void gmlKeysAndEntities() throws InputException {
        String nodes = "graph [ node [ id 1 Label \"no\" label \"&Auml;&beta;\" ] node [ id 2 Label \"b\" ]";
        assertEquals("Äβ-b", edges(graph(nodes + " edge [ source 1 target 2 directed \"no\" ] ]")));
    }

    @Test
    void repeatsAreParallelWhereTheyCanMeanNothingElse() throws InputException {
        for (String text : List.of("graph { a }", graphMl("undirected", NODES), ":B__H", "graph [ multigraph 1 ]")) {
            assertTrue(graph(text).parallel(), text);
            assertFalse(graph(text, ReadOptions.DETECT.withMultigraph(false)).parallel(), text);
        }
        String arc = graphMl("directed", NODES + "<edge source='a' target='b'/>");
        for (String text : List.of("strict graph { a }", "digraph { a }", arc, "graph [ ]", "a b", "p edge 1 0")) {
            assertFalse(graph(text).parallel(), text);
            assertTrue(graph(text, ReadOptions.DETECT.withMultigraph(true)).parallel(), text);
        }
        ReadOptions colouring = ReadOptions.DETECT.withMultigraph(true).withDirectionless(true);
        assertEquals("1-2 2-3", edges(graph("*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n", colouring)));
        assertEquals("a-b a-b", edges(graph("a b b\nb a a\n", colouring.withFormat(Format.ADJACENCY_LIST))));
    }

    @Test
    void graphMlVerticesAreFoundByIdOrName() throws InputException {
        String key = "<graphml><key id='k' attr.name='name'/><graph>";
        Names numbered = graph(key + "<node id='n0'><data key='k'>Ash</data></node></graph></graphml>")
                .names();
        assertEquals(List.of("Ash"), names(numbered));
        assertEquals(0, numbered.indexOf("n0"));
        Names worded = graph(key + "<node id='ash'><data key='k'>Tree</data></node></graph></graphml>")
                .names();
        assertEquals(List.of("ash"), names(worded));
        assertEquals(0, worded.indexOf("Tree"));
    }

    @Test
    void commentsMayStandBeforeDotsBrace() throws InputException {
        for (String start : List.of("digraph G /* c d */ {", "digraph G // c d\n{", "digraph/**/{")) {
            assertEquals("a>b", edges(graph(start + "\na -> b\n}")));
        }
    }

    @Test
    void gmlFaults() {
        assertRefused(() -> graph("graph [ node [ id 1 ]\nedge [ source 1 target 2 ]\n]"), "in:2: an edge names '2'");
        assertRefused(() -> graph("graph [ node [ id 1 ]\nnode [ id 1 ] ]"), "in:2: the node '1' is declared twice");
        assertRefused(() -> graph("graph [ node [ id 1 ]\n"), "in:1: the file ends before its closing ']'");
        assertRefused(() -> graph("graph [ ]\ngraph [ ]"), "in:2: a second graph");
        assertRefused(() -> graph("graph [ edge [ source 1 ] ]"), "in:1: this list has no 'target'");
    }

    @Test
    void dot() throws InputException {
        GraphInput graph = graph("""
                /* one
                   two */ strict digraph "my graph" {
                  rankdir = LR; node [shape=box, label=<<b>x -- y</b>>]
                  a:p:n -> "b \\"q\\"" -> -1.5 [label="c -> d"] // e -> f
                  "lo" + "ne"; "node"
                }
                """);
        assertEquals("a>b \"q\" b \"q\">-1.5", edges(graph));
        assertEquals(List.of("a", "b \"q\"", "-1.5", "lone", "node"), names(graph.names()));
        assertEquals("1>2 2>1", edges(graph("graph{1--2}", directed(true))));
    }

    @Test
    void dotSubgraphsStandForTheirNodes() throws InputException {
        assertEquals("b-c a-b a-c b-d c-d", edges(graph("graph { a -- subgraph s { b -- c; b } -- d }")));
        assertEquals("a-c b-c d-f e-f", edges(graph("graph { {a {b}} -- c; d, e -- f }")));
    }

    @Test
    void dotFaults() {
        assertRefused(() -> graph("graph {\na -> b }"), "in:2: expected '--' in an undirected graph");
        assertRefused(() -> graph("graph {\na -- b"), "in:2: expected '}', found the end of the file");
        assertRefused(() -> graph("graph { a -- 2b }"), "in:1: expected a name, which needs quotes");
        assertRefused(() -> graph("graph { a-1 -- b }"), "in:1: expected a name, which needs quotes");
        assertRefused(() -> graph("graph { a }\ngraph { b }"), "in:2: expected the end of the file");
    }

    @Test
    void graphMlDirectionsAndNesting() throws InputException {
        String edge = "<edge source='a' target='b'/>";
        assertEquals("a-b", edges(graph("\n<?xml version='1.0'?>" + graphMl("undirected", edge + NODES))));
        assertEquals("a>b", edges(graph(graphMl("directed", NODES + edge))));
        assertEquals(
                "a>b a>b b>a",
                edges(graph(graphMl("undirected", NODES + edge + "<edge source='a' target='b' directed='true'/>"))));
        String nested =
                "<node id='x &amp; &#233;'><data key='k'><node id='no'/></data><graph>" + NODES + "</graph></node>";
        assertEquals(
                List.of("x & é", "a", "b"),
                names(graph(graphMl("directed", nested)).names()));
    }

    @Test
    void graphMlFaults() {
        assertRefused(
                () -> graph(graphMl("directed", NODES + "<edge source='a' target='c'/>")), "in:3: an edge names 'c'");
        assertRefused(() -> graph(graphMl("directed", "<hyperedge/>")), "in:3: hyperedges");
        assertRefused(() -> graph("<graphml>\n<graph>"), "in:2: malformed XML");
        assertRefused(() -> graph("<?xml version='1.0'?><svg/>"), "in:1: of XML formats only GraphML");
    }

    @Test
    void xmlLoadsNoEntityOrDtd(@TempDir Path folder) throws IOException, InputException {
        Path dtd = Files.writeString(folder.resolve("names.dtd"), "<!ENTITY e 'loaded'>");
        String body = graphMl("directed", "<node id='a&e;'/>");
        String external = "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>";
        assertRefused(() -> graph(external + body), "in:3: malformed XML");
        assertRefused(() -> graph("<!DOCTYPE graphml [<!ENTITY e 'x'>]>" + body), "in:1: this DOCTYPE is not read");
        assertRefused(
                () -> graph("<!DOCTYPE graphml [<!ENTITY % p SYSTEM '" + dtd.toUri() + "'>%p;]>" + body),
                "in:1: this DOCTYPE is not read");
        assertEquals(
                List.of("a", "b"),
                names(graph(external + graphMl("directed", NODES)).names()));
    }

    @Test
    void nestingHasALimit() throws InputException {
        assertEquals("a-b", edges(graph("graph {" + "{".repeat(1000) + "a -- b" + "}".repeat(1001))));
        for (String deep : List.of(
                "graph {" + "{".repeat(50_000),
                "graph [" + " a [".repeat(50_000),
                "<graphml>" + "<data>".repeat(50_000))) {
            assertRefused(() -> graph(deep), "in:1: 1001 levels of nesting are over the limit of 1000");
        }
    }
}
