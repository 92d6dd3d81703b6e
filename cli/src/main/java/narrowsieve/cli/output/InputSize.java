package narrowsieve.cli.output;

/** An input's vertices and edges, or elements and sets, after loops and repeats were dropped. */
public record InputSize(String pointName, int points, String linkName, int links) {
    public static InputSize ofGraph(int vertices, int edges) {
        return new InputSize("vertices", vertices, "edges", edges);
    }

    public static InputSize ofFamily(int elements, int sets) {
        return new InputSize("elements", elements, "sets", sets);
    }
}
