/** Takes a command's files to its output: it reads instances, solves one or many, and prints the outcomes in order. */
package narrowsieve.cli.pipeline;
