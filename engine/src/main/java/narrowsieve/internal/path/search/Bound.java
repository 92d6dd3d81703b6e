package narrowsieve.internal.path.search;

/** The most vertices that a path can have, and the argument that shows it. */
record Bound(int vertices, String argument) {
    /** The lower of the two, and this one on a tie. */
    Bound tightened(int otherVertices, String otherArgument) {
        return otherVertices < vertices ? new Bound(otherVertices, otherArgument) : this;
    }

    Bound tightened(Bound other) {
        return tightened(other.vertices, other.argument);
    }

    String reason() {
        return "no path has more than " + vertices + (vertices == 1 ? " vertex, by " : " vertices, by ") + argument;
    }
}
