package narrowsieve.internal.formats.nested;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.formats.InputException;
import narrowsieve.internal.formats.ReadOptions;
import narrowsieve.internal.formats.edges.Attributes;
import narrowsieve.internal.formats.edges.EdgeCollector;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.text.IntList;
import narrowsieve.internal.formats.text.Limits;
import narrowsieve.internal.formats.text.Lines;
import narrowsieve.internal.formats.text.NameTable;
import narrowsieve.internal.formats.text.Text;
import org.jspecify.annotations.Nullable;

/** Graphviz's DOT. Open subgraphs are kept on a stack of their own, so nesting needs no recursion. */
public final class DotReader {
    /** What stands on one side of an edge: a subgraph, or else some nodes. */
    private static final class Operand {
        final long line;
        final @Nullable DotSubgraph subgraph;
        final int[] listed;

        Operand(long line, @Nullable DotSubgraph subgraph, int... listed) {
            this.line = line;
            this.subgraph = subgraph;
            this.listed = listed;
        }

        int[] nodes() {
            return subgraph == null ? listed : subgraph.nodes();
        }
    }

    private final Lines lines;
    private final DotTokens tokens;
    private final EdgeCollector edges;
    private final Attributes attributes;
    private final NameTable names = new NameTable();

    /** The edges that a later statement may name again: by their ends in a strict graph, and else by a key too. */
    private final Map<String, Integer> known = new HashMap<>();

    /** The operands so far of the statement in which each open subgraph stands, up to that subgraph, innermost first. */
    private final Deque<List<Operand>> interrupted = new ArrayDeque<>();

    private List<Operand> operands = new ArrayList<>();
    private DotSubgraph scope = new DotSubgraph(null);
    private boolean strict;
    private boolean directed;

    public DotReader(Lines lines, ReadOptions options) throws InputException {
        this.lines = lines;
        this.tokens = new DotTokens(lines);
        this.edges = new EdgeCollector(lines, options);
        this.attributes = new Attributes(lines, options);
        attributes.defaultWeightToOne();
        edges.knowDirection();
    }

    public GraphInput read() throws InputException {
        strict = tokens.acceptKeyword("strict");
        directed = tokens.acceptKeyword("digraph");
        if (!directed && !tokens.acceptKeyword("graph")) {
            throw tokens.expected("'graph' or 'digraph'");
        }
        tokens.accept(DotTokens.ID);
        tokens.expect('{');
        while (!(interrupted.isEmpty() && tokens.accept('}'))) {
            readStatement();
        }
        tokens.accept(';');
        if (!tokens.is(DotTokens.END)) {
            throw tokens.expected("the end of the file after the graph");
        }
        edges.declare(directed);
        edges.declareParallel(!strict && !directed);
        attributes.giveWeights(edges, names.size());
        return edges.build(names, Format.DOT);
    }

    /** Reads to the end of a statement, or into a subgraph, whose closing brace takes the statement up again. */
    private void readStatement() throws InputException {
        if (tokens.is(DotTokens.END)) {
            throw tokens.expected("'}'");
        } else if (tokens.accept('}')) {
            scope = scope.close();
            operands = interrupted.pop();
            continueStatement(operands.remove(operands.size() - 1));
        } else if (tokens.isKeyword("node") || tokens.isKeyword("edge") || tokens.isKeyword("graph")) {
            String kind = Text.lower(tokens.id());
            if (!tokens.is('[')) {
                throw tokens.expected("'['");
            }
            Map<String, String> given = readAttributes();
            if (!kind.equals("graph")) {
                scope.setDefaults(kind.equals("node"), given);
            }
        } else if (!tokens.accept(';') && !opensSubgraph()) {
            String first = tokens.id();
            if (tokens.accept('=')) {
                tokens.id();
            } else {
                continueStatement(readNodes(first));
            }
        }
    }

