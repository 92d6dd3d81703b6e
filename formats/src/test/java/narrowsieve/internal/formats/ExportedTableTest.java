package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.as;
import static narrowsieve.internal.formats.Samples.assertNoted;
import static narrowsieve.internal.formats.Samples.assertRefused;
import static narrowsieve.internal.formats.Samples.columns;
import static narrowsieve.internal.formats.Samples.directed;
import static narrowsieve.internal.formats.Samples.edges;
import static narrowsieve.internal.formats.Samples.family;
import static narrowsieve.internal.formats.Samples.graph;
import static narrowsieve.internal.formats.Samples.header;
import static narrowsieve.internal.formats.Samples.sets;
import static narrowsieve.internal.formats.Samples.source;
import static narrowsieve.internal.formats.Samples.tuples;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import narrowsieve.internal.formats.edges.GraphInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edge lists and matrices as programs and databases write them. */
class ExportedTableTest {
    private static final String PATH = "ash-birch birch-cedar cedar-elm";

    /** In these samples a slash ends a line. */
    private static String lines(String text) {
        return text.replace("/", "\n") + "\n";
    }

    private static String named(String name, String text) throws InputException {
        return edges(graph(source(name, lines(text)), ReadOptions.DETECT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"\",\"V1\",\"V2\"/\"1\",\"ash\",\"birch\"/\"2\",\"birch\",\"cedar\"/\"3\",\"cedar\",\"elm\"",
                "\"from\" \"to\"/\"1\" \"ash\" \"birch\"/\"2\" \"birch\" \"cedar\"/\"3\" \"cedar\" \"elm\"",
                "\"p\" \"q\" \"r\"/\"r7\" \"ash\" \"birch\" 1/\"r2\" \"birch\" \"cedar\" 1/\"r3\" \"cedar\" \"elm\" 4",
                "from\tto/1\tash\tbirch/2\tbirch\tcedar/5\tcedar\telm",
                "tree other/1 ash birch/2 birch cedar/3 cedar elm",
                "V1 V2/ash birch/birch cedar/cedar elm",
                "0,1/ash,birch/birch,cedar/cedar,elm",
                ",0,1/0,ash,birch/1,birch,cedar/2,cedar,elm",
                ",Unnamed: 0,p,q/0,0,ash,birch/1,1,birch,cedar/2,2,cedar,elm",
                "0,ash,birch/1,birch,cedar/2,cedar,elm",
                "0.5 ash birch/0.7 birch cedar/0.1 cedar elm",
                "1,2024-03-01,ash,birch/2,2024-03-02,birch,cedar/3,2024-03-02,cedar,elm",
                "ash,birch,work;gym/birch,cedar,work;school/cedar,elm,gym;school",
                "ash, birch, work;gym/birch, cedar, work;school/cedar, elm, gym;school",
                "ash;birch;work,gym/birch;cedar;work,school/cedar;elm;gym,school",
                "ash birch work,gym/birch cedar work,school/cedar elm gym,school",
                "ash birch 0,5/birch cedar 1,5/cedar elm 2",
                "Trees, all of them//ash;birch;0,5/birch;cedar;1,5/cedar;elm;2,5",
                "source,target,note/ash,birch,\"x; y/z; w/u; v\"/birch,cedar,\"x; y/z; w/u; v\"/cedar,elm,\"p; q/r; s\"",
                "Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,FTR/E0,1-3-24,ash,birch,1,0,H/E0,2-3-24,birch,cedar,0,1,A/E0,3-3-24,cedar,elm,1,1,D",
                "Round,Team 1,FT,Team 2/1,ash,2-0,birch/1,birch,1-1,cedar/2,cedar,0-3,elm",
                "Venue,Home,Away/Ash Park,ash,birch/Ash Park,birch,cedar/Elm Road,cedar,elm",
                "home_score,away_score,home_team,away_team/1,2,ash,birch/2,1,birch,cedar/0,0,cedar,elm",
                "Year,Round,Person,Friend/1999,1,ash,birch/1999,2,birch,cedar/2000,1,cedar,elm",
                "id,parent_id,name/ash,birch,A/birch,cedar,B/cedar,elm,C/elm,,D",
                "id,name,parent/1,ash,birch/2,birch,cedar/3,cedar,elm",
                "#ID\tGene A\tGene B\tOrganism A\tOrganism B/7\tash\tbirch\t1\t1/8\tbirch\tcedar\t1\t1/9\tcedar\telm\t1\t1",
                "protein1 protein2 combined_score/ash birch 900/birch cedar 150/cedar elm 900",
                "subject,predicate,object/ash,likes,birch/birch,likes,cedar/cedar,knows,elm",
                "to_id,time,from_id/birch,9:30,ash/cedar,9:40,birch/elm,9:50,cedar",
                "Source,Target,Type,Id,Label,Weight/ash,birch,Undirected,0,,1/birch,cedar,Undirected,1,,1/cedar,elm,Undirected,2,,1",
                "ash pp birch 0.5/birch pp cedar 0.1/cedar pd elm 3",
                "ash,birch,Rome,Oslo/birch,cedar,Oslo,Rome/cedar,elm,Rome,Rome",
                "\"\",\"ash\",\"birch\",\"cedar\",\"elm\"/\"ash\",0,1,0,0/\"birch\",1,0,1,0/\"cedar\",0,1,0,1/\"elm\",0,0,1,0",
                "ash birch cedar elm/ash 0 1 0 0/birch 1 0 1 0/cedar 0 1 0 1/elm 0 0 1 0",
                "tree;ash;birch;cedar;elm/ash;0;0,5;0;0/birch;0,5;0;2;0/cedar;0;2;0;1/elm;0;0;1;0",
                "ash,birch,cedar,elm/0,1,0,0/1,0,1,0/0,1,0,1/0,0,1,0",
                ",ash,birch,cedar,elm/ash,,1,,/birch,,,1,/cedar,,,,1/elm,,,,",
                ",ash,birch,cedar,elm/ash,0,3,Inf,Inf/birch,3,0,0,Inf/cedar,Inf,0,0,1/elm,Inf,Inf,1,0"
            })
    void everyExportGivesThePath(String text) throws InputException {
        GraphInput graph = graph(lines(text));
        assertEquals(PATH, edges(graph));
        assertEquals(4, graph.names().size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"edge.id\",\"head\",\"tail\"/1,\"1\",\"2\"/2,\"2\",\"3\"/3,\"3\",\"4\"",
                "\"from\" \"to\"/\"1\" 1 2/\"2\" 2 3/\"3\" 3 4",
                "\"V1\" \"V2\"/1 2/2 3/3 4",
                ",0,1/0,1,2/1,2,3/2,3,4",
                "id,a,b/1,1,2/2,2,3/3,3,4",
                "id,friend,weight/1,2,9/2,3,9/3,4,9",
                "a,b,c/1,2,3/2,3,1/3,4,1",
                "1,2,M,F/2,3,F,M/3,4,M,M",
                "1 2\t0.5/2 3\t0.5/3 4\t1",
                "0 1 0 0/1 0 1 0/0 1 0 1/0 0 1 0",
                ",1,2,3,4/1,0,1,0,0/2,1,0,1,0/3,0,1,0,1/4,0,0,1,0",
                "\"\",\"V1\",\"V2\",\"V3\",\"V4\"/\"1\",0,1,0,0/\"2\",1,0,1,0/\"3\",0,1,0,1/\"4\",0,0,1,0"
            })
    void everyNumberedExportGivesThePath(String text) throws InputException {
        assertEquals("1-2 2-3 3-4", edges(graph(lines(text))).replace("V", ""));
    }

    @Test
    void namesMayHoldOtherSeparators() throws InputException {
        assertEquals("A 1-B 2 B 2-C 3", named("in", "A 1\tB 2/B 2\tC 3"));
        assertEquals("A 1-B 2 C 3-D 4", named("in.tsv", "A 1\tB 2/C 3\tD 4"));
        assertEquals("A 1-B 2 C 3-D 4", named("in", "from\tto/A 1\tB 2/C 3\tD 4"));
        assertRefused(
                () -> named("in", "A 1\tB 2/C 3\tD 4"), "in: the separator", "--delimiter tab", "--delimiter space");
        assertEquals("a-b a B-b 1", named("in.sif", "a\tpp\tb/a B\tpp\tb 1"));
        assertEquals("0,0,0-0,0,1 0,0,1-0,1,1", named("in", "0,0,0;0,0,1/0,0,1;0,1,1"));
        assertEquals("Lee, Ann-Kim, Bo", named("in.csv", "Lee, Ann;Kim, Bo"));
        assertEquals("sp|P1-sp|P2", named("in", "sp|P1 sp|P2"));
        assertEquals("Ann Lee-Bo Kim Bo Kim-Cy", named("in", "Ann Lee|Bo Kim/Bo Kim|Cy"));
        assertEquals("Team A-Team B Team C-Team D", named("in", "Team A,Team B/Team C,Team D"));
    }

    @Test
    void rowsBeyondTheFirstSettleRivals() throws InputException {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 300; i++) {
            text.append("a,").append(i).append(" b,").append(i).append('\n');
        }
        assertRefused(() -> graph(text.toString()), "in: the separator");
        assertEquals(601, graph(text + "b,7 c,1\n").names().size());
    }

