/** The commands and their flags. None of this module is a library API. */
package narrowsieve.cli;
