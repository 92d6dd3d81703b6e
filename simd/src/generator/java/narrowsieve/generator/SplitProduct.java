package narrowsieve.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A product in three quarters of the schoolbook's operations, which never holds more than 16 vectors at once.
 *
 * <p>Multiplying by a fixed element is a linear map of the b planes. Modulo a trinomial, and with the rows rotated by its
 * tap, that map's matrix is constant along each diagonal. So its quarters are (B A; C B), and as in Karatsuba's method three
 * products of half the size do for four:
 *
 * <pre>
 * upper = B (u + v) + (A + B) v
 * lower = B (u + v) + (B + C) u
 * </pre>
 *
 * The three matrices' diagonals are sums of the fixed element's planes. They wait in the workspace's scratch planes, as does
 * all else that has no register, since C2's own spills cost more than the product.
 */
final class SplitProduct {
    private final Source source;
    private final Trinomial field;
    private final int bits;
    private final int half;

    /** For each sum of the fixed element's planes, as a mask of them, its scratch plane. */
    private final Map<Integer, Integer> diagonals = new LinkedHashMap<>();

    private int scratchPlanes;

    /** Writes the code that fixes an element, given the loads of its planes. */
    SplitProduct(Source source, Trinomial field, IntFunction<String> plane) {
        this.source = source;
        this.field = field;
        bits = field.bits();
        half = (bits + 1) / 2;
        Map<Integer, String> held = new LinkedHashMap<>();
        for (int i = 0; i < bits; i++) {
            held.put(1 << i, source.let(plane.apply(i)));
        }
        Stream.of(
                        IntStream.range(1 - half, half).map(this::shared),
                        IntStream.range(1 - (bits - half), half).map(this::upper),
                        IntStream.range(1 - half, bits - half).map(this::lower))
                .flatMap(IntStream::boxed)
                .distinct()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .forEach(mask -> diagonals.put(mask, keep(sumOf(mask, held))));
    }

    /** One XOR of what there is already, if that will do, and then with as few loads as possible. */
    private String sumOf(int mask, Map<Integer, String> held) {
        Map<Integer, String> known = new LinkedHashMap<>(held);
        diagonals.forEach((sum, plane) -> known.putIfAbsent(sum, kept(plane)));
        for (Map.Entry<Integer, String> part : known.entrySet()) {
            String rest = known.get(mask ^ part.getKey());
            if (rest != null && !held.containsKey(mask)) {
                return source.exact(source.xor(part.getValue(), rest));
            }
        }
        List<String> planes = new ArrayList<>();
        held.forEach((plane, name) -> planes.addAll((plane & mask) != 0 ? List.of(name) : List.of()));
        return planes.size() == 1 ? planes.get(0) : source.exact(source.sum(planes));
    }

    /** Stores addend + fixed * other at {@code to}. Each plane of the other factor is read once, before any is stored. */
    void multiplyAdd(IntFunction<String> other, Supplier<String> pin) {
        List<String> u = IntStream.range(0, half)
                .mapToObj(i -> kept(keep(other.apply(i))))
                .toList();
        List<String> v = planes(bits - half, i -> other.apply(half + i));
        List<String> upperParts = new ArrayList<>();
        apply(
                this::upper,
                half,
                v,
                row -> List.of(source.load("addend", planeOf(row))),
                (row, sum) -> upperParts.add(kept(keep(source.exact(sum)))),
                pin);
        List<String> both = planes(half, i -> i < v.size() ? source.exact(source.xor(v.get(i), u.get(i))) : u.get(i));
        List<String> sharedParts = new ArrayList<>();
        BiConsumer<Integer, String> finishUpper = (row, sum) -> {
            source.line(sum + " = " + source.exact(sum) + ";");
            sharedParts.add(sum);
            store(row, source.xor(sum, upperParts.get(row)));
        };
        apply(this::shared, half, both, row -> List.of(), finishUpper, pin);
        apply(
                this::lower,
                bits - half,
                planes(half, u::get),
                row -> List.of(sharedParts.get(row), source.load("addend", planeOf(half + row))),
                (row, sum) -> store(half + row, sum),
                pin);
    }

    /** Goes through a matrix by diagonals, so that only one of them needs a register. Rows finish in order. */
    private void apply(
            IntUnaryOperator matrix,
            int rows,
            List<String> vector,
            IntFunction<List<String>> start,
            BiConsumer<Integer, String> finish,
            Supplier<String> pin) {
        // The compilers' time grows with the number of variables, so each row has just one.
        List<String> sums = new ArrayList<>();
        String entry = source.let("null");
        for (int diagonal = 1 - vector.size(); diagonal < rows; diagonal++) {
            int plane = Objects.requireNonNull(diagonals.get(matrix.applyAsInt(diagonal)));
            source.line(entry + " = " + source.receiver("scratch", plane) + ";");
            for (int row = Math.max(0, diagonal); row < Math.min(rows, diagonal + vector.size()); row++) {
                String term = source.and(entry, vector.get(row - diagonal));
                if (row < sums.size()) {
                    source.line(sums.get(row) + " = " + source.xor(sums.get(row), term) + ";");
                } else {
                    sums.add(source.let(start.apply(row).stream().reduce(term, source::xor)));
                }
                if (row == diagonal) {
                    finish.accept(row, sums.get(row));
                }
            }
            source.line(pin.get());
        }
    }

    private int upper(int diagonal) {
        return shared(diagonal) ^ shared(diagonal - half);
    }

    private int lower(int diagonal) {
        return shared(diagonal) ^ shared(diagonal + half);
    }

    /** The fixed element's planes that add up to the entries whose row minus column is {@code diagonal}. */
    private int shared(int diagonal) {
        int row = Math.max(0, diagonal);
        int mask = 0;
        for (int plane = 0; plane < bits; plane++) {
            mask |= ((field.powerOfX(plane + row - diagonal) >> planeOf(row)) & 1) << plane;
        }
        return mask;
    }

    private int planeOf(int row) {
        return (row + field.tap()) % bits;
    }

    private void store(int row, String value) {
        source.line(source.store(value, "to", planeOf(row)));
    }

    private List<String> planes(int count, IntFunction<String> value) {
        return IntStream.range(0, count)
                .mapToObj(i -> source.let(value.apply(i)))
                .toList();
    }

    /** Stores a value in the next scratch plane, and returns that. */
    private int keep(String exactValue) {
        source.line(source.storeExact(exactValue, "Kernel.SCRATCH", scratchPlanes));
        return scratchPlanes++;
    }

    /** The load goes through a variable, or C2 would see what it fetches and hold that in a register after all. */
    private String kept(int plane) {
        return source.load("scratch", plane);
    }
}
