package narrowsieve.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes the unrolled kernels: a class for each field, width and form of product, and one for bit circuits at each width.
 * They are unrolled because a vector that crosses a method boundary, or sits in an array, is boxed. The scalar twin comes
 * from the same text, with {@code long} for the vector type.
 */
public final class KernelGenerator {
    private static final List<Trinomial> FIELDS = List.of(
            new Trinomial(6, 1),
            new Trinomial(7, 1),
            new Trinomial(9, 1),
            new Trinomial(10, 3),
            new Trinomial(11, 2),
            new Trinomial(12, 3));

    /** As {@code BitPlanes.WORDS}. */
    private static final int BIT_PLANE_WORDS = 16;

    private KernelGenerator() {}

    /** Takes the source folders for the scalar and the vector kernels. */
    public static void main(String[] folders) throws IOException {
        for (int lanes = 64; lanes <= 512; lanes *= 2) {
            Path folder = Path.of(folders[lanes == 64 ? 0 : 1], "narrowsieve/simd/internal");
            for (Trinomial field : FIELDS) {
                String name = "Gf" + field.bits() + "x" + lanes;
                write(folder, name, new FieldKernel(name, field, lanes, false).text());
                if (lanes > 64 && lanes < 512) {
                    name = "GfSplit" + field.bits() + "x" + lanes;
                    write(folder, name, new FieldKernel(name, field, lanes, true).text());
                }
            }
            write(folder, "Bitsx" + lanes, bitKernel("Bitsx" + lanes, lanes));
        }
    }

    private static void write(Path folder, String name, String source) throws IOException {
        Path file = folder.resolve(name + ".java");
        // An untouched file spares the compiler.
        if (!Files.exists(file) || !Files.readString(file).equals(source)) {
            Files.createDirectories(folder);
            Files.writeString(file, source);
        }
    }

    /** Sixteen sums would not fit the scalar registers, so that twin goes over a gate's terms twice. */
    private static String bitKernel(String name, int lanes) {
        Source source = new Source(name, "BitKernel", lanes);
        int words = source.words;
        String type = source.type;
        int sums = Math.min(8, BIT_PLANE_WORDS / words);
        source.method("void gates", "int[] code, int start, int end");
        source.line("for (int gate = start, at; gate != end; gate = at + 1) {");
        for (int first = 0; first < BIT_PLANE_WORDS / words; first += sums) {
            List<Integer> parts = IntStream.range(first, first + sums).boxed().toList();
            source.line("{ at = gate; int flagged;");
            parts.forEach(i -> source.line(
                    type + " s" + i + " = " + (words == 1 ? "0" : source.exact("LongVector.zero(SPECIES)")) + ";"));
            source.line("do {");
            source.line("int a = code[at]; flagged = code[at + 1]; at += 2;");
            source.line("int b = flagged ^ flagged >> 31;");
            parts.forEach(i -> source.line("s" + i + " = "
                    + source.exact(source.or(
                            source.exact("s" + i), source.exact(source.and(source.load("a", i), source.load("b", i)))))
                    + ";"));
            source.line("} while (flagged >= 0);");
            source.line("int to = code[at];");
            parts.forEach(i -> source.line(source.store("s" + i, "to", i)));
            source.line("}");
        }
        source.line("}}");
        return source.finish();
    }
}
