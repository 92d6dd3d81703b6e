package narrowsieve;

/**
 * One edge of an edge colouring.
 *
 * @param <V> the vertex type
 * @param u one end
 * @param v the other end
 * @param color the edge's colour, counted from 1
 */
public record ColoredEdge<V>(V u, V v, int color) {}
