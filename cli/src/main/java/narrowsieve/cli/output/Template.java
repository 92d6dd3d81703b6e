package narrowsieve.cli.output;

import java.nio.charset.StandardCharsets;

/** A report with gaps for a line number and a witness, for a stream's many graphs that differ in nothing else. */
public final class Template {
    /** More than a number takes, with the punctuation around it. */
    private static final int BYTES_FOR_A_NUMBER = 24;

    private final byte[] start;
    private final byte[] middle;
    private final byte[] end;
    private final boolean lineComesFirst;
    private final Filler filler;

    /** Writes a witness from the numbers that {@link narrowsieve.GraphBatch#witness} gives. */
    interface Filler {
        Filler NOTHING = (witness, out) -> {};

        void write(int[] witness, Bytes out);
    }

    /** The gaps lie on either side of {@code middle}. */
    Template(String start, String middle, String end, boolean lineComesFirst, Filler filler) {
        this.start = start.getBytes(StandardCharsets.UTF_8);
        this.middle = middle.getBytes(StandardCharsets.UTF_8);
        this.end = end.getBytes(StandardCharsets.UTF_8);
        this.lineComesFirst = lineComesFirst;
        this.filler = filler;
    }

    public void write(long line, int[] witness, Bytes out) {
        out.makeRoom(start.length + middle.length + end.length + BYTES_FOR_A_NUMBER * (witness.length + 1));
        out.append(start, 0, start.length);
        if (lineComesFirst) {
            filler.write(witness, out.number(line).append(middle, 0, middle.length));
        } else {
            filler.write(witness, out);
            out.append(middle, 0, middle.length).number(line).append(end, 0, end.length);
        }
    }
}
