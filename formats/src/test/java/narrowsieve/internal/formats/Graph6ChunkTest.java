package narrowsieve.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.graphs.Graph6Reader;
import narrowsieve.internal.formats.graphs.GraphStream;
import narrowsieve.internal.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A graph is described by its line, its order and the bits of its matrix. */
class Graph6ChunkTest {
    private static final ReadOptions GRAPH6 = Samples.as(Format.GRAPH6);
    private static final int[] ORDERS = {0, 1, 2, 4, 7, 8, 9, 10, 11, 12, 16, 17, 33, 62, 63, 64, 70};

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<String> written = new ArrayList<>();
    private int readAlike;

    @Test
    void chunksGiveWhatWasWrittenHoweverItArrives() {
        for (int round = 0; round < 150; round++) {
            byte[] text = randomStream();
            assertEquals(written, inChunks(text));
            assertEquals(written, lineByLine(text));
        }
        assertTrue(readAlike > 1000, "runs of like lines took the short way " + readAlike + " times");
    }

    @Test
    void damageHasTheSameEffectEitherWay() {
        int errors = 0;
        for (int round = 0; round < 600; round++) {
            byte[] text = randomStream();
            byte[] stray = {'\n', '\r', ' ', '>', '?', '~', '@', '&', ':', 127, 1, -1};
            text[random.nextInt(text.length)] = stray[random.nextInt(stray.length)];
            List<String> expected = lineByLine(text);
            assertEquals(expected, inChunks(text));
            errors += expected.get(expected.size() - 1).startsWith("in:") ? 1 : 0;
        }
        assertTrue(errors > 200);
    }

    @ParameterizedTest
    @ValueSource(strings = {":B_n", ":AN", "&A_", "\uFEFFBw"})
    void aLoopARepeatOrACleanedLineIsNotPlain(String line) throws InputException {
        try (GraphStream stream = GraphStream.open(Samples.source("in", ":Bd\n" + line + "\n"), GRAPH6)) {
            Graph6Reader chunk = stream.nextChunk(100);
            assertTrue(chunk.advance());
            assertNotNull(chunk.plainMatrix());
            assertTrue(chunk.advance());
            assertNull(chunk.plainMatrix());
        }
    }

    private byte[] randomStream() {
        written.clear();
        StringBuilder text = new StringBuilder();
        for (int run = 0, line = 0; run < 4; run++) {
            int n = ORDERS[random.nextInt(ORDERS.length)];
            int kind = random.nextInt(3);
            String end = List.of("\n", "\n", "\n", "\r\n", "\r", " \n").get(random.nextInt(6));
            for (int count = random.nextInt(1, 40); count > 0; count--) {
                if (random.nextInt(30) == 0) {
                    text.append("# note").append(end).append(">>graph6<<");
                    line++;
                }
                BitSet matrix = new BitSet();
                text.append(kind == 2 ? sparse(n, matrix) : dense(n, kind == 1, matrix))
                        .append(end);
                written.add(++line + " " + n + " " + matrix);
            }
        }
        return text.substring(0, text.length() - random.nextInt(2)).getBytes(UTF_8);
    }

    private String dense(int n, boolean directed, BitSet matrix) {
        StringBuilder bits = new StringBuilder();
        for (int bit = 0; bit < (directed ? n * n : n * (n - 1) / 2); bit++) {
            boolean loop = directed && bit % (n + 1) == 0;
            matrix.set(bit, random.nextInt(loop ? 100 : 2) == 0);
            bits.append(matrix.get(bit) ? '1' : '0');
        }
        return (directed ? "&" : "") + order(n) + characters(bits, "00000");
    }

    /** Each edge follows a jump to its higher end. The last vertex gets one, so that padding can add none. */
    private String sparse(int n, BitSet matrix) {
        StringBuilder bits = new StringBuilder();
        int width = 32 - Integer.numberOfLeadingZeros(n - 1);
        for (int v = 1, current = 0; v < n; v++) {
            for (int u = 0; u < v; u++) {
                if (random.nextInt(n) < 3 || (u == 0 && v == n - 1)) {
                    bits.append(current < v ? binary(v, width + 1) : "").append(binary(u, width + 1));
                    current = v;
                    matrix.set(v * (v - 1) / 2 + u);
                }
            }
        }
        return ":" + order(n) + characters(bits, "11111");
    }

    private static String order(int n) {
        return n < 63 ? characters(binary(n, 6), "") : "~" + characters(binary(n, 18), "");
    }

    private static String binary(int value, int width) {
        return Integer.toBinaryString(1 << width | value).substring(1);
    }

    private static String characters(CharSequence bits, String padding) {
        StringBuilder text = new StringBuilder();
        String padded = bits + padding;
        for (int i = 0; i < bits.length(); i += 6) {
            text.append((char) (63 + Integer.parseInt(padded.substring(i, i + 6), 2)));
        }
        return text.toString();
    }

    private static List<String> lineByLine(byte[] text) {
        List<String> graphs = new ArrayList<>();
        try (GraphStream stream = GraphStream.open(Samples.source("in", text), GRAPH6)) {
            for (GraphInput graph = stream.next(); graph != null; graph = stream.next()) {
                graphs.add(describe(graph));
            }
        } catch (InputException e) {
            graphs.add(e.getMessage());
        }
        return graphs;
    }

    private List<String> inChunks(byte[] text) {
        int burst = random.nextBoolean() ? text.length : random.nextInt(1, 300);
        ByteArrayInputStream pipe = new ByteArrayInputStream(text) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                return super.read(bytes, offset, Math.min(length, burst));
            }
        };
        List<String> graphs = new ArrayList<>();
        int mostBytes = 1 << random.nextInt(14);
        try (GraphStream stream = GraphStream.open(Source.stream("in", pipe), GRAPH6)) {
            for (Graph6Reader chunk = stream.nextChunk(mostBytes); chunk != null; chunk = stream.nextChunk(mostBytes)) {
                while (chunk.advance()) {
                    readRun(chunk, graphs);
                }
                chunk.handBack();
            }
        } catch (InputException e) {
            graphs.add(e.getMessage());
        }
        return graphs;
    }

    private void readRun(Graph6Reader chunk, List<String> graphs) throws InputException {
        int n = chunk.vertices();
        long[] matrix = n < 100 ? chunk.plainMatrix() : null;
        if (matrix == null) {
            graphs.add(describe(chunk.input()));
            return;
        }
        long line = chunk.line();
        int words = ((chunk.isDirected() ? n * n : n * (n - 1) / 2) + 63) / 64;
        graphs.add(line + " " + n + " " + BitSet.valueOf(Arrays.copyOf(matrix, words)));
        long[] more = new long[random.nextInt(1, 200)];
        int count = chunk.readAlike(more);
        readAlike += count;
        for (int i = 0; i < count; i++) {
            graphs.add(++line + " " + n + " " + BitSet.valueOf(Arrays.copyOfRange(more, i * words, (i + 1) * words)));
        }
    }

    private static String describe(GraphInput graph) {
        int n = graph.names().size();
        BitSet matrix = new BitSet();
        for (int i = 0; i < graph.ends().length && n < 100; i += 2) {
            int u = graph.ends()[i];
            int v = graph.ends()[i + 1];
            matrix.set(graph.directed() ? u * n + v : v * (v - 1) / 2 + u);
        }
        return graph.line() + " " + n + " " + matrix;
    }
}
