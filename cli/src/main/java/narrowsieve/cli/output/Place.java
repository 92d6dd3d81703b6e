package narrowsieve.cli.output;

/** Where an instance came from. The line is 0 unless the format has one instance a line. */
public record Place(String file, long line) {
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
