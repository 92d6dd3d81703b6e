package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.as;
import static narrowsieve.internal.formats.Samples.assertNoted;
import static narrowsieve.internal.formats.Samples.assertRefused;
import static narrowsieve.internal.formats.Samples.delimiter;
import static narrowsieve.internal.formats.Samples.directed;
import static narrowsieve.internal.formats.Samples.edges;
import static narrowsieve.internal.formats.Samples.graph;
import static narrowsieve.internal.formats.Samples.header;
import static narrowsieve.internal.formats.Samples.names;
import static narrowsieve.internal.formats.Samples.source;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import narrowsieve.internal.formats.edges.GraphInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2\n2 3\n3 4\n",
                "1 2\r\n2 3\r3 4",
                "  1\t2 \n\n2   3\n \n3\t4\n",
                "1,2\n2,3\n3,4\n",
                "1; 2\n2; 3\n3; 4\n",
                "1|2\n2|3\n3|4\n",
                "\"1\",\"2\"\n\"2\",\"3\"\n\"3\",\"4\"\n",
                "1,2,\n2,3,\n3,4,\n,,\n",
                "sep=;\n1;2\n2;3\n3;4\n",
                "# a, b; c\n% d\n// e\n1 2\n#9 9\n2 3 # why, yes\n3 4\n",
                "#comment here\n1 2\n2 3\n3 4\n",
                "1 2 0.5\n2 3 7\n3 4 1e3\n",
                "1 2\n2 3 0.5\n3 4\n",
                "1;2;0,5\n2;3;1,5\n3;4;2,5\n",
                "1 2 {}\n2 3 {'a': 1, 'b': 2}\n3 4 {'a': 1, 'b': 2}\n",
                "u v\n1 2\n2 3\n3 4\n",
                "from to\n1 2\n2 3\n3 4\n",
                "Person,Friend\n1,2\n2,3\n3,4\n",
                "weight,Target,Source\n9,2,1\n9,3,2\n9,4,3\n",
                ",a,b\n0,1,2\n1,2,3\n2,3,4\n",
                "#w\tdst\tsrc\n9\t2\t1\n9\t3\t2\n9\t4\t3\n",
                "Roads of 2020\n\n1 2\n2 3\n3 4\n",
                "Roads\n1 2\n2 3\n3 4\n",
                "Roads, all of them\n\nfrom,to\n1,2\n2,3\n3,4\n",
                "Graphs\n1,2\n2,3\n3,4\n",
                "Exported:,2020-01-01\nBy:,me\n\nsource,target\n1,2\n2,3\n3,4\n",
                "```text\n1 2\n2 3\n3 4\n```\n",
                "1 pp 2\n2 pd 3\n3 pp 4\n",
                "1 -- 2\n2 -- 3\n3 -- 4\n"
            })
    void everySpellingGivesThePath(String text) throws InputException {
        GraphInput graph = graph(text);
        assertEquals("1-2 2-3 3-4", edges(graph));
        assertEquals(List.of("1", "2", "3", "4"), names(graph.names()));
    }

    @Test
    void keepsNamesAsWritten() throws InputException {
        assertEquals("C#-F# F#-a#b", edges(graph("C# F#\nF# a#b\n")));
        assertEquals("#x-#y z-#x", edges(graph("#x #y\nz #x\n")));
        assertEquals("07-7 7--7", edges(graph("07 7\n7 -7\n")));
        assertEquals("New York-Rome Rome-Oslo", edges(graph("\"New York\" Rome\nRome Oslo\n")));
        assertEquals(
                List.of("Lee, Ann", "B \"Q\" R", "two\nlines", "\"Big\" Jo"),
                names(graph("from,to\n\"Lee, Ann\",\"B \"\"Q\"\" R\"\n\"two\nlines\",\"Big\" Jo\n")
                        .names()));
    }

    @Test
    void keepsLoopsAndRepeats() throws InputException {
        assertEquals("a-a a-b a-b", edges(graph("a a\na b\na b\n")));
    }

    @Test
    void firstRowThatLooksLikeNamesIsData() throws InputException {
        assertEquals("node1-node2 node3-node4", edges(graph("node1 node2\nnode3 node4\n")));
        assertEquals("node_a-node_b node_c-node_d", edges(graph("node_a,node_b\nnode_c,node_d\n")));
        assertEquals("u-v v-w", edges(graph("u v\nv w\n")));
        assertEquals("hub-1 1-2", edges(graph("hub 1\n1 2\n")));
        assertEquals("c-d p-q e-f", edges(graph("c d\np q\ne f\n")));
        GraphInput apart = graph("ann bob\ncyd dee\ndee eve\n");
        assertEquals("ann-bob cyd-dee dee-eve", edges(apart));
        assertNoted(apart.notes(), "--header skips it");
    }

    @Test
    void doubtfulHeaderNeedsAFlag() throws InputException {
        String text = "Giver,Taker\nAnn,Bob\nBob,Cy\n";
        assertRefused(() -> graph(text), "in:1: 'Giver Taker'", "--header", "--no-header");
        assertEquals("Ann-Bob Bob-Cy", edges(graph(text, header(true))));
        assertEquals("Giver-Taker Ann-Bob Bob-Cy", edges(graph(text, header(false))));
        assertRefused(() -> graph("source target\nsource a\na target\n"), "in:1:", "--no-header");
        assertRefused(() -> graph("from,to\n" + "1,2\n".repeat(300) + "from,to\n"), "in:1:", "line 302");
        assertRefused(() -> graph("from,to\nid,id\n1,2\n2,3\n"), "in:2: a second row of words");
    }

    @Test
    void findsTheEndsAfterAColumnOfNumbers() throws InputException {
        assertEquals("Ann-Bob Bob-Cy", edges(graph("Year,Person,Friend\n1999,Ann,Bob\n2001,Bob,Cy\n")));
    }

    @Test
    void notesWhatItSkips() throws InputException {
        GraphInput graph = graph("My friends\n\nSource,Target,Weight\nAnn,Bob,2\n");
        assertEquals(Format.CSV, graph.format());
        assertEquals(
                List.of(
                        "skipped the title 'My friends' on line 1",
                        "skipped the header row 'Source Target Weight' on line 3",
                        "took the ends from columns 1 and 2, and ignored the others (weights or labels)",
                        "read as undirected; --directed reads arcs from 'Source' to 'Target'"),
                graph.notes());
    }

    @Test
    void takesDirectionFromCommentsColumnsArrowsAndFlags() throws InputException {
        assertEquals("1>2", edges(graph("# Directed graph: x\n1 2\n")));
        assertEquals("1>2", edges(graph("% asym unweighted\n1 2\n")));
        assertEquals("1-2", edges(graph("# Directed\n# (really undirected)\n1 2\n")));
        assertEquals("1-2", edges(graph("# not directed\n1 2\n")));
        assertEquals("1-2", edges(graph("# Directed\n1 2\n", directed(false))));
        assertEquals("2>1", edges(graph("2 1\n", directed(true))));
        assertEquals("a>b c>b", edges(graph("a -> b\nb <- c\n")));
        assertEquals("a>b b>c c>b", edges(graph("Source,Target,Type\na,b,Directed\nb,c,Undirected\n")));
    }

    @Test
    void honoursCountsInAComment() throws InputException {
        assertEquals(
                List.of("0", "1", "2", "3"),
                names(graph("# Nodes: 4 Edges: 2\n0 1\n1 2\n").names()));
        assertRefused(() -> graph("# Nodes: 3 Edges: 3\n0 1\n1 2\n"), "in:3: the file ends after 2 of the 3 edges");
        assertRefused(() -> graph("# Nodes: 3 Edges: 1\n10 20\n"), "in: the header declares 3 vertices");
        assertEquals("10-20", edges(graph("# Nodes: 3 Edges: 5\n10 20\n", header(false))));
    }

    @Test
    void firstRowOfCounts() throws InputException {
        String doubtful = "4 2\n1 2\n2 3\n";
        assertRefused(() -> graph(doubtful), "in:1: '4 2' may be an edge", "--header", "--no-header");
        assertEquals("4-2 1-2 2-3", edges(graph(doubtful, header(false))));
        assertEquals("1-2 2-3", edges(graph(doubtful, header(true))));
        assertEquals(4, graph(doubtful, header(true)).names().size());
        assertEquals("0-1 0-2 0-3 1-2 1-3 2-3", edges(graph("4 6\n0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n")));
        assertEquals("1-2 2-3", edges(graph("3 2\n1 2 7\n2 3 9\n")));
        assertRefused(() -> graph("3 3\n1 2 7\n2 3 9\n"), "in:1:", "cut short");
    }

    @Test
    void readsSifAndAdjacencyLists() throws InputException {
        GraphInput sif = graph("a binds b c\nb blocks c\nlone\n");
        assertEquals(Format.SIF, sif.format());
        assertEquals("a-b a-c b-c", edges(sif));
        assertEquals(List.of("a", "b", "c", "lone"), names(sif.names()));
        assertEquals("a 1-b 2", edges(graph(source("x.sif", "a 1\tis near\tb 2\n"), ReadOptions.DETECT)));
        assertEquals("a-b b-c", edges(graph("a b friend\nb c foe\n")));
        assertEquals("1-2 1-3 2-3", edges(graph("1 2 3\n2 3\n4\n", as(Format.ADJACENCY_LIST))));
    }

    @Test
    void refusesWhatWouldBeMisread() {
        assertRefused(() -> graph("1 2\n2 3\n3"), "in:3: expected the two ends of an edge, found '3'");
        assertRefused(() -> graph("1 2 3\n2 3\n"), "in:2: the row has 2 cells", "--format adjlist");
        assertRefused(() -> graph("r0 c0 s0\nr0 c1 s1\n"), "in:1:", "sets", "--format sif");
        assertRefused(() -> graph("from,to\nLee, Ann,Bob\n"), "in:2: the row has 3 cells and the header 2");
        assertRefused(() -> graph("from,to\na,\"b\nc,d\n"), "in:2: a quote is never closed");
        assertRefused(() -> graph("0 1 1\n1 0 0\n1 0 0\n"), "in:1:", "an adjacency matrix (--format matrix)");
        assertRefused(() -> graph("(1, 2)\n(2, 3)\n"), "in:1: expected the two ends of an edge, found '(1, 2)'");
        assertRefused(() -> graph("[1, 2]\n[2, 3]\n"), "in:1: the bracket in '[1'");
        assertRefused(() -> graph("a b;\nb c;\n"), "in:1: the last character of 'b;'");
        assertRefused(() -> graph("a b\n#c a\nb d\n"), "in:2: '#c' may be the start of a comment", "a name");
        assertRefused(() -> graph("1,2\n#N/A,2\n"), "in:2: '#N/A' may be the start of a comment");
        assertRefused(() -> graph("1,2.0\n2,3.0\n"), "in:1: has both '2.0' and '2'");
        assertRefused(() -> graph("1;1,000\n1000;3\n"), "in:1: has both '1,000' and '1000'");
        assertRefused(() -> graph("1,2\n2,NaN\n"), "in:2: 'NaN' may be a missing value");
        assertRefused(() -> graph("source,target\n"), "in: has a header row and no data");
        assertRefused(() -> graph("\n# nothing\n"), "in: has no data");
    }

    @Test
    void doubtfulDelimiterNeedsAFlag() throws InputException {
        String text = "0,0 0,1\n1,0 1,1\n";
        assertRefused(() -> graph(text), "in: the separator may be", "--delimiter ','", "--delimiter space");
        assertEquals("0,0-0,1 1,0-1,1", edges(graph(text, delimiter(' '))));
        assertEquals("0,0-0,1 0,1-1,1", edges(graph("0,0 0,1\n0,1 1,1\n")));
    }

    @Test
    void largeListsKeepEveryEdge() throws InputException {
        Random random = new Random(1);
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 100_000; i++) {
            expected.add(random.nextInt(30_000) + "-vertex" + random.nextInt(30_000));
        }
        assertEquals(
                String.join(" ", expected),
                edges(graph(String.join("\r\n", expected).replace('-', ' '))));
    }
}
