package narrowsieve.internal.formats;

import static narrowsieve.internal.formats.Samples.assertNoted;
import static narrowsieve.internal.formats.Samples.assertRefused;
import static narrowsieve.internal.formats.Samples.edges;
import static narrowsieve.internal.formats.Samples.graph;
import static narrowsieve.internal.formats.Samples.gzip;
import static narrowsieve.internal.formats.Samples.names;
import static narrowsieve.internal.formats.Samples.source;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import narrowsieve.internal.formats.edges.GraphInput;
import narrowsieve.internal.formats.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
    private static final String TEXT = "from,to\nJosé,Zoë €\nZoë €,b\n";
    private static final String EDGES = "José-Zoë € Zoë €-b";
    private static final String MARK = Character.toString(0xFEFF);

    private static GraphInput read(byte[] bytes) throws InputException {
        return graph(source("in", bytes), ReadOptions.DETECT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void followsAByteOrderMark(String encoding) throws IOException, InputException {
        byte[] bytes = (MARK + TEXT).getBytes(Charset.forName(encoding));
        assertEquals(EDGES, edges(read(bytes)));
        assertEquals(EDGES, edges(read(gzip(bytes))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252"})
    void detectsAndNotesAnUnmarkedEncoding(String encoding) throws InputException {
        GraphInput graph = read(TEXT.getBytes(Charset.forName(encoding)));
        assertEquals(EDGES, edges(graph));
        assertNoted(graph.notes(), encoding.substring(1));
    }

    @Test
    void followsTheFlagAndXmlDeclarations() throws InputException {
        Charset cyrillic = Charset.forName("windows-1251");
        ReadOptions options = ReadOptions.DETECT.withEncoding(cyrillic);
        assertEquals("да-нет", edges(graph(source("in", "да нет".getBytes(cyrillic)), options)));
        String xml = "<?xml version='1.0' encoding='windows-1251'?><graphml><graph><node id='да'/></graph></graphml>";
        assertEquals(List.of("да"), names(read(xml.getBytes(cyrillic)).names()));
    }

    @Test
    void namesThatLookAlikeAreOne() throws InputException {
        String decomposed = "e" + Character.toString(0x301);
        GraphInput graph = graph("é,a b\n" + decomposed + ",a" + Character.toString(0xA0) + "b\n");
        assertEquals(List.of("é", "a b"), names(graph.names()));
        assertEquals(0, graph.names().indexOf(decomposed));
        byte[] mixed = {(byte) 0xC3, (byte) 0xA9, ' ', (byte) 0xE9};
        assertEquals(List.of("é"), names(read(mixed).names()));
    }

    @Test
    void readsEveryGzipMemberFromAPipeThatTrickles() throws IOException, InputException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(gzip("1 2\r".getBytes(StandardCharsets.UTF_8)));
        joined.write(gzip("\n2 3\r\n".getBytes(StandardCharsets.UTF_8)));
        InputStream trickle = new FilterInputStream(new ByteArrayInputStream(joined.toByteArray())) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return super.read(bytes, offset, Math.min(length, 1));
            }

            @Override
            public int available() {
                return 0;
            }
        };
        assertEquals("1-2 2-3", edges(graph(Source.stream("in", trickle), ReadOptions.DETECT)));
    }

    @Test
    void aGzipStreamCutInsideAnyMemberIsRefused() throws IOException {
        byte[] member = gzip("1 2\n".getBytes(StandardCharsets.UTF_8));
        byte[] both = Arrays.copyOf(member, 2 * member.length);
        System.arraycopy(member, 0, both, member.length, member.length);
        for (int length = 2; length < both.length; length++) {
            byte[] cut = Arrays.copyOf(both, length);
            if (length != member.length) {
                assertRefused(() -> read(cut), "in: the gzip data is cut short");
            }
        }
        both[member.length] = 'x';
        assertRefused(() -> read(both), "in: the gzip data is damaged");
    }

    @Test
    void anEncodingAgainstTheByteOrderMarkIsRefused() {
        ReadOptions latin = ReadOptions.DETECT.withEncoding(StandardCharsets.ISO_8859_1);
        assertRefused(() -> graph(MARK + TEXT, latin), "in: starts with the byte-order mark of UTF-8", "--encoding");
    }

    @Test
    void refusesDamagedAndBinaryFiles() throws IOException {
        byte[] packed = gzip("900 901\n".repeat(500).getBytes(StandardCharsets.UTF_8));
        assertRefused(() -> read(Arrays.copyOf(packed, packed.length - 9)), "in: the gzip data is cut short");
        packed[packed.length - 6]++;
        assertRefused(() -> read(packed), "in: the gzip data is damaged");
        byte[] wide = (MARK + TEXT).getBytes(StandardCharsets.UTF_16LE);
        assertRefused(() -> read(Arrays.copyOf(wide, wide.length - 1)), "in: is not valid UTF-16LE");
        assertRefused(() -> graph("PK\3\4"), "in: is a zip archive");
        assertRefused(() -> graph("a b\nb \33[0mc\n"), "in:2: found the control character \\u001b");
        assertRefused(() -> read(new byte[] {'a', ' ', (byte) 0x81}), "in:1:", "--encoding");
    }

    @Test
    void quotesOnlyAShortEscapedExcerpt() {
        assertRefused(() -> graph("p edge 2 1\nx\t" + "y".repeat(5000)), "in:2:", "'x\\t" + "y".repeat(38) + "...'");
    }

    @Test
    void readsFilesByContentWhateverTheirName(@TempDir Path folder) throws IOException, InputException {
        for (String name : List.of("g.csv", "g.gml.gz", "g.g6", "g.dlx", "g")) {
            Path file = Files.writeString(folder.resolve(name), "p edge 2 1\ne 1 2\n");
            assertEquals("1-2", edges(graph(Source.file(file), ReadOptions.DETECT)));
        }
        Path missing = folder.resolve("missing");
        assertRefused(() -> graph(Source.file(missing), ReadOptions.DETECT), missing + ": no such file");
        assertRefused(() -> graph(Source.file(folder), ReadOptions.DETECT), folder + ": is a directory");
    }

    @Test
    void findsEveryFormatByItsFlagName() {
        for (Format format : Format.values()) {
            assertEquals(Optional.of(format), Format.named(format.flagName()));
        }
        assertEquals(Optional.of(Format.GRAPH6), Format.named("G6"));
        assertEquals(Optional.empty(), Format.named(""));
    }
}