    private void continueStatement(Operand operand) throws InputException {
        operands.add(operand);
        while (tokens.accept(directed ? DotTokens.ARC : DotTokens.EDGE)) {
            if (opensSubgraph()) {
                return;
            }
            operands.add(readNodes(tokens.id()));
        }
        if (tokens.is(DotTokens.ARC) || tokens.is(DotTokens.EDGE)) {
            throw tokens.expected(directed ? "'->' in a digraph" : "'--' in an undirected graph");
        }
        Map<String, String> given = readAttributes();
        // Graphviz ignores the attributes after a subgraph that stands alone.
        for (int i = 0; operands.size() == 1 && i < operand.listed.length; i++) {
            set(attributes.ofVertices(), operand.listed[i], given);
        }
        for (int i = 1; i < operands.size(); i++) {
            join(operands.get(i - 1).nodes(), operands.get(i).nodes(), given, operands.get(i - 1).line);
        }
        operands.clear();
    }

    private boolean opensSubgraph() throws InputException {
        long line = tokens.line();
        boolean keyword = tokens.acceptKeyword("subgraph");
        if (!keyword && !tokens.is('{')) {
            return false;
        }
        scope = scope.open(tokens.is(DotTokens.ID) ? tokens.id() : null);
        Limits.nesting(lines, interrupted.size() + 1);
        tokens.expect('{');
        operands.add(new Operand(line, scope));
        interrupted.push(operands);
        operands = new ArrayList<>();
        return true;
    }

    private Operand readNodes(String first) throws InputException {
        long line = tokens.previousLine();
        int node = mention(first);
        if (!tokens.is(':') && !tokens.is(',')) {
            return new Operand(line, null, node);
        }
        IntList nodes = new IntList();
        nodes.add(node);
        while (tokens.is(':') || tokens.is(',')) {
            if (tokens.accept(',')) {
                nodes.add(mention(tokens.id()));
            } else {
                tokens.expect(':');
                tokens.id();
                lines.note("ignored ports");
            }
        }
        return new Operand(line, null, nodes.toArray());
    }

    private int mention(String name) {
        int count = names.size();
        int vertex = names.add(name);
        scope.mention(vertex);
        if (vertex == count && attributes.areWanted()) {
            attributes.ofVertices().declare(vertex, tokens.previousLine());
            set(attributes.ofVertices(), vertex, scope.defaults(true));
        }
        return vertex;
    }

    /** Returns an edge's key, and the other attributes only if they are wanted. */
    private Map<String, String> readAttributes() throws InputException {
        Map<String, String> given = tokens.is('[') ? new LinkedHashMap<>() : Map.of();
        while (tokens.accept('[')) {
            attributes.noteIgnored();
            while (!tokens.accept(']')) {
                String key = tokens.id();
                String value = tokens.accept('=') ? tokens.id() : "";
                if (attributes.areWanted() || key.equals("key")) {
                    given.put(key, value);
                }
                if (key.equals("dir") && !value.equals(directed ? "forward" : "none")) {
                    lines.note("ignored 'dir', which only draws arrowheads; edges run as '->' and '--' say");
                }
                if (!tokens.accept(',')) {
                    tokens.accept(';');
                }
            }
        }
        return given;
    }

    private void join(int[] tails, int[] heads, Map<String, String> given, long line) throws InputException {
        Limits.records(lines, edges.count() + (long) tails.length * heads.length, "edges");
        // Without weights, the repeats in a strict graph are dropped as any others are.
        String key = strict ? (attributes.areWanted() ? "" : null) : given.get("key");
        for (int from : tails) {
            for (int to : heads) {
                Integer earlier = key == null
                        ? null
                        : known.putIfAbsent(
                                (directed || from < to ? from + " " + to : to + " " + from) + " " + key, edges.count());
                int edge = earlier == null ? edges.count() : earlier;
                if (earlier == null) {
                    edges.pair(from, to, line);
                } else {
                    lines.note("read a repeat of an edge" + (strict ? " in a strict graph" : " and its key")
                            + " as the same edge");
                }
                if (attributes.areWanted()) {
                    attributes.ofEdges().declare(edge, tokens.previousLine());
                    set(attributes.ofEdges(), edge, earlier == null ? scope.defaults(false) : Map.of());
                    set(attributes.ofEdges(), edge, given);
                }
            }
        }
    }

    private void set(Attributes.Owners owners, int owner, Map<String, String> given) {
        for (Map.Entry<String, String> attribute : given.entrySet()) {
            owners.put(owner, attribute.getKey(), attribute.getValue(), tokens.previousLine());
        }
    }
}
