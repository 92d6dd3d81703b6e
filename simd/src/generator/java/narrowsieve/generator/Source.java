package narrowsieve.generator;

import java.util.List;

/** The text of one kernel class. A plane is a vector of {@code words} longs, or a plain long in the scalar twin. */
final class Source {
    final int words;
    final String type;

    private final StringBuilder text = new StringBuilder();
    private String species = "SPECIES";
    private int names;
    private int pins;

    Source(String name, String supertype, int lanes) {
        words = lanes / Long.SIZE;
        type = words == 1 ? "long" : "LongVector";
        line("package narrowsieve.simd.internal;");
        if (words > 1) {
            line("import jdk.incubator.vector.LongVector;");
            line("import jdk.incubator.vector.VectorOperators;");
            line("import jdk.incubator.vector.VectorSpecies;");
        }
        line("/** Written by KernelGenerator. */");
        line("final class " + name + " implements " + supertype + " {");
        if (words > 1) {
            line("private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_" + lanes + ";");
            line(
                    "private static final Class<? extends LongVector> EXACT = SPECIES.vectorType().asSubclass(LongVector.class);");
        }
    }

    /** Closes the class. */
    String finish() {
        return text + "}\n";
    }

    void line(String line) {
        text.append(line).append('\n');
    }

    void method(String name, String parameters) {
        line("@Override public " + name + "(long[] m, " + parameters + ") {");
        species = "SPECIES";
    }

    /**
     * C1 inlines so much for a load that ninety would use up its virtual registers, and a method that it cannot compile at
     * tier 3 may never reach C2. From here on, loads are calls on a species that only C2 finds to be constant. A loop's body
     * needs its own, in case C2 compiles an entry into the loop.
     */
    void hideLoadsFromC1() {
        if (words > 1) {
            species = "species" + names++;
            line("VectorSpecies<Long> " + species + " = " + exact("LongVector.zero(SPECIES)") + ".species();");
        }
    }

    /** Computes a value here, and returns its variable. */
    String let(String value) {
        String name = "v" + names++;
        line(type + " " + name + " = " + value + ";");
        return name;
    }

    /**
     * A branch that is never taken. C2 must have every live variable computed by then, so it cannot move work across one,
     * which it would do until the registers ran out.
     *
     * @param unknown an int that is never negative, though C2 cannot tell
     */
    String pin(String unknown, String exit) {
        // C2 would merge the tests of neighbouring constants.
        return "if (" + unknown + " == " + (-1 - 16 * pins++) + ") { " + exit + "; }";
    }

    String load(String batch, int plane) {
        return load("m", batch + " + " + plane * words);
    }

    String load(String array, String index) {
        return words == 1 ? array + "[" + index + "]" : exact(species + ".fromArray(" + array + ", " + index + ")");
    }

    /** A load that is only ever a left operand, for which the kernel's own profile tells C2 the class. */
    String receiver(String batch, int plane) {
        return "(LongVector) " + species + ".fromArray(m, " + batch + " + " + plane * words + ")";
    }

    /**
     * Tells C2 the class of a vector that is loaded, stored, used twice or carried round a loop. JDK 17 otherwise keeps the code for
     * a clash of widths, which boxes, once a JVM has used two. Each cast takes virtual registers, which C1 is short of.
     */
    String exact(String vector) {
        return words == 1 ? vector : "EXACT.cast(" + vector + ")";
    }

    String store(String value, String batch, int plane) {
        return storeExact(exact(value), batch, plane);
    }

    String storeExact(String value, String batch, int plane) {
        String index = batch + " + " + plane * words;
        return words == 1 ? "m[" + index + "] = " + value + ";" : value + ".intoArray(m, " + index + ");";
    }

    String and(String left, String right) {
        return operation(left, "&", "AND", right);
    }

    String or(String left, String right) {
        return operation(left, "|", "OR", right);
    }

    String xor(String left, String right) {
        return operation(left, "^", "XOR", right);
    }

    String sum(List<String> terms) {
        return terms.stream().reduce(this::xor).orElseThrow();
    }

    private String operation(String left, String symbol, String name, String right) {
        return words == 1
                ? "(" + left + " " + symbol + " " + right + ")"
                : left + ".lanewise(VectorOperators." + name + ", " + right + ")";
    }
}
