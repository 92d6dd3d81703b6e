import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the unrolled kernels, one class for each field and width, and one for bit circuits at each width. They are unrolled because a vector that crosses a
 * method boundary, or sits in an array, is boxed. The scalar twin comes from the same text, with {@code long} for the
 * vector type.
 */
@SuppressWarnings("DefaultPackage") // launched as a single source file
public final class KernelGenerator {
    /** Each pair b, t stands for the irreducible trinomial x^b + x^t + 1. */
    private static final int[][] FIELDS = {{6, 1}, {7, 1}, {9, 1}, {10, 3}, {11, 2}, {12, 3}};

    /** As {@code BitPlanes.WORDS}. */
    private static final int BIT_PLANE_WORDS = 16;

    private final int bits;
    private final int tap;
    private final int words;
    private final String type;
    private final StringBuilder text = new StringBuilder();

    private KernelGenerator(int bits, int tap, int lanes) {
        this.bits = bits;
        this.tap = tap;
        this.words = lanes / 64;
        this.type = words == 1 ? "long" : "LongVector";
    }

    /** Takes the source folders for the scalar and the vector kernels. */
    public static void main(String[] folders) throws IOException {
        for (int lanes = 64; lanes <= 512; lanes *= 2) {
            Path folder = Path.of(folders[lanes == 64 ? 0 : 1], "narrowsieve/simd/internal");
            for (int[] field : FIELDS) {
                String name = "Gf" + field[0] + "x" + lanes;
                write(folder, name, new KernelGenerator(field[0], field[1], lanes).fieldKernel(name));
            }
            write(folder, "Bitsx" + lanes, new KernelGenerator(1, 0, lanes).bitKernel("Bitsx" + lanes));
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

    private void startClass(String name, String supertype) {
        line("package narrowsieve.simd.internal;");
        if (words > 1) {
            line("import jdk.incubator.vector.LongVector;");
            line("import jdk.incubator.vector.VectorOperators;");
            line("import jdk.incubator.vector.VectorSpecies;");
        }
        line("/** Written by KernelGenerator. */");
        line("final class " + name + " implements " + supertype + " {");
        if (words > 1) {
            line("private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_" + 64 * words + ";");
            line("private static final LongVector ZERO = LongVector.zero(SPECIES);");
            line("private int twoRounds = 2;");
            line(
                    "private static final Class<? extends LongVector> EXACT = SPECIES.vectorType().asSubclass(LongVector.class);");
        }
    }

    /** Sixteen sums would not fit the scalar registers, so that twin goes over a gate's terms twice. */
    private String bitKernel(String name) {
        int sums = Math.min(8, BIT_PLANE_WORDS / words);
        startClass(name, "BitKernel");
        method("void gates", "int[] code, int start, int end");
        line("for (int gate = start, at; gate != end; gate = at + 1) {");
        for (int first = 0; first < BIT_PLANE_WORDS / words; first += sums) {
            List<Integer> parts = IntStream.range(first, first + sums).boxed().toList();
            line("{ at = gate; int flagged;");
            parts.forEach(
                    i -> line(type + " s" + i + " = " + (words == 1 ? "0" : exact("LongVector.zero(SPECIES)")) + ";"));
            line("do {");
            line("int a = code[at]; flagged = code[at + 1]; at += 2;");
            line("int b = flagged ^ flagged >> 31;");
            parts.forEach(i ->
                    line("s" + i + " = " + exact(or(exact("s" + i), exact(and(load("a", i), load("b", i))))) + ";"));
            line("} while (flagged >= 0);");
            line("int to = code[at];");
            parts.forEach(i -> line(store("s" + i, "to", i)));
            line("}");
        }
        line("}}}");
        return text.toString();
    }

    private String fieldKernel(String name) {
        startClass(name, "Kernel");
        line("private static final long[] TABLE = Hadamard.table(" + 64 * words + ");");
        line("private static final boolean PIN_ORDER = Runtime.version().feature() >= 25;");
        line("@Override public long[] table() { return TABLE; }");
        multiplyAdd();
        multiplySums();
        gates();
        square();
        add();
        addMasked();
        swapMasked();
        addThree();
        dropNonzero();
        addForms();
        loadRows();
        fill();
        sum();
        line("}");
        return text.toString();
    }

    private void multiplyAdd() {
        method("void multiplyAdd", "int to, int addend, int addendStep, int factor, int from, int count");
        planes(i -> type + " a" + i + " = " + load("factor", i) + ";");
        line("for (int left = count; left > 0; left--) {");
        planes(i -> type + " b" + i + " = " + load("from", i) + ";");
        productPlusAddend(plane -> "");
        line("to += " + bits * words + "; from += " + bits * words + "; addend += addendStep;");
        line("}}");
    }

    /**
     * With AVX-512, C2 would fuse each plain sum into all the ANDs that use it, which takes four times as long. The
     * straight form prevents that by a third summand, which C2 does not know to be zero and which AVX-512 adds for nothing.
     * In the largest fields that is too much for C1. There and at other widths, the sums come from two rounds of a loop
     * that C2 cannot count. At the full width, JDK 25 spills that form so badly that it no longer pays.
     */
    private void multiplySums() {
        boolean straight = words == 8 && bits <= 10;
        line("@Override public boolean multiplySumsPays() { return " + (words == 8 && !straight ? "!PIN_ORDER" : "true")
                + "; }");
        method("void multiplySums", "int to, int leftTerm, int left, int rightTerm, int right, int count");
        boolean termsFitRegisters = bits <= 7;
        if (straight) {
            line(type + " opaqueZero = " + tableRow("0") + ";");
            if (termsFitRegisters) {
                planes(i ->
                        type + " s" + i + " = " + load("leftTerm", i) + ", t" + i + " = " + load("rightTerm", i) + ";");
            }
        } else if (words > 1) {
            // Unlike the constant, this is not boxed when it meets other vectors in a loop.
            line(type + " zero = " + exact("LongVector.zero(SPECIES)") + ";");
        }
        line("for (int end = to + count * " + bits * words + "; to != end; to += " + bits * words + ") {");
        if (words == 1) {
            planes(i -> "long a" + i + " = " + xor(load("leftTerm", i), load("left", i)) + ";");
            planes(i -> "long b" + i + " = " + xor(load("rightTerm", i), load("right", i)) + ";");
        } else if (straight) {
            IntFunction<String> s = i -> termsFitRegisters ? "s" + i : argument("leftTerm", i);
            IntFunction<String> t = i -> termsFitRegisters ? "t" + i : argument("rightTerm", i);
            planes(i -> type + " a" + i + " = " + xor(xor("opaqueZero", argument("left", i)), s.apply(i)) + ";");
            planes(i -> type + " b" + i + " = " + xor(xor("opaqueZero", argument("right", i)), t.apply(i)) + ";");
        } else {
            planes(i -> type + " a" + i + ", b" + i + " = zero;");
            line("int term = leftTerm, from = left, rounds = twoRounds;");
            line("do {");
            planes(i ->
                    "a" + i + " = b" + i + "; b" + i + " = " + exact(xor(load("term", i), argument("from", i))) + ";");
            line("term = rightTerm; from = right;");
            line("} while ((rounds >>= 1) != 0);");
            planes(i -> "a" + i + " = " + exact("a" + i) + ";");
        }
        line("int addend = to;");
        productPlusAddend(
                plane -> words == 1 ? "" : "if (PIN_ORDER && (end ^ to) == " + (-1 - 16 * plane) + ") { return; }");
        line("left += " + bits * words + "; right += " + bits * words + ";");
        line("}}");
    }

    /**
     * Keeps few scalars alive, with the banks at the start of m and the target after the sources. C2 spills scalars to
     * vector registers, and fetching one back would wait behind the last gate's whole product.
     */
    private void gates() {
        method("int gates", "int[] code, int start, char[] rows, int firstRow, int endRow");
        line("int at = start;");
        line("for (int row = firstRow; row != endRow; row += " + bits + ") {");
        planes(i -> type + " b" + i + " = " + (words == 1 ? "0" : "ZERO") + ";");
        line("int source;");
        line("do {");
        line("source = code[at++];");
        line("int from = " + address("source") + ";");
        planes(i -> "b" + i + " = " + exact(xor("b" + i, argument("from", i))) + ";");
        line("} while ((source & 8) == 0);");
        line("int to = " + address("code[at]") + ";");
        line("int addend = " + address("code[at + 1]") + ";");
        line("at += 2;");
        planes(i -> type + " a" + i + " = " + load("m", "Workspace.FACTOR_PLANES + rows[row + " + i + "]") + ";");
        // No operand is negative, but a branch keeps JDK 25 from starting later planes early, for which it would spill.
        // JDK 17 keeps the order anyway, and the branches would only slow it down.
        productPlusAddend(plane -> "if (PIN_ORDER && source == " + (-1 - 16 * plane) + ") { return -1; }");
        line("}");
        line("return at; }");
    }

    /** Stores addend + a * b. High coefficients come first, so that each is folded down and freed soon. */
    private void productPlusAddend(IntFunction<String> afterPlane) {
        List<List<String>> folded = new ArrayList<>();
        for (int degree = 0; degree < 2 * bits - 1; degree++) {
            folded.add(new ArrayList<>());
        }
        for (int degree : order()) {
            List<String> terms = folded.get(degree);
            if (degree < bits) {
                terms.add(terms.isEmpty() ? load("addend", degree) : argument("addend", degree));
            }
            for (int i = Math.max(0, degree - bits + 1); i <= Math.min(degree, bits - 1); i++) {
                terms.add(and("a" + i, "b" + (degree - i)));
            }
            line(type + " p" + degree + " = "
                    + exact(terms.stream().reduce(this::xor).orElseThrow()) + ";");
            if (degree < bits) {
                line(storeExact("p" + degree, "to", degree));
                line(afterPlane.apply(degree));
            } else {
                folded.get(degree - bits).add("p" + degree);
                folded.get(degree - bits + tap).add("p" + degree);
            }
        }
    }

    /** Each low coefficient, right after the high ones that fold into it, in chains that share those. */
    private List<Integer> order() {
        List<Integer> order = new ArrayList<>();
        for (int chain = 0; chain < tap; chain++) {
            for (int low = chain; low < bits; low += tap) {
                schedule(low, order);
            }
        }
        return order;
    }

    private void schedule(int degree, List<Integer> order) {
        if (degree > 2 * bits - 2 || order.contains(degree)) {
            return;
        }
        schedule(degree + bits, order);
        if (degree >= tap) {
            schedule(degree + bits - tap, order);
        }
        order.add(degree);
    }

    /** Squaring is linear in characteristic 2, so it needs no AND. */
    private void square() {
        method("void square", "int to, int from");
        planes(i -> type + " a" + i + " = " + load("from", i) + ";");
        planes(plane -> {
            List<String> terms = new ArrayList<>();
            for (int i = 0; i < bits; i++) {
                if ((powerOfX(2 * i) >> plane & 1) != 0) {
                    terms.add("a" + i);
                }
            }
            return store(terms.stream().reduce(this::xor).orElseThrow(), "to", plane);
        });
        line("}");
    }

    private int powerOfX(int exponent) {
        int power = 1;
        for (int i = 0; i < exponent; i++) {
            power <<= 1;
            power ^= (power >> bits) * (1 << bits | 1 << tap | 1);
        }
        return power;
    }

    private void add() {
        method("void add", "int to, int from, int count");
        line("for (int at = 0; at < count * " + bits * words + "; at += " + words + ") {");
        line(store(xor(load("to + at", 0), load("from + at", 0)), "to + at", 0));
        line("}}");
    }

    private void addMasked() {
        method("void addMasked", "int to, int from, int mask");
        line(type + " lanes = " + load("mask", 0) + ";");
        line("for (int at = 0; at < " + bits * words + "; at += " + words + ") {");
        line(store(xor(load("to + at", 0), and("lanes", load("from + at", 0))), "to + at", 0));
        line("}}");
    }

    private void swapMasked() {
        method("void swapMasked", "int first, int second, int mask, int count");
        line(type + " lanes = " + load("mask", 0) + ";");
        line("for (int at = 0; at < count * " + bits * words + "; at += " + words + ") {");
        line(type + " a = " + load("first + at", 0) + ", b = " + load("second + at", 0) + ";");
        line(type + " change = " + and("lanes", xor("a", "b")) + ";");
        line(store(xor("a", "change"), "first + at", 0));
        line(store(xor("b", "change"), "second + at", 0));
        line("}}");
    }

    private void addThree() {
        method("void addThree", "int to, int first, int second, int term, int count");
        planes(i -> type + " t" + i + " = " + load("term", i) + ";");
        line("for (int end = to + count * " + bits * words + "; to != end; to += " + bits * words + ") {");
        planes(i -> store(xor(xor(load("first", i), load("second", i)), "t" + i), "to", i));
        line("first += " + bits * words + "; second += " + bits * words + ";");
        line("}}");
    }

    /** Plain longs, which compile in no time. */
    private void dropNonzero() {
        method("void dropNonzero", "int to, int lanes, int batch");
        String planes = IntStream.range(0, bits)
                .mapToObj(plane -> "m[batch + word + " + plane * words + "]")
                .collect(Collectors.joining(" | "));
        line("for (int word = 0; word < " + words + "; word++) {");
        line("m[to + word] = m[lanes + word] & ~(" + planes + ");");
        line("}}");
    }

    private void addForms() {
        method(
                "void addForms",
                "int to, int addend, int addendStep, long[] forms, int first, int end, long sharedLabels");
        line("for (int plane = first; plane != end; plane++, to += " + words + ", addend += addendStep) {");
        String row = tableRow("Hadamard.offset(forms[plane], sharedLabels, " + 64 * words + ")");
        line(store(xor(load("addend", 0), row), "to", 0));
        line("}}");
    }

    private void loadRows() {
        method("void loadRows", "int to, char[] rows, int firstRow, int count");
        line("for (int i = 0; i < count; i++) {");
        line(store(tableRow("rows[firstRow + i]"), "to + i * " + words, 0));
        line("}}");
    }

    private void fill() {
        method("void fill", "int to, int value");
        planes(i -> store(tableRow("(value >> " + i + " & 1) * " + words), "to", i));
        line("}");
    }

    /** Plain longs do as well here as a reduction across lanes, and compile in no time. */
    private void sum() {
        method("int sum", "int from");
        line("int sum = 0;");
        line("for (int plane = 0; plane < " + bits + "; plane++, from += " + words + ") {");
        String folded = IntStream.range(0, words)
                .mapToObj(word -> "m[from + " + word + "]")
                .collect(Collectors.joining(" ^ "));
        line("sum |= (Long.bitCount(" + folded + ") & 1) << plane;");
        line("}");
        line("return sum; }");
    }

    private String tableRow(String offset) {
        return load("TABLE", "Aligned.START + " + offset);
    }

    private void method(String name, String parameters) {
        line("@Override public " + name + "(long[] m, " + parameters + ") {");
    }

    private String address(String operand) {
        return "(int) m[" + operand + " & 7] + (" + operand + " >> 4) * " + bits * words;
    }

    private void planes(IntFunction<String> statement) {
        for (int plane = 0; plane < bits; plane++) {
            line(statement.apply(plane));
        }
    }

    private String load(String batch, int plane) {
        return exact(argument(batch, plane));
    }

    /** A load that is only the right operand of one operation, and so needs no cast. */
    private String argument(String batch, int plane) {
        return read("m", batch + " + " + plane * words);
    }

    private String load(String array, String index) {
        return exact(read(array, index));
    }

    private String read(String array, String index) {
        return words == 1 ? array + "[" + index + "]" : "LongVector.fromArray(SPECIES, " + array + ", " + index + ")";
    }

    /**
     * Tells C2 the class of a vector that is loaded, stored, used twice or carried round a loop. JDK 17 otherwise relies on
     * shared profiles, and boxes once a JVM uses two widths. Each cast takes virtual registers, which C1 is short of.
     */
    private String exact(String vector) {
        return words == 1 ? vector : "EXACT.cast(" + vector + ")";
    }

    private String store(String value, String batch, int plane) {
        return storeExact(exact(value), batch, plane);
    }

    private String storeExact(String value, String batch, int plane) {
        String index = batch + " + " + plane * words;
        return words == 1 ? "m[" + index + "] = " + value + ";" : value + ".intoArray(m, " + index + ");";
    }

    private String and(String left, String right) {
        return words == 1 ? "(" + left + " & " + right + ")" : left + ".lanewise(VectorOperators.AND, " + right + ")";
    }

    private String or(String left, String right) {
        return words == 1 ? "(" + left + " | " + right + ")" : left + ".lanewise(VectorOperators.OR, " + right + ")";
    }

    private String xor(String left, String right) {
        return words == 1 ? "(" + left + " ^ " + right + ")" : left + ".lanewise(VectorOperators.XOR, " + right + ")";
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