    @Test
    void asksForColumnsIfNothingShowsThem() throws InputException {
        for (String text : List.of(
                "teacher,class,room,hours/Lee,7a,Lab,2/Kim,7b,Gym,3",
                "ann,jaws,rome/bob,up,oslo",
                "judge,player,rival,n/ann,bob,cy,1/bob,cy,ann,2",
                "person,firm,from,to/ann,acme,1999,2001/bob,acme,2001,2003/bob,apex,2003,2004",
                "ann,knows,bob,work/bob,knows,cy,gym",
                "1,21,22/2,22,23/3,23,24",
                "from to/1 1 2/2 2 3/3 3 4",
                "1,1,owls,foxes/2,1,foxes,hares/3,2,hares,owls",
                "year,home_city,away_city,home_team,away_team/9,x,x,a,b/9,x,y,b,c")) {
            assertRefused(() -> graph(lines(text)), "in:", "--columns");
        }
    }

    @Test
    void obeysOrRefusesColumns() throws InputException {
        String text = lines("Teacher,Class,Room/Lee,7a,Lab/Kim,7b,Gym");
        assertEquals("Lab-Lee Gym-Kim", edges(graph(text, columns("room", "Teacher"))));
        assertEquals("7a-Lab 7b-Gym", edges(graph(text, columns("2", "3").withHeader(true))));
        assertEquals("a-b", edges(graph(lines(",0,1/0,a,b"), columns("0", "1"))));
        assertEquals("2-1", edges(graph(lines("# u v/1 2"), columns("v", "u"))));
        assertRefused(() -> graph(text, columns("1", "4")), "in: has no column '4'");
        assertRefused(() -> graph(text, columns("1", "1")), "in: --columns names column 1 twice");
        assertRefused(() -> graph(text, columns("1")), "in: an edge has two ends");
        String dimacs = "p edge 2 1\ne 1 2\n";
        assertRefused(() -> graph(dimacs, columns("2", "3")), "in: --columns is for tables");
        assertRefused(() -> graph(dimacs, header(true)), "in: --header is for tables");
        assertRefused(() -> graph(dimacs, ReadOptions.DETECT.withBipartite(true)), "in: --bipartite is for tables");
    }

