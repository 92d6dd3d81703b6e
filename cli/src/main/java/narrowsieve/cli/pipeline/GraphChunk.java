package narrowsieve.cli.pipeline;

import narrowsieve.internal.formats.graphs.Graph6Reader;

/** Some lines of a stream of graphs, which the thread that solves them also decodes. */
record GraphChunk(GraphFeed feed, Graph6Reader lines) implements Task {
    /** An instance takes a hundred times the memory of a short line, so only this many are made of a chunk at a time. */
    static final int INSTANCES_AT_ONCE = 256;
}
