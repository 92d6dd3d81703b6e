/** Batched arithmetic in GF(2^b), on the Vector API where it is available. */
module narrowsieve.simd {
    requires static jdk.management;
    requires static org.jspecify;

    exports narrowsieve.simd;
}
