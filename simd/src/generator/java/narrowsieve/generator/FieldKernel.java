package narrowsieve.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the {@code Kernel} of one field and width. */
final class FieldKernel {
    private final Source source;
    private final Trinomial field;
    private final boolean splits;
    private final int bits;
    private final int words;
    private final String type;

    /** A kernel that {@code splits} has {@link SplitProduct}s, and any other the {@link Schoolbook}'s. */
    FieldKernel(String name, Trinomial field, int lanes, boolean splits) {
        this.source = new Source(name, "Kernel", lanes);
        this.field = field;
        this.splits = splits;
        bits = field.bits();
        words = source.words;
        type = source.type;
    }

    String text() {
        source.line("private static final long[] TABLE = Hadamard.table(" + 64 * words + ");");
        source.line("private static final boolean PIN_ORDER = Runtime.version().feature() >= 25;");
        source.line("private static final boolean TABLE_STAYS = "
                + (words == 1 ? "true;" : "CacheLines.Collector.ALIGNS;"));
        source.line(splits ? "private int scratchStart = Kernel.SCRATCH;" : "");
        source.line("@Override public long[] table() { return TABLE; }");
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
        return source.finish();
    }

    private void multiplyAdd() {
        IntFunction<String> factor = i -> source.load("factor", i);
        source.line(splits ? "private void fix(long[] m, int factor) {" : "");
        SplitProduct split = splits ? fix(factor) : null;
        source.method("void multiplyAdd", "int to, int addend, int addendStep, int factor, int from, int count");
        if (split != null) {
            source.line("fix(m, factor); int scratch = scratchStart;");
        } else {
            source.hideLoadsFromC1();
            planes(i -> type + " a" + i + " = " + factor.apply(i) + ";");
        }
        source.line("for (int left = count; left > 0; left--) {");
        source.hideLoadsFromC1();
        if (split != null) {
            split.multiplyAdd(i -> source.load("from", i), () -> source.pin("(from ^ to)", "return"));
        } else {
            planes(i -> type + " b" + i + " = " + source.load("from", i) + ";");
            new Schoolbook(source, field).multiplyAdd(() -> "");
        }
        source.line("to += " + bits * words + "; from += " + bits * words + "; addend += addendStep;");
        source.line("}}");
    }

    /**
     * With AVX-512, C2 would fuse each plain sum into all the ANDs that use it, which takes four times as long. The
     * straight form prevents that by a third summand, which C2 does not know to be zero and which AVX-512 adds for nothing.
     * In the largest fields that is too much for C1. There and at other widths, the sums come from two rounds of a loop
     * that C2 cannot count. At the full width, JDK 25 spills that form so badly that it no longer pays. Nor does it
     * against two split products.
     */
    private void multiplySums() {
        boolean straight = words == 8 && bits <= 10;
        source.line("@Override public boolean multiplySumsPays() { return "
                + (words == 8 && !straight ? "!PIN_ORDER" : !splits) + "; }");
        source.line(words == 1 || straight ? "" : "private int twoRounds = 2;");
        source.method("void multiplySums", "int to, int leftTerm, int left, int rightTerm, int right, int count");
        boolean termsFitRegisters = bits <= 7;
        if (straight) {
            source.line(type + " opaqueZero = " + tableRow("0") + ";");
            if (termsFitRegisters) {
                planes(i -> type + " s" + i + " = " + source.load("leftTerm", i) + ", t" + i + " = "
                        + source.load("rightTerm", i) + ";");
            }
        } else if (words > 1) {
            // Unlike a constant, this is not boxed when it meets other vectors in a loop.
            source.line(type + " zero = " + source.exact("LongVector.zero(SPECIES)") + ";");
        }
        source.line("for (int end = to + count * " + bits * words + "; to != end; to += " + bits * words + ") {");
        source.hideLoadsFromC1();
        if (words == 1) {
            planes(i -> "long a" + i + " = " + source.xor(source.load("leftTerm", i), source.load("left", i)) + ";");
            planes(i -> "long b" + i + " = " + source.xor(source.load("rightTerm", i), source.load("right", i)) + ";");
        } else if (straight) {
            IntFunction<String> s = i -> termsFitRegisters ? "s" + i : source.load("leftTerm", i);
            IntFunction<String> t = i -> termsFitRegisters ? "t" + i : source.load("rightTerm", i);
            planes(i -> type + " a" + i + " = "
                    + source.xor(source.xor("opaqueZero", source.load("left", i)), s.apply(i)) + ";");
            planes(i -> type + " b" + i + " = "
                    + source.xor(source.xor("opaqueZero", source.load("right", i)), t.apply(i)) + ";");
        } else {
            planes(i -> type + " a" + i + ", b" + i + " = zero;");
            source.line("int term = leftTerm, from = left, rounds = twoRounds;");
            source.line("do {");
            source.hideLoadsFromC1();
            planes(i -> "a" + i + " = b" + i + "; b" + i + " = "
                    + source.exact(source.xor(source.load("term", i), source.load("from", i))) + ";");
            source.line("term = rightTerm; from = right;");
            source.line("} while ((rounds >>= 1) != 0);");
            source.hideLoadsFromC1();
            planes(i -> "a" + i + " = " + source.exact("a" + i) + ";");
        }
        source.line("int addend = to;");
        new Schoolbook(source, field).multiplyAdd(() -> words == 1 ? "" : pinFromJdk25("(end ^ to)", "return"));
        source.line("left += " + bits * words + "; right += " + bits * words + ";");
        source.line("}}");
    }

