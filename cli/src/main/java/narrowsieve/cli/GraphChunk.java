package narrowsieve.cli;

import narrowsieve.internal.formats.graphs.Graph6Reader;

/** Some lines of a stream of graphs, which the thread that solves them also decodes. */
record GraphChunk(GraphFeed feed, Graph6Reader lines) implements Task {}
