/** Batched arithmetic in GF(2^b), on the Vector API where it is available. Start at {@link narrowsieve.simd.Batches}. */
@SuppressWarnings("module") // the engine is compiled later
module narrowsieve.simd {
    requires static jdk.management;

    exports narrowsieve.simd;
    exports narrowsieve.simd.internal to
            narrowsieve.engine;
}
