/** The command line's readers, for programs. See {@link narrowsieve.formats.Input}. */
package narrowsieve.formats;