    /**
     * Keeps few scalars alive, with the banks at the start of m and the target after the sources. C2 spills scalars to
     * vector registers, and fetching one back would wait behind the last gate's whole product.
     */
    private void gates() {
        // Two small elements fit the registers, and a gate uses its factor only once.
        SplitProduct split = splits && bits > 7 ? fixRows() : null;
        source.method("int gates", "int[] code, int start, char[] rows, int firstRow, int endRow");
        source.line(split != null ? "int at = start, scratch = scratchStart;" : "int at = start;");
        source.line("for (int row = firstRow; row != endRow; row += " + bits + ") {");
        source.line(split != null ? "fixRows(m, rows, row);" : "");
        source.line("int source, from;");
        nextSource();
        planes(i -> type + " b" + i + " = " + source.load("from", i) + ";");
        source.line("while ((source & 8) == 0) {");
        nextSource();
        planes(i -> "b" + i + " = " + source.exact(source.xor("b" + i, source.load("from", i))) + ";");
        source.line("}");
        source.line("int to = " + address("code[at]") + ";");
        source.line("int addend = " + address("code[at + 1]") + ";");
        source.line("at += 2;");
        source.hideLoadsFromC1();
        if (split != null) {
            split.multiplyAdd(i -> "b" + i, () -> source.pin("source", "return -1"));
        } else {
            source.line("int table = TABLE_STAYS ? Workspace.FACTOR_PLANES : (int) m[Kernel.TABLE_START];");
            planes(i -> type + " a" + i + " = " + source.load("m", "table + rows[row + " + i + "]") + ";");
            new Schoolbook(source, field).multiplyAdd(() -> pinFromJdk25("source", "return -1"));
        }
        source.line("}");
        source.line("return at; }");
    }

    /** Loads from the constant table need no bounds checks. A factor that lies beyond it is an ordinary batch. */
    private SplitProduct fixRows() {
        source.line("private void fixRows(long[] m, char[] rows, int row) {");
        source.line("if (rows[row] >= Hadamard.length(" + 64 * words + ")) {");
        source.line("fix(m, (int) m[Kernel.TABLE_START] + rows[row]); return; }");
        return fix(i -> tableRow("rows[row + " + i + "]"));
    }

    /** Ends a method that fixes a factor. In one method with the product, that would be too much for C1. */
    private SplitProduct fix(IntFunction<String> plane) {
        source.line("int scratch = scratchStart;");
        source.hideLoadsFromC1();
        SplitProduct product = new SplitProduct(source, field, plane);
        source.line("}");
        return product;
    }

    private void nextSource() {
        source.hideLoadsFromC1();
        source.line("source = code[at++]; from = " + address("source") + ";");
    }

    /** JDK 17 keeps the schoolbook's order anyway, and the branches would only slow it down. */
    private String pinFromJdk25(String unknown, String exit) {
        return source.pin("PIN_ORDER && " + unknown, exit);
    }

    /** Squaring is linear in characteristic 2, so it needs no AND. */
    private void square() {
        source.method("void square", "int to, int from");
        planes(i -> type + " a" + i + " = " + source.load("from", i) + ";");
        planes(plane -> {
            List<String> terms = new ArrayList<>();
            for (int i = 0; i < bits; i++) {
                if (((field.powerOfX(2 * i) >> plane) & 1) != 0) {
                    terms.add("a" + i);
                }
            }
            return source.store(source.sum(terms), "to", plane);
        });
        source.line("}");
    }

