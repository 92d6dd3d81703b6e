package narrowsieve.internal.path.reduce;

/** The most vertices that a path or cycle can have, and the argument that shows it. */
public record SizeBound(int vertices, String argument) {

    public static SizeBound ofOrder(int vertices) {
        return new SizeBound(vertices, "the size of the graph");
    }

    /** The lower of the two, and this one on a tie. */
    SizeBound tightened(int otherVertices, String otherArgument) {
        return otherVertices < vertices ? new SizeBound(otherVertices, otherArgument) : this;
    }

    SizeBound tightened(SizeBound other) {
        return tightened(other.vertices, other.argument);
    }

    public String reason(boolean cycle) {
        return "no " + (cycle ? "cycle" : "path") + " has more than " + vertices
                + (vertices == 1 ? " vertex, by " : " vertices, by ") + argument;
    }
}
