package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.as;
import static narrowsieve.internal.formats.Samples.assertNoted;
import static narrowsieve.internal.formats.Samples.columns;
import static narrowsieve.internal.formats.Samples.directed;
import static narrowsieve.internal.formats.Samples.family;
import static narrowsieve.internal.formats.Samples.graph;
import static narrowsieve.internal.formats.Samples.gzip;
import static narrowsieve.internal.formats.Samples.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.sets.Families;
import narrowsieve.internal.formats.sets.FamilyInput;
import narrowsieve.internal.formats.sets.TupleInput;
import narrowsieve.internal.formats.text.RowLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The lines and names of edges, sets and tuples. "2:x" is line 2 with the name x. */
class RowsTest {
    private static final ReadOptions PLAIN = ReadOptions.DETECT;
    private static final ReadOptions WEIGHTED = PLAIN.withWeighted(true);
    private static final ReadOptions MULTI = PLAIN.withMultigraph(true);
    private static final String MTX =
            "%%MatrixMarket matrix coordinate integer general\n3 3 4\n1 2 1\n2 3 1\n1 2 2\n3 1 1\n";
    private static final String TSP = "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: ";
    private static final String POINTS = TSP + "EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0 3\n3 4 0\n";

    static Stream<Arguments> graphs() {
        return Stream.of(
                arguments("# c\na b\n\nb c\r\n# d\nc a\n", PLAIN, "2 4 6"),
                arguments("a b\nb c\nx y\nc a\n", PLAIN.withSkip(List.of("3")), "1 2 4"),
                arguments("3 2\n1 2 5\n2 3 7\n", WEIGHTED, "2 3"),
                arguments("id,from,to\ne1,a,b\n,b,c\n\"e,3\",c,a\n", PLAIN, "2:e1 3 4:e,3"),
                arguments("from,to,note\na,b,\"x\ny\"\nb,c,z\n", PLAIN, "2 4"),
                arguments("Source,Target,Label,Id\na,b,x,0\nb,c,x,1\n", PLAIN, "2:0 3:1"),
                arguments("from,to,label\na,b,x\nb,c,x\n", PLAIN, "2:x 3:x"),
                arguments("from,to,label\na,b,1\nb,c,1\n", PLAIN, "2 3"),
                arguments("from,to,label\na,b,5\nb,c,7\n", WEIGHTED.withWeight("label"), "2 3"),
                arguments("from,to,Source Name,id2\na,b,x,p\nb,c,y,q\n", PLAIN, "2 3"),
                arguments(",from,to\n0,a,b\n1,b,c\n", PLAIN, "2 3"),
                arguments(",from,to\n0,a,b\n4,b,c\n", PLAIN, "2:0 3:4"),
                arguments("id,parent_id\n1,\n2,1\n3,1\n", PLAIN, "3 4"),
                arguments("edge,from,to\nx,a,b;c\ny,b,c\n", PLAIN.withSplit(';'), "2:x 2:x 3:y"),
                arguments("id,from,to,type\nx,a,b,Undirected\ny,b,c,Directed\n", PLAIN, "2:x 3:y 2:x"),
                arguments("% sym positive\n1 2 2\n2 3 1\n2 1 1\n", PLAIN, "4 2 2 3"),
                arguments("% sym dynamic\n1 2 1\n2 3 1\n1 2 -1\n1 3 1\n1 2 1\n1 3 -1\n", PLAIN, "6 3"),
                arguments("a pp b c\nd\nb pp c\n", as(Format.SIF), "1 1 3"),
                arguments("a: b c\n\nb: a c\nc: a b\n", PLAIN, "1 1 3 3 4 4"),
                arguments("a: b c\n\nb: a c\nc: a b\n", MULTI, "1 1 3"),
                arguments(",a,b,c\nc,1,1,0\na,0,1,1\nb,1,0,1\n", PLAIN, "3 3 4"),
                arguments(",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0\n", MULTI, "2 2 3"),
                arguments(",a,b,c\na,0,0,Inf\nb,0,0,4\nc,Inf,4,0\n", WEIGHTED, "2 3"),
                arguments(",x,y\na,1,1\nb,0,1\n", as(Format.MATRIX).withBipartite(true), "2 2 3"),
                arguments("p edge 3 2\ne 1 2\nc x\ne 2 3\n", PLAIN, "2 4"),
                arguments("3 3\n2 3\n% x\n1 3\n1 2\n", as(Format.METIS), "2 2 4"),
                arguments("3 2\n2\n1 3\n2\n", as(Format.METIS).withDirected(true), "2 3 2 3"),
                arguments(MTX, PLAIN, "3 4 5 6"),
                arguments(MTX, WEIGHTED, "3 4 6"),
                arguments(MTX, MULTI, "5 5 3 4 6"),
                arguments("%%MatrixMarket matrix array real general\n2 2\n0\n1\n1\n0\n", PLAIN, "4 5"),
                arguments("*Vertices 3\n*Edges\n1 2\n*Arcslist\n3 1 2\n", PLAIN, "3 5 5 3"),
                arguments("*Vertices 2\n*Matrix\n0 1\n1 0\n", PLAIN, "3 4"),
                arguments("*Vertices 2\n*Matrix\n0 2\n2 0\n", MULTI, "3 3"),
                arguments("1 a\n2 b\n#\n1 2 x\n\n2 1\n", as(Format.TGF), "4 6"),
                arguments("# NUMBER ALTERNATIVES: 2\n1,2,1\n2,1,1\n", as(Format.PREFLIB), "2 3"),
                arguments("TYPE: HCP\nDIMENSION: 3\nEDGE_DATA_SECTION\n1 2\n2 3\n-1\nEOF\n", PLAIN, "4 5"),
                arguments(
                        "TYPE: HCP\nDIMENSION: 3\nEDGE_DATA_FORMAT: ADJ_LIST\nEDGE_DATA_SECTION\n1 2\n3 -1\n2 3 -1\n-1\n",
                        PLAIN,
                        "5 5 7"),
                arguments(
                        TSP + "EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_ROW\nEDGE_WEIGHT_SECTION\n5\n6 7\n", PLAIN, "6 7 7"),
                arguments(POINTS + "EDGE_DATA_SECTION\n1 2\n2 3\n-1\n", PLAIN, "9 10"),
                arguments("graph {\na -- b\n-- c [\nx=1]\n{\nd e } -- a\nf -- {\ng -- h }\n}", PLAIN, "2 2 5 5 8 7 7"),
                arguments("strict graph {\na -- b [weight=1]\nb -- a [weight=2]\nb -- c\n}", WEIGHTED, "2 4"),
                arguments(
                        "graph [ node [ id 1 ] node [ id 2 ]\nedge [\nid \"a&amp;b\" source 1 target 2 ]\nedge [ id 1 id 2 source 2 target 1 ] ]",
                        PLAIN,
                        "2:a&b 4"),
                arguments(
                        "\n<graphml><graph edgedefault='undirected'><node id='a'/><node id='b'/>\n<edge id='x'\nsource='a' target='b'/><edge\nsource='b' target='a' directed='true'/></graph></graphml>",
                        PLAIN,
                        "3:x 4 3:x"),
                arguments(
                        "<gexf><graph><node id='a'/><node id='b'/>\n<bad\n<edge id='7' source='a'\ntarget='b'/>\n</graph></gexf>",
                        PLAIN.withSkip(List.of("2")),
                        "3:7"),
                arguments(
                        "{\"links\": [\n{\"id\": \"x\",\n\"source\": 1, \"target\": 2},\n{\"source\": 2, \"target\": 3, \"directed\": true}]\n}",
                        PLAIN,
                        "2:x 4"),
                arguments(
                        "{\"edges\": {\n\"x\": {\"source\": 1, \"target\": 2},\n\"y\": {\"source\": 2, \"target\": 3}}}",
                        PLAIN,
                        "2:x 3:y"));
    }