    @Test
    void noRowVanishesSilently() throws InputException {
        assertEquals("#a-##b ##b-##c", edges(graph(lines("#a,##b/##b,##c"))));
        assertRefused(() -> graph(lines("go,c/##java,go")), "in:2: '##java' may be");
        assertRefused(() -> graph(lines("#java,c/go,d")), "in:1: '#java' may be", "--header", "--no-header");
        assertEquals("go-d", edges(graph(lines("#java,c/go,d"), header(true))));
        assertEquals("#java-c go-d", edges(graph(lines("#java,c/go,d"), header(false))));
        assertEquals("a-b", edges(graph(lines("#source,target/a,b"), header(true))));
        assertNoted(graph(lines("a b/# c/b c")).notes(), "1 line starting with '#'");
        assertNoted(graph(lines("# c,d/a,b")).notes(), "1 line starting with '#'");
        assertNoted(graph(lines("##version 3 of 4/a b")).notes(), "1 line starting with '#'");
    }

    @Test
    void countsAreNeverSilentlyAnEdge() throws InputException {
        for (String text : List.of(
                "4 3/10 20/20 30/30 40", "4 3/a b/b c/c d", "3 4/10 20/20 30/30 40", "4 4 3/1 2 1/2 3 1/3 4 1")) {
            assertRefused(() -> graph(lines(text)), "in:1:", "--header", "--no-header");
            GraphInput graph = graph(lines(text), header(true));
            assertEquals(List.of(4, 6), List.of(graph.names().size(), graph.ends().length));
        }
        assertEquals(5, graph(lines("5 3/a b/b c/c d"), header(true)).names().size());
        assertNoted(graph(lines("3 4/1 2/2 3/1 4")).notes(), "--header skips it as counts");
    }

