package narrowsieve.simd;

import java.util.List;

/**
 * A field GF(2^b). An element is an int below 2^b whose bit i is the coefficient of x^i, and addition is XOR. Immutable.
 */
public final class Field {
    private static final int[] MODULI = {
        0b100_0011, 0b1000_0011, 0b10_0000_0011, 0b100_0000_1001, 0b1000_0000_0101, 0b1_0000_0000_1001
    };
    private static final List<Integer> SUPPORTED_BITS = List.of(6, 7, 9, 10, 11, 12);

    private final int bits;
    private final int modulus;

    private Field(int bits, int modulus) {
        this.bits = bits;
        this.modulus = modulus;
    }

    /**
     * Names a field.
     *
     * @param bits b, one of {@link #supportedBits()}
     * @return GF(2^b)
     */
    public static Field ofBits(int bits) {
        int index = SUPPORTED_BITS.indexOf(bits);
        if (index < 0) {
            throw new IllegalArgumentException("a field has one of " + SUPPORTED_BITS + " bits, not " + bits);
        }
        return new Field(bits, MODULI[index]);
    }

    /** {@return the values of b that have kernels, in ascending order} */
    public static List<Integer> supportedBits() {
        return SUPPORTED_BITS;
    }

    /** {@return b} */
    public int bits() {
        return bits;
    }

    /** {@return the number of elements, 2^b} */
    public int size() {
        return 1 << bits;
    }

    /** {@return the irreducible polynomial that defines the field, with its leading bit} */
    public int modulus() {
        return modulus;
    }

    /**
     * Multiplies two elements. For speed, use {@link Batches}.
     *
     * @param left an element
     * @param right an element
     * @return the product
     */
    public int multiply(int left, int right) {
        int product = 0;
        for (int bit = bits - 1; bit >= 0; bit--) {
            product <<= 1;
            product ^= (product >> bits) * modulus ^ (right >> bit & 1) * left;
        }
        return product;
    }

    /**
     * Inverts an element.
     *
     * @param element an element
     * @return its inverse, or 0 for 0
     */
    public int invert(int element) {
        int inverse = 1;
        int power = element;
        for (int i = 1; i < bits; i++) {
            power = multiply(power, power);
            inverse = multiply(inverse, power);
        }
        return inverse;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Field field && field.bits == bits;
    }

    @Override
    public int hashCode() {
        return bits;
    }

    @Override
    public String toString() {
        return "GF(2^" + bits + ")";
    }
}
