package narrowsieve.simd;

import java.util.Optional;
import narrowsieve.simd.internal.JvmFlags;

/** What this JVM offers the vector back end. The first call examines the JVM; the finding is kept. */
public final class VectorSupport {
    private static final String MODULE = "jdk.incubator.vector";

    private VectorSupport() {}

    /** {@return the preferred vector width: 128, 256 or 512, or 0 when the vector back end is unavailable} */
    public static int bits() {
        return Finding.OF_THIS_JVM.bits;
    }

    /** {@return why the vector back end is unavailable, or nothing when it is available} */
    public static Optional<String> obstacle() {
        return Finding.OF_THIS_JVM.obstacle;
    }

    private record Finding(int bits, Optional<String> obstacle) {
        static final Finding OF_THIS_JVM = examine();

        private static Finding examine() {
            try {
                Class<?> species = Class.forName(MODULE + ".VectorSpecies");
                VectorSupport.class.getModule().addReads(species.getModule());
                Optional<String> noCompiler = compilerObstacle();
                if (noCompiler.isPresent()) {
                    return unavailable(noCompiler.get() + ", and the Vector API is slow without it");
                }
                Object preferred = species.getMethod("ofPreferred", Class.class).invoke(null, long.class);
                int bits = (Integer) species.getMethod("vectorBitSize").invoke(preferred);
                return bits < 128
                        ? unavailable("this JVM's vectors are narrower than 128 bits")
                        : new Finding(Math.min(Integer.highestOneBit(bits), 512), Optional.empty());
            } catch (ClassNotFoundException e) {
                return unavailable("the Vector API is not loaded: start Java with --add-modules " + MODULE);
            } catch (ReflectiveOperationException | LinkageError e) {
                return unavailable("the Vector API failed to start: " + e);
            }
        }

        private static Finding unavailable(String obstacle) {
            return new Finding(0, Optional.of(obstacle));
        }

        /** What the flags tell. A sieve finds the other cases by measurement, which takes a few seconds. */
        private static Optional<String> compilerObstacle() {
            Optional<String> off = Optional.of("the C2 compiler is off");
            String mode = System.getProperty("java.vm.info", "");
            if (mode.contains("interpreted mode") || mode.contains("emulated-client")) {
                return off;
            }
            if (!JvmFlags.areVisible()) {
                return Optional.empty();
            }
            if (!JvmFlags.value("TieredCompilation").equals("false")
                    && !JvmFlags.value("TieredStopAtLevel").equals("4")) {
                return off;
            }
            if (JvmFlags.value("UseJVMCICompiler").equals("true")
                    && Runtime.version().feature() < 25) {
                return Optional.of("Graal has replaced the C2 compiler");
            }
            return JvmFlags.value("EnableVectorSupport").equals("false")
                    ? Optional.of("the compiler's support for vectors is off")
                    : Optional.empty();
        }
    }
}
