package narrowsieve.internal.formats.graphs;

import java.util.ArrayList;
import java.util.List;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.Symmetry;
import narrowsieve.internal.formats.tables.Rivals;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.Text;

/** What the comments above an edge list declare, as SNAP writes them. */
final class EdgeListComments {
    /** The words that may come before "directed" in a clause that states the file's own direction. */
    private static final String PLAIN_WORDS = "a an the this it is are as of and all each really in graph network edge"
            + " edges links arcs list file data dataset contains simple weighted unweighted signed unsigned type";

    /** These tell of a graph that the file was made from. */
    private static final String HISTORY = "symmetrised symmetrized symmetric originally original converted derived"
            + " underlying ignored ignoring removed dropped was were";

    private enum Claim {
        NONE,
        MENTIONED,
        STATED
    }

    private final List<String> words = new ArrayList<>();
    private Claim directed = Claim.NONE;
    private Claim undirected = Claim.NONE;

    EdgeListComments(List<String> comments) {
        for (String comment : comments) {
            String text = Text.lower(comment);
            StringBuilder spaced = new StringBuilder();
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                spaced.append(
                        Character.isLetterOrDigit(c) ? String.valueOf(c) : ":=,;.(".indexOf(c) >= 0 ? " : " : " ");
            }
            List<String> line = Text.words(spaced.toString());
            // This is how PrefLib marks its arcs.
            directed = text.endsWith("data type: wmd") ? Claim.STATED : directed;
            readDirection(line);
            words.addAll(line);
        }
    }

    /** Whether the comments plainly say that the edges have no direction. */
    boolean sayUndirected() {
        return undirected == Claim.STATED;
    }

    /** The declared number of vertices, or -1. */
    long vertices() {
        return count(false);
    }

    /** The declared number of edges, or -1. */
    long edges() {
        return count(true);
    }

    /** Where the comments leave the direction open, it does not matter if every edge is listed both ways. */
    void applyDirection(Lines lines, EdgeCollector edges, int vertexCount) throws InputException {
        boolean stated = directed == Claim.STATED && undirected == Claim.NONE;
        if (stated) {
            edges.declare(true);
        }
        if (directed == Claim.NONE || !edges.needsDirection()) {
            return;
        }
        boolean arcs = new Rivals<Boolean>()
                .add(true, "arcs", "--directed")
                .add(false, "undirected", "--undirected")
                .takeIf(stated, true)
                .takeIf(undirected == Claim.STATED || (!stated && Symmetry.isSymmetric(vertexCount, edges)), false)
                .settle(
                        lines,
                        0,
                        "a comment has the word 'directed', but does not plainly say so of this file; the edges");
        lines.note(
                arcs
                        ? "read as directed, as a comment says; --undirected overrides it"
                        : "read as undirected, though a comment has the word 'directed'; --directed overrides it");
    }

    /** Reads from "Nodes: 5 Edges: 7". */
    private long count(boolean ofEdges) {
        for (int at = 0; at + 5 < words.size(); at++) {
            if (words.subList(at, at + 2).equals(List.of("nodes", ":"))) {
                int edges = at + (words.get(at + 3).equals(":") ? 4 : 3);
                if (edges + 2 >= words.size()
                        || !words.subList(edges, edges + 2).equals(List.of("edges", ":"))) {
                    return -1;
                }
                String count = words.get(ofEdges ? edges + 2 : at + 2);
                return Text.isDigits(count) && count.length() <= 18 ? Long.parseLong(count) : -1;
            }
        }
        return -1;
    }

    private void readDirection(List<String> line) {
        boolean history = false;
        for (String word : line) {
            history |= Text.isOneOf(word, HISTORY);
        }
        boolean plain = true;
        for (int i = 0; i < line.size(); i++) {
            String word = line.get(i);
            int next = i + 1 < line.size() && line.get(i + 1).equals(":") ? i + 2 : i + 1;
            String after = next < line.size() ? line.get(next) : "";
            int before = (i > 1 && Text.isOneOf(line.get(i - 1), "a an")) ? i - 2 : i - 1;
            boolean negated = before >= 0 && Text.isOneOf(line.get(before), "not non un");
            boolean denied = negated || Text.isOneOf(after, "false no 0");
            if (word.equals("undirected") || (word.equals("directed") && !Text.isOneOf(after, "by at"))) {
                boolean saysDirected = word.equals("directed") != denied;
                Claim claim = (plain || denied) && !(history && saysDirected) ? Claim.STATED : Claim.MENTIONED;
                if (saysDirected) {
                    directed = directed == Claim.STATED ? directed : claim;
                } else {
                    undirected = undirected == Claim.STATED ? undirected : claim;
                }
            }
            plain = word.equals(":") || (plain && Text.isOneOf(word, PLAIN_WORDS));
        }
    }
}
