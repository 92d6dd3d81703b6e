package narrowsieve.simd.internal;

import narrowsieve.simd.VectorSupport;

/** Loads generated kernels by name, so that nothing else refers to a class that needs the Vector API. */
final class Kernels {
    private Kernels() {}

    static Kernel load(int bits, int lanes) {
        if (lanes > Workspace.SCALAR_LANES && lanes > VectorSupport.bits()) {
            throw new IllegalArgumentException("this JVM has no " + lanes + "-bit vectors");
        }
        try {
            return Class.forName(Kernels.class.getPackageName() + ".Gf" + bits + "x" + lanes)
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("no kernel for GF(2^" + bits + ") on " + lanes + " lanes", e);
        }
    }
}