    @Test
    void warnsOfNamesThatDifferOnlyInCaseOrWidth() throws InputException {
        assertNoted(graph(lines("Ash Birch/birch Elm")).notes(), "'birch' and 'Birch'");
        assertNoted(graph(lines("ASH Birch/Ash Elm")).notes(), "'ASH' and 'Ash'");
        assertNoted(graph(lines("\uFF21b c/c Ab")).notes(), "case or width");
        assertEquals(List.of(), graph(lines("Ash Birch/Birch Elm")).notes());
    }

    @Test
    void columnsStateDirections() throws InputException {
        assertEquals("a>b c>b b>c", named("in", "source\ttarget\tis_directed/a\tb\t1/c\tb\t0"));
        assertEquals("a-b", named("in", "source,target,directed/a,b,FALSE"));
        assertEquals("b>a b>c", named("in", "from,to,direction/a,b,reverse/b,c,forward"));
        assertEquals("a>b b>c", named("in", "a,b,directed/b,c,directed"));
        assertEquals("a-b", named("in", "from,to,direction/a,b,north"));
        String vague = lines("source,target,directed/a,b,maybe");
        assertRefused(() -> graph(vague), "in:2: expected a direction", "--directed");
        assertEquals("a>b", edges(graph(vague, directed(true))));
    }

    @Test
    void aCommentMustStateTheDirectionPlainly() throws InputException {
        for (String comment :
                List.of("This is a directed graph", "Votes (directed)", "directed: true", "Directed citations")) {
            assertEquals("1>2", named("in", "# " + comment + "/1 2"));
        }
        for (String comment : List.of("symmetrised from a directed crawl", "directed version of an undirected graph")) {
            assertRefused(() -> named("in", "# " + comment + "/1 2"), "in: a comment", "--directed", "--undirected");
            assertEquals("1-2 2-1", named("in", "# " + comment + "/1 2/2 1"));
            assertEquals("1-2", edges(graph("# " + comment + "\n1 2\n", ReadOptions.DETECT.withDirectionless(true))));
        }
        assertEquals("1-2", named("in", "# not a directed graph/1 2"));
        assertEquals("1-2", named("in", "# films directed by Lee/1 2"));
    }

    @Test
    void twoSidesAreTwoNameSpaces() throws InputException {
        ReadOptions bipartite = ReadOptions.DETECT.withBipartite(true);
        assertEquals("left:1-right:1 left:1-right:2", named("in", "% bip unweighted/% 2 1 2/1 1/1 2"));
        assertEquals("user:1-item:1", named("in", "user,item/1,1"));
        assertEquals("left:a-right:b left:b-right:a", edges(graph(lines("a b/b a"), bipartite)));
        assertEquals("a-x b-x", edges(graph(lines("a x/b x"), bipartite)));
        String grid = lines(",7a,7b,7c/Lee,2,0,1/Kim,0,1,0");
        assertRefused(() -> graph(grid), "in:1:", "--format matrix --bipartite");
        assertEquals("Lee-7a Lee-7a Lee-7c Kim-7b", edges(graph(grid, bipartite.withMultigraph(true))));
    }

