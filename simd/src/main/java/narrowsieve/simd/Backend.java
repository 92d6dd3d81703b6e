package narrowsieve.simd;

/** How field arithmetic is carried out. Every back end gives identical results. */
public enum Backend {
    /** The vector back end where it is available and the job repays its warm-up, else the scalar one. */
    AUTO,
    /** The Vector API. Asking for it where it is unavailable is an error. */
    VECTOR,
    /** Plain {@code long} arithmetic, 64 lanes to a batch. */
    SCALAR
}
