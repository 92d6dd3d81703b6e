package narrowsieve.internal.formats.graphs;

import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.tables.ColumnNames;
import narrowsieve.internal.formats.tables.Rivals;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Text;

/** What the headings of an edge's ends say about its direction, where nothing else in the table states one. */
final class HeadingDirection {
    /** An arc leaves the first of these, and enters the second. */
    private static final String TAILS =
            "sender donor caller citing follower predecessor payer originator remitter exporter"
                    + " regulator upstream presynaptic pre cause prerequisite absender exp\u00e9diteur remitente emisor mittente";

    private static final String HEADS =
            "receiver recipient patient callee cited followee followed successor payee beneficiary"
                    + " importer downstream postsynaptic post effect empf\u00e4nger destinataire destinatario receptor";

    /** Each of these alone makes the two ends unlike, though people disagree on which way an arc would run. */
    private static final String ONE_WAY =
            "sender receiver recipient caller callee citing cited cites follower followee followed"
                    + " follows predecessor successor payer payee prerequisite prereq depends dependency requires winner loser"
                    + " predator debtor creditor lender borrower buyer seller upstream downstream";

    private HeadingDirection() {}

    static void apply(Lines lines, EdgeCollector edges, String source, String target) throws InputException {
        boolean leaves = ColumnNames.hasWord(source, TAILS);
        boolean enters = ColumnNames.hasWord(target, HEADS);
        boolean paired = (leaves && (enters || ColumnNames.hasWord(target, "to target")))
                || (enters && ColumnNames.hasWord(source, "from"));
        boolean reversed = ColumnNames.hasWord(source, HEADS) && ColumnNames.hasWord(target, TAILS);
        // "Seller 1" and "Seller 2" are alike.
        boolean oneWay = !oneWayWord(source).equals(oneWayWord(target));
        boolean shareNames = (paired || oneWay) && edges.hasVertexAtBothEnds();
        String arcs = "arcs from " + Text.quote(source) + " to " + Text.quote(target);
        boolean directed = new Rivals<Boolean>()
                .add(true, arcs, "--directed")
                .add(false, "undirected", "--undirected")
                .takeIf(paired && shareNames, true)
                .takeIf(!paired && !reversed && !(oneWay && shareNames), false)
                .settle(lines, 0, "the headings show a direction, so the rows");
        if (directed) {
            edges.declare(true);
        }
        lines.note(
                directed
                        ? "read as directed, with " + arcs + "; --undirected overrides it"
                        : "read as undirected; --directed reads " + arcs);
    }

    private static String oneWayWord(String heading) {
        for (String word : ColumnNames.words(heading)) {
            if (Text.isOneOf(word, ONE_WAY)) {
                return word;
            }
        }
        return "";
    }
}
