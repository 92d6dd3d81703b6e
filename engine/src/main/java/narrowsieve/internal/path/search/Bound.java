package narrowsieve.internal.path.search;

import narrowsieve.internal.graph.Adjacency;

/** The most vertices that a path or cycle can have, and the argument that shows it. */
public record Bound(int vertices, String argument) {
    public static Bound wholeGraph(Adjacency graph) {
        return ofOrder(graph.vertexCount());
    }

    public static Bound ofOrder(int vertices) {
        return new Bound(vertices, "the size of the graph");
    }

    /** The lower of the two, and this one on a tie. */
    Bound tightened(int otherVertices, String otherArgument) {
        return otherVertices < vertices ? new Bound(otherVertices, otherArgument) : this;
    }

    Bound tightened(Bound other) {
        return tightened(other.vertices, other.argument);
    }

    public String reason(boolean cycle) {
        return "no " + (cycle ? "cycle" : "path") + " has more than " + vertices
                + (vertices == 1 ? " vertex, by " : " vertices, by ") + argument;
    }
}