    private void add() {
        source.method("void add", "int to, int from, int count");
        source.line("for (int at = 0; at < count * " + bits * words + "; at += " + words + ") {");
        source.line(source.store(source.xor(source.load("to + at", 0), source.load("from + at", 0)), "to + at", 0));
        source.line("}}");
    }

    private void addMasked() {
        source.method("void addMasked", "int to, int from, int mask");
        source.line(type + " lanes = " + source.load("mask", 0) + ";");
        source.line("for (int at = 0; at < " + bits * words + "; at += " + words + ") {");
        source.line(source.store(
                source.xor(source.load("to + at", 0), source.and("lanes", source.load("from + at", 0))), "to + at", 0));
        source.line("}}");
    }

    private void swapMasked() {
        source.method("void swapMasked", "int first, int second, int mask, int count");
        source.line(type + " lanes = " + source.load("mask", 0) + ";");
        source.line("for (int at = 0; at < count * " + bits * words + "; at += " + words + ") {");
        source.line(type + " a = " + source.load("first + at", 0) + ", b = " + source.load("second + at", 0) + ";");
        source.line(type + " change = " + source.and("lanes", source.xor("a", "b")) + ";");
        source.line(source.store(source.xor("a", "change"), "first + at", 0));
        source.line(source.store(source.xor("b", "change"), "second + at", 0));
        source.line("}}");
    }

    private void addThree() {
        source.method("void addThree", "int to, int first, int second, int term, int count");
        planes(i -> type + " t" + i + " = " + source.load("term", i) + ";");
        source.line("for (int end = to + count * " + bits * words + "; to != end; to += " + bits * words + ") {");
        planes(i -> source.store(
                source.xor(source.xor(source.load("first", i), source.load("second", i)), "t" + i), "to", i));
        source.line("first += " + bits * words + "; second += " + bits * words + ";");
        source.line("}}");
    }

    /** Plain longs, which compile in no time. */
    private void dropNonzero() {
        source.method("void dropNonzero", "int to, int lanes, int batch");
        String planes = IntStream.range(0, bits)
                .mapToObj(plane -> "m[batch + word + " + plane * words + "]")
                .collect(Collectors.joining(" | "));
        source.line("for (int word = 0; word < " + words + "; word++) {");
        source.line("m[to + word] = m[lanes + word] & ~(" + planes + ");");
        source.line("}}");
    }

    private void addForms() {
        source.method(
                "void addForms",
                "int to, int addend, int addendStep, long[] forms, int first, int end, long sharedLabels");
        source.line("for (int plane = first; plane != end; plane++, to += " + words + ", addend += addendStep) {");
        String row = tableRow("Hadamard.offset(forms[plane], sharedLabels, " + 64 * words + ")");
        source.line(source.store(source.xor(source.load("addend", 0), row), "to", 0));
        source.line("}}");
    }

    private void loadRows() {
        source.method("void loadRows", "int to, char[] rows, int firstRow, int count");
        source.line("for (int i = 0; i < count; i++) {");
        source.line(source.store(tableRow("rows[firstRow + i]"), "to + i * " + words, 0));
        source.line("}}");
    }

    private void fill() {
        source.method("void fill", "int to, int value");
        planes(i -> source.store(tableRow("(value >> " + i + " & 1) * " + words), "to", i));
        source.line("}");
    }

    /** Plain longs do as well here as a reduction across lanes, and compile in no time. */
    private void sum() {
        source.method("int sum", "int from");
        source.line("int sum = 0;");
        source.line("for (int plane = 0; plane < " + bits + "; plane++, from += " + words + ") {");
        String folded = IntStream.range(0, words)
                .mapToObj(word -> "m[from + " + word + "]")
                .collect(Collectors.joining(" ^ "));
        source.line("sum |= (Long.bitCount(" + folded + ") & 1) << plane;");
        source.line("}");
        source.line("return sum; }");
    }

    private String tableRow(String offset) {
        return source.load("TABLE", "Aligned.START + " + offset);
    }

    private String address(String operand) {
        return "(int) m[" + operand + " & 7] + (" + operand + " >> 4) * " + bits * words;
    }

    private void planes(IntFunction<String> statement) {
        for (int plane = 0; plane < bits; plane++) {
            source.line(statement.apply(plane));
        }
    }
}
