package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.assertRefused;
import static narrowsieve.internal.formats.Samples.edges;
import static narrowsieve.internal.formats.Samples.family;
import static narrowsieve.internal.formats.Samples.graph;
import static narrowsieve.internal.formats.Samples.names;
import static narrowsieve.internal.formats.Samples.sets;
import static narrowsieve.internal.formats.Samples.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.sets.Families;
import narrowsieve.internal.formats.sets.FamilyInput;
import narrowsieve.internal.formats.sets.TupleInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsTest {
    private static final ReadOptions WEIGHTED = ReadOptions.DETECT.withWeighted(true);
    private static final String BANNER = "%%MatrixMarket matrix ";
    private static final String GML_NODES = "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]\n";
    private static final String XML_NODES = "<graph><node id='1'/><node id='2'/><node id='3'/>\n";

    private static String plain(BigDecimal[] weights) {
        return weights == null
                ? "none"
                : Arrays.stream(weights)
                        .map(weight -> weight.stripTrailingZeros().toPlainString())
                        .toList()
                        .toString();
    }

    private static String onEdges(String text, ReadOptions options) throws InputException {
        return plain(graph(text, options).edgeWeights());
    }

    private static String onVertices(String text, ReadOptions options) throws InputException {
        return plain(graph(text, options).vertexWeights());
    }

    private static String onSets(String text, ReadOptions options) throws InputException {
        FamilyInput family = family(text, options);
        return sets(family) + " " + plain(family.weights());
    }

    private static String onTuples(String text, ReadOptions options) throws InputException {
        TupleInput tuples = Families.readTuples(source("in", text), options);
        return tuples.tuples() + " " + plain(tuples.weights());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 0.5\n2 3 -20\n",
                "1 2 0,5\n2 3 -2,0E1\n",
                "1;2;,5\n2;3;\u221220\n",
                "1,2,\"0,5\"\n2,3,-2e+1\n",
                "cost,from,to,year\n+5e-1,1,2,1999\n-20,2,3,2000\n",
                "from,to,year,km\n1,2,1999,.5\n2,3,2000,-20\n",
                "\"from\" \"to\" \"w\"\n\"1\" 1 2 0.5\n\"2\" 2 3 -20\n",
                "% sym signed\n1 2 0.5 1999\n2 3 -20 2000\n",
                "1 2 {'a': 1, 'weight': 0.5}\n2 3 {'weight': np.float64(-20.0)}\n",
                "1 pp 2 0.5\n2 pp 3 -20\n",
                "3 2\n1 2 0.5\n2 3 -20\n",
                ",1,2,3\n1,0,0.5,0\n2,0.5,0,-20\n3,0,-20,0\n",
                "p edge 3 2\ne 1 2 0.5\ne 2 3 -20\n",
                "3 2 1\n2 0.5\n1 0.5 3 -20\n2 -20\n",
                BANNER + "coordinate real symmetric\n3 3 2\n2 1 5.0E-1\n3 2 -20\n",
                BANNER + "array real symmetric\n3 3\n0\n0.5\n0\n0\n-20\n0\n",
                "*Vertices 3\n*Edges\n1 2 0.5 c Blue\n2 3 -20\n",
                "*Vertices 3\n*Matrix\n0 0.5 0\n0 0 -20\n0 0 0\n",
                GML_NODES + "edge [ source 1 target 2 value 0.5 ] edge [ source 2 target 3 value -20 ] ]",
                GML_NODES + "edge [ source 1 target 2 n 1 Weight \"0.5\" ] edge [ source 2 target 3 n 2 Weight -20 ] ]",
                "<graphml><key id='d0' for='edge' attr.name='weight'><default>-20</default></key>" + XML_NODES
                        + "<edge source='1' target='2'><data key='d0'> 0.5 </data></edge>"
                        + "<edge source='2' target='3'/></graph></graphml>",
                "graph { 1 -- 2 [weight=5e-1]; 2 -- 3 [weight=\"-20\", penwidth=2] }",
                "graph { edge [label=-20]; { edge [label=0.5]; 1 -- 2 } 2 -- 3 }"
            })
    void everyFormatGivesTheWeightsOfEdges(String text) throws InputException {
        GraphInput graph = graph(text, WEIGHTED);
        assertEquals("[0.5, -20]", plain(graph.edgeWeights()));
        assertEquals(List.of("1", "2", "3"), names(graph.names()));
        assertNull(graph.vertexWeights());
    }

    @Test
    void weightsAreReadOnlyOnRequest() throws InputException {
        assertNull(graph("1 2 NaN\n2 3 0.5\n").edgeWeights());
        assertNull(family("3 2\n70 2 1 2\n80 3\n1 2 3\n").weights());
    }

    @Test
    void verticesHaveWeights() throws InputException {
        assertEquals("[4, 5]", onVertices("p edge 2 1\nn 2 5\nn 1 4\ne 1 2\n", WEIGHTED));
        assertEquals("[4, 5]", onVertices("*Vertices 2\n*Edges\n1 2\n*Vector v\n*Vertices 2\n4\n5\n", WEIGHTED));
        assertEquals("[4, 5]", onVertices("graph { node [weight=4]; a -- b; b [weight=5] }", WEIGHTED));
        assertEquals("[4]", onVertices("graph [ node [ id 1 size 4 ] ]", WEIGHTED.withWeight("size")));
        String both = "2 1 11 1\n4 2 9\n5 1 9\n";
        assertEquals("[4, 5][9]", onVertices(both, WEIGHTED) + onEdges(both, WEIGHTED));
        assertEquals("none", onVertices(both, WEIGHTED.withWeight("edges")));
        assertEquals("none", onEdges(both, WEIGHTED.withWeight("vertices")));
        String two = "2 1 10 2\n4 6 2\n5 7 1\n";
        assertRefused(() -> graph(two, WEIGHTED), "in:1: each vertex has 2 weights", "--weight");
        assertEquals("[6, 7]", onVertices(two, WEIGHTED.withWeight("2")));
    }

    @Test
    void weightsFollowTheirEdges() throws InputException {
        assertEquals("[7, 3, 3, 3]", onEdges("graph { a -- b -- { c -- d [weight=7] } [weight=3] }", WEIGHTED));
        assertEquals("[5, 7]", onEdges("a,5,b\nb,7,c\n", WEIGHTED));
        assertEquals("[1, 2, 2]", onEdges("*Vertices 3\n*Arcs\n1 2 1\n*Edges\n2 3 2\n", WEIGHTED));
        assertEquals("1>2 2>1", edges(graph("p sp 2 2\na 1 2 1\na 2 1 5\n", WEIGHTED)));
        assertEquals("1-2 2-1", edges(graph("p sp 2 2\na 1 2 5.0\na 2 1 5\n", WEIGHTED)));
        assertEquals("a>b b>a", edges(graph(",a,b\na,0,1\nb,5,0\n", WEIGHTED)));
        assertRefused(() -> graph("2 1 1\n2 4\n1 5\n", WEIGHTED), "in: vertices 1 and 2 give their edge different");
    }

    @Test
    void theFlagPicksAmongSeveral() throws InputException {
        String table = "from,to,km,minutes\na,b,3,4\n";
        assertRefused(() -> graph(table, WEIGHTED), "in: the weights may be", "--weight 3", "--weight 4");
        assertEquals("[4]", onEdges(table, WEIGHTED.withWeight("Minutes")));
        assertEquals("[3]", onEdges(table, WEIGHTED.withWeight("3")));
        assertRefused(() -> graph(table, WEIGHTED.withWeight("toll")), "in: has no column 'toll'", "'km'");
        assertRefused(() -> graph(table, WEIGHTED.withWeight("to")), "in: --weight gives column 2");
        String dot = "graph { a -- b [km=3, minutes=4] }";
        assertRefused(() -> graph(dot, WEIGHTED), "in: has several", "--weight", "'km', 'minutes'");
        assertEquals("[4]", onEdges(dot, WEIGHTED.withWeight("minutes")));
        String flow = "p min 2 1\nn 1 9\na 1 2 0 8 3\n";
        assertRefused(() -> graph(flow, WEIGHTED), "in:3:", "--weight 3");
        assertEquals("[3]", onEdges(flow, WEIGHTED.withWeight("5")));
        assertRefused(() -> graph(flow, WEIGHTED.withWeight("km")), "in: has no weights called 'km'");
    }

    @Test
    void faultsNameTheLineOrTheCause() {
        assertRefused(() -> graph("a b 1\nb c NaN\n", WEIGHTED), "in:2: expected a finite number", "'NaN'");
        assertRefused(() -> graph("a b 1\nb c heavy\nc d 2\n", WEIGHTED), "in:2: expected a finite number");
        assertRefused(() -> graph("a b 1\nb c\n", WEIGHTED), "in:2: the weight of the edge is missing");
        assertRefused(() -> graph("a b\nb c 1\n", WEIGHTED), "in:1: the weight of the edge is missing");
        assertRefused(() -> graph("7 8\n1 2 1\n", WEIGHTED), "in:1:", "lacks a weight");
        assertRefused(() -> graph("from,to,weight\na,b,\nb,c,1\n", WEIGHTED), "in:2: the weight of the edge");
        assertRefused(() -> graph("a b 1e999999999\n", WEIGHTED), "in:1:", "out of range");
        assertRefused(() -> graph("p edge 3 2\ne 1 2 1\ne 2 3\n", WEIGHTED), "in:3: the weight of the edge");
        assertRefused(() -> graph("graph { a [weight=1]; b }", WEIGHTED), "in:1: the weight of the vertex 'b'");
        assertRefused(() -> graph("graph {\na -- b [cost=1]\nb -- c\n}", WEIGHTED), "in:3: the weight of the edge");
        for (String text : List.of("a b\n", "p edge 2 1\ne 1 2\n", "A_\n", "graph { a -- b }", "2 1\n2\n1\n")) {
            assertRefused(() -> graph(text, WEIGHTED), "in: has no weights");
        }
        assertRefused(() -> family("a b\nc\n", WEIGHTED), "in: has no weights", "--weight size");
    }

    @Test
    void aCommaIsNeverTakenForDecimalOnAGuess() throws InputException {
        assertRefused(() -> graph("a\tb\t1,250\nb\tc\t900\n", WEIGHTED), "in:1: the weight '1,250' may have");
        assertRefused(() -> graph("a;b;1.250\nb;c;0,5\n", WEIGHTED), "in:1: the weight '1.250' may have");
        assertEquals("[1.25, 0.5]", onEdges("a\tb\t1,250\nb\tc\t0,5\n", WEIGHTED));
        assertEquals(
                "[1250.5, 1250.5, -1000000]",
                onEdges("from;to;cost\na;b;1,250.5\nb;c;1.250,5\nc;d;-1 000 000\n", WEIGHTED));
        assertEquals("[1.25, 900]", onEdges("a;b;1,250\nb;c;900\n", WEIGHTED));
        assertEquals("[0.10000000000000000000001]", onEdges("a b 0.10000000000000000000001\n", WEIGHTED));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 0.5\n3 -20\n",
                "set,cost,a,b\ns,0.5,1,2\nt,-20,3\n",
                "item1;item2;profit\n1;2;0,5\n3;;-20\n",
                "1,2,3,weight\n1,1,0,0.5\n0,0,1,-20\n",
                "3 2\n0.5 2 1 2\n-20 1 3\n",
                "3 2\n0.5 -20\n1 1\n1 1\n1 2\n",
                "2 3 1\n0.5 1 2\n-20 3\n",
                "2 3 10\n1 2\n3\n1\n-0.5\n-20\n"
            })
    void everyFormatGivesTheWeightsOfSets(String text) throws InputException {
        FamilyInput family = Families.read(source(text.startsWith("2 3") ? "x.hgr" : "in", text), WEIGHTED);
        assertEquals("[[1, 2], [3]] [0.5, -20]", sets(family) + " " + plain(family.weights()));
    }

    @Test
    void setsWithoutAHeader() throws InputException {
        assertEquals("[[a, b], [c]] [5, 7]", onSets("a b 5\nc 7\n", WEIGHTED));
        assertEquals("[[a, b], [c]] [5, 7]", onSets("5 a b\n7 c\n", WEIGHTED));
        assertRefused(() -> family("5 1 2\n7 3\n", WEIGHTED), "in: has no weights", "--weight");
        assertEquals("[[1, 2], [3]] [5, 7]", onSets("5 1 2\n7 3\n", WEIGHTED.withWeight("1")));
        assertEquals("[[5, 1], [7]] [2, 3]", onSets("5 1 2\n7 3\n", WEIGHTED.withWeight("last")));
        assertEquals("[[a, b], [c]] [2, 1]", onSets("a b\nc\n", WEIGHTED.withWeight("size")));
        assertEquals("[[1, 2]] [2]", onSets("p ec 2\ns 1 2\n", WEIGHTED.withWeight("size")));
    }

    @Test
    void tuplesHaveWeights() throws InputException {
        assertEquals("[[1, 2]] [9]", onTuples("first,second,cost\n1,2,9\n", WEIGHTED));
        assertEquals("[[1, 2]] [9]", onTuples("row,score,col\n1,9,2\n", WEIGHTED));
        assertEquals("[[a, b], [c, d]] [9, 8]", onTuples("a b 9\nc d 8\n", WEIGHTED));
        assertEquals("[[1, 2], [2, 1]] [0.5, 8]", onTuples("1 2 0.5\n2 1 8\n", WEIGHTED));
        assertRefused(() -> onTuples("1 2 9\n2 1 8\n", WEIGHTED), "in:1:", "--format matrix", "--weight 3");
        assertEquals("[[1, 2], [2, 1]] [9, 8]", onTuples("1 2 9\n2 1 8\n", WEIGHTED.withWeight("3")));
        assertRefused(() -> onTuples("x,y,cost\na,b,1\nc,d\n", WEIGHTED), "in:3: the weight of the tuple is missing");
    }
}
