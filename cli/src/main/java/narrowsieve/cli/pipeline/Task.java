package narrowsieve.cli.pipeline;

/** A piece of a run. Working on one gives others, until only outcomes are left to print. */
sealed interface Task permits GraphChunk, ReadInstance, Outcome {}