    @Test
    void matricesShowTheirDirection() throws InputException {
        assertEquals("a>b b>c c>a", named("in", ",a,b,c/a,0,1,0/b,0,0,1/c,1,0,0"));
        assertEquals("0-1 1-2", named("in", "0,1,2/0,1,0/1,0,1/0,1,0"));
        assertEquals("b>c a>b c>a", named("in", ",a,b,c/b,0,0,1/a,0,1,0/c,1,0,0"));
        String triangular = lines(",a,b,c/a,0,1,0/b,0,0,1/c,0,0,0");
        assertRefused(() -> graph(triangular), "in: all entries", "--directed", "--undirected");
        assertEquals("a>b b>c", edges(graph(triangular, directed(true))));
        assertEquals("1-2 1-3", edges(graph(lines("3/0 1 1/1 0 0/1 0 0"), as(Format.MATRIX))));
        assertEquals("1-2 1-3", edges(graph(lines("011/100/100"), as(Format.MATRIX))));
        assertRefused(() -> graph(lines("0 1 1/1 0 0"), as(Format.MATRIX)), "in: the matrix is 2 by 3");
        assertRefused(() -> graph(lines("0 1 1/1 0/1 0 0"), as(Format.MATRIX)), "in:2: expected a row of 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",0,1,2/0,a,b,c/1,c,d,",
                "\"\",\"V1\",\"V2\",\"V3\"/\"1\",\"a\",\"b\",\"c\"/\"2\",\"c\",\"d\",NA",
                "\"V1\" \"V2\" \"V3\"/\"1\" \"a\" \"b\" \"c\"/\"2\" \"c\" \"d\" NA",
                "id,x,y,z/0,a,b,c/1,c,d,",
                "x,y,z,score/a,b,c,5/c,d,,5",
                "set,elements/s,a;b;c/t,c;d",
                "id,members,cost/1,\"['a', 'b', 'c']\",3/2,\"['c', 'd']\",4",
                "a,b,c,d/1,1,1,0/0,0,1,1",
                ",a,b,c,d,cost/s,1,1,1,0,7/t,0,0,1,1,9",
                "set,a,b,c,d/1,TRUE,TRUE,TRUE,FALSE/2,FALSE,FALSE,TRUE,TRUE"
            })
    void everyExportGivesTheSets(String text) throws InputException {
        assertEquals("[[a, b, c], [c, d]]", sets(family(lines(text))));
    }

    @Test
    void setsInDoubtNeedAFlag() throws InputException {
        assertEquals("[[1, 4], [2, 3]]", sets(family(lines("1 0 0 1/0 1 1 0"))));
        assertEquals("[[1, 4], [2, 3]]", sets(family(lines("2 4/1 0 0 1/0 1 1 0"))));
        assertRefused(() -> family(lines("3 4/1 0 0 1/0 1 1 0")), "in:1: the matrix is 2 by 4");
        assertRefused(() -> family(lines("1 0/0 1")), "in:1:", "--format matrix", "--format sets");
        String counted = lines("5 3/a b/c d/b c");
        assertRefused(() -> family(counted), "in:1: '5 3' may be a set", "--header");
        assertEquals(5, family(counted, header(true)).names().size());
        String teams = lines("team,member1,member2/red,1,2/blue,2,3/green,3,4");
        assertRefused(() -> family(teams), "in: column 1", "--columns 2,3");
        assertEquals("[[1, 2], [2, 3], [3, 4]]", sets(family(teams, columns("2", "3"))));
        assertEquals("[[p,1, q,1, s], [p,2]]", sets(family(lines("p,1 p,2 q,1 | s/p,1 q,1 s/p,2"))));
        assertRefused(() -> family(lines("p,1 q,1/p,2 q,2")), "in: the separator", "--delimiter space");
    }

    @Test
    void measuresAreNoPartOfATuple() throws InputException {
        assertEquals("[[s, p], [t, q]]", tuples(lines("student,project,score/s,p,5/t,q,5")));
        assertEquals("[[1, 2, 3], [2, 1, 3]]", tuples(lines("row,col,value/1,2,3/2,1,3")));
        assertRefused(() -> tuples(lines("s p 0.5/t q 0.5")), "in: column 3", "--columns 1,2", "--format tuples");
        assertEquals("[[s, p, 5], [t, q, 5]]", tuples(lines("student,project,slot/s,p,5/t,q,5")));
        assertRefused(() -> tuples(lines("student,project,mark/s,p,5/t,q,5")), "in: column 3", "--columns 1,2");
        assertRefused(() -> tuples(lines("9 3/1 1/2 2/3 1")), "in:1: '9 3' may be a tuple");
    }
}
