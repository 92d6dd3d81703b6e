package narrowsieve.generator;

/** The irreducible polynomial x^bits + x^tap + 1. */
record Trinomial(int bits, int tap) {
    /** The remainder of that power of x, with a bit for each coefficient. */
    int powerOfX(int exponent) {
        int power = 1;
        for (int i = 0; i < exponent; i++) {
            power <<= 1;
            power ^= (power >> bits) * ((1 << bits) | (1 << tap) | 1);
        }
        return power;
    }
}
