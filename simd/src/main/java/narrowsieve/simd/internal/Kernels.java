package narrowsieve.simd.internal;

import narrowsieve.simd.VectorSupport;

/** Loads generated kernels by name, so that nothing else refers to a class that needs the Vector API. */
final class Kernels {
    private Kernels() {}

    /** AVX-512 has the registers and the fused instructions for the schoolbook product, at any width. */
    static Kernel load(int bits, int lanes) {
        boolean splits = lanes > Workspace.SCALAR_LANES && VectorSupport.bits() < 512;
        return load((splits ? "GfSplit" : "Gf") + bits, lanes, Kernel.class);
    }

    static <K> K load(String family, int lanes, Class<K> type) {
        if (lanes > Workspace.SCALAR_LANES && lanes > VectorSupport.bits()) {
            throw new IllegalArgumentException("this JVM has no " + lanes + "-bit vectors");
        }
        try {
            return Class.forName(Kernels.class.getPackageName() + "." + family + "x" + lanes)
                    .asSubclass(type)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("no kernel " + family + " on " + lanes + " lanes", e);
        }
    }
}