    @ParameterizedTest
    @MethodSource
    void graphs(String text, ReadOptions options, String expected) throws InputException, IOException {
        GraphInput graph = graph(source("in", gzip(text.getBytes(StandardCharsets.UTF_8))), options);
        assertEquals(expected, spell(graph.rows(), graph.ends().length / 2));
    }

    static Stream<Arguments> sets() {
        return Stream.of(
                arguments("a b\n\n# x\nc d e\nb\n", PLAIN, "1 4 5"),
                arguments("id,elements,cost\nA,f1;f2,10\nB,f1;f2,12\n,f3,4\n", WEIGHTED, "2:A 3:B 4"),
                arguments("item1,item2,name\na,b,x\nb,c,x\n", columns("1", "2"), "2:x 3:x"),
                arguments("item1,item2,note\na,b,\"x\ny\"\nb,c,z\n", PLAIN.withHeader(true), "2 4"),
                arguments(",item1,item2\n1,a,b\n2,b,c\n", PLAIN, "2 3"),
                arguments(",item1,item2\nx,a,b\ny,b,c\n", PLAIN, "2:x 3:y"),
                arguments("x: a b\ny: b c\n", PLAIN, "1:x 2:y"),
                arguments(",a,b,c\nx,1,1,0\n\ny,0,1,1\n", PLAIN, "2:x 4:y"),
                arguments(",a,b,c\n0,1,1,0\n1,0,1,1\n", PLAIN, "2 3"),
                arguments("1 1 0\n0 1 1\n", PLAIN, "1 2"),
                arguments("a b c\n| x\na b\nc\n", as(Format.DLX), "3 4"),
                arguments("2 3 10\n1 2\n% x\n3\n1\n1\n1\n", as(Format.HMETIS), "2 4"),
                arguments("p hs 3 2\n1 2\nc x\n3\n", PLAIN, "2 4"),
                arguments("p ec 3\ns 1 2\n\ns 3\n", PLAIN, "2 4"),
                arguments("3 3\n5 2\n1 2 7 1\n3\n4 1 2\n", as(Format.ORLIB_COLUMNS), "2 3 5"));
    }

