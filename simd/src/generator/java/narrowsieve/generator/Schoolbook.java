package narrowsieve.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A product as b² ANDs and XORs, which AVX-512 fuses in pairs. Both factors must fit the registers. */
record Schoolbook(Source source, Trinomial field) {
    /**
     * Stores addend + a * b at {@code to}, from the variables a0, b0, a1 and so on. High coefficients come first, so that each
     * is folded down and freed soon.
     */
    void multiplyAdd(Supplier<String> afterPlane) {
        int bits = field.bits();
        List<List<String>> folded = new ArrayList<>();
        for (int degree = 0; degree < 2 * bits - 1; degree++) {
            folded.add(new ArrayList<>());
        }
        for (int degree : order()) {
            List<String> terms = folded.get(degree);
            if (degree < bits) {
                terms.add(source.load("addend", degree));
            }
            for (int i = Math.max(0, degree - bits + 1); i <= Math.min(degree, bits - 1); i++) {
                terms.add(source.and("a" + i, "b" + (degree - i)));
            }
            String coefficient = source.let(source.exact(source.sum(terms)));
            if (degree < bits) {
                source.line(source.storeExact(coefficient, "to", degree));
                source.line(afterPlane.get());
            } else {
                folded.get(degree - bits).add(coefficient);
                folded.get(degree - bits + field.tap()).add(coefficient);
            }
        }
    }

    /** Each low coefficient, right after the high ones that fold into it, in chains that share those. */
    private List<Integer> order() {
        List<Integer> order = new ArrayList<>();
        for (int chain = 0; chain < field.tap(); chain++) {
            for (int low = chain; low < field.bits(); low += field.tap()) {
                schedule(low, order);
            }
        }
        return order;
    }

    private void schedule(int degree, List<Integer> order) {
        if (degree > 2 * field.bits() - 2 || order.contains(degree)) {
            return;
        }
        schedule(degree + field.bits(), order);
        if (degree >= field.tap()) {
            schedule(degree + field.bits() - field.tap(), order);
        }
        order.add(degree);
    }
}