    @ParameterizedTest
    @MethodSource
    void sets(String text, ReadOptions options, String expected) throws InputException {
        FamilyInput family = family(text, options);
        assertEquals(expected, spell(family.rows(), family.sets().length));
    }

    static Stream<Arguments> tuples() {
        return Stream.of(
                arguments("a x\n\nb y\n", PLAIN, "1 3"),
                arguments("id,worker,task\np,a,x\nq,b,y\n", PLAIN, "2 3"),
                arguments("id,worker,task\np,a,x;y\nq,b,y\n", columns("2", "3").withSplit(';'), "2:p 2:p 3:q"),
                arguments("worker,task\na,x\nb,?\nc,y\n", PLAIN.withMissing(List.of("?")), "2 4"),
                arguments(",worker,task\np,a,x\nq,b,y\n", PLAIN, "2:p 3:q"),
                arguments(",x,y\na,3,NA\nb,4,5\n", WEIGHTED, "2 3 3"));
    }

    @ParameterizedTest
    @MethodSource
    void tuples(String text, ReadOptions options, String expected) throws InputException {
        TupleInput tuples = Families.readTuples(source("in", text), options);
        assertEquals(expected, spell(tuples.rows(), tuples.tuples().size()));
    }

    @Test
    void itemsThatNoLineHoldsHaveNone() throws InputException {
        for (String text : List.of("Bw\n", ":Fa@x^\n", "&DI?AO?\n", POINTS)) {
            assertSame(Rows.NONE, graph(text, directed(true)).rows(), text);
        }
        assertTrue(
                family("2 2\n1 1\n1 1\n2 1 2\n", as(Format.ORLIB_ROWS)).rows().isEmpty());
    }

    @Test
    void aColumnOfNamesIsNotCalledIgnored() throws InputException {
        List<String> notes = graph("from,to,id\na,b,x\nb,c,y\n").notes();
        assertNoted(notes, "took the names of the edges from column 3 ('id')");
        assertFalse(notes.toString().contains("ignored"), notes.toString());
        assertNoted(graph("from,to,id,year\na,b,x,1990\nb,c,y,1991\n").notes(), "ignored the others");
        assertNoted(family(",item1,item2\nx,a,b\ny,b,c\n").notes(), "took the names of the sets from column 1");
    }

    /** The parsers count lines themselves, so these files break theirs wherever they may. */
    @Test
    void nestedFormatsInRandomLayouts() throws InputException {
        List<List<String>> formats = List.of(
                List.of(
                        "<?xml~version='1.0'~?>~<graphml~>~<graph>~<node id='a'/><node id='b'/>",
                        "<edge~id='@'~source~=~'a' x='~'~target='b'~>~<data key='k'>~<![CDATA[~x~]]>~&amp;</data~></edge>",
                        "<!--~x~-->",
                        "</graph></graphml>"),
                List.of(
                        "<gexf>~<graph><node id='a'/><node id='b'/>",
                        "<edge~id='@'~source='a'~target='b'~/>",
                        "<?x~y~?>",
                        "</graph></gexf>"),
                List.of(
                        "graph [~node [ id 1 ] node [ id 2 ]~",
                        "edge~[~id~@~source 1 label \"~\" target~2~]~",
                        "# x\n",
                        "]"),
                List.of(
                        "{~\"links\":~[{\"source\": 1, \"target\": 2}",
                        ",{~\"id\"~:~@~,\"source\":~1,~\"target\": 2~}",
                        "~",
                        "]}"));
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            List<String> parts = formats.get(seed % formats.size());
            StringBuilder text = new StringBuilder(spaced(parts.get(0), random));
            List<String> expected = new ArrayList<>();
            for (int edge = 0; edge < 20; edge++) {
                text.append(
                        spaced((random.nextBoolean() ? "~" : "") + (random.nextBoolean() ? parts.get(2) : ""), random));
                expected.add(1 + text.chars().filter(c -> c == '\n').count() + ":" + edge);
                text.append(spaced(parts.get(1).replace("@", Integer.toString(edge)), random));
            }
            Format format = List.of(Format.GRAPHML, Format.GEXF, Format.GML, Format.JSON)
                    .get(seed % formats.size());
            GraphInput graph = graph(text + parts.get(3), as(format));
            String found = spell(graph.rows(), graph.ends().length / 2);
            assertEquals(
                    String.join(" ", expected),
                    found.substring(format == Format.JSON ? found.indexOf(' ') + 1 : 0),
                    text.toString());
        }
    }

    @Test
    void theLogGivesBackWhatItWasGiven() {
        Random random = new Random(1);
        RowLog log = new RowLog();
        List<String> expected = new ArrayList<>();
        while (log.size() < 30_000) {
            long line = 20L + random.nextInt(1000);
            int step = random.nextInt(-1, 4);
            boolean named = log.size() / 9000 != 1 && random.nextBoolean();
            for (int left = random.nextInt(1, 9); left > 0; left--, line += step) {
                String name = named ? "\u00e9" + random.nextInt(500) : null;
                log.add(line);
                log.nameLast(name);
                expected.add(line + (named ? ":" + name : ""));
            }
        }
        log.add(1L << 32 | 5);
        expected.add("0");
        assertEquals(String.join(" ", expected), spell(log.finish(), expected.size()));
    }

    private static String spaced(String template, Random random) {
        List<String> gaps = List.of(" ", " ", "\n", "\r\n", "\n\n  ", " \n\n\n");
        return template.chars()
                .mapToObj(c -> c == '~' ? gaps.get(random.nextInt(gaps.size())) : Character.toString(c))
                .collect(Collectors.joining());
    }

    private static String spell(Rows rows, int count) {
        assertFalse(rows.isEmpty());
        return IntStream.range(0, count)
                .mapToObj(i -> rows.line(i) + (rows.name(i) == null ? "" : ":" + rows.name(i)))
                .collect(Collectors.joining(" "));
    }
}
