package narrowsieve.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
        return Optional.ofNullable(Finding.OF_THIS_JVM.obstacle);
    }

    private record Finding(int bits, @Nullable String obstacle) {
        static final Finding OF_THIS_JVM = examine();

        private static Finding examine() {
            try {
                Class<?> species = Class.forName(MODULE + ".VectorSpecies");
                VectorSupport.class.getModule().addReads(species.getModule());
                if (!hasOptimisingCompiler()) {
                    return new Finding(0, "the C2 compiler is off, and the Vector API is slow without it");
                }
                Object preferred = species.getMethod("ofPreferred", Class.class).invoke(null, long.class);
                int bits = (Integer) species.getMethod("vectorBitSize").invoke(preferred);
                return bits < 128
                        ? new Finding(0, "this JVM's vectors are narrower than 128 bits")
                        : new Finding(Math.min(Integer.highestOneBit(bits), 512), null);
            } catch (ClassNotFoundException e) {
                return new Finding(0, "the Vector API is not loaded: start Java with --add-modules " + MODULE);
            } catch (ReflectiveOperationException | LinkageError e) {
                return new Finding(0, "the Vector API failed to start: " + e);
            }
        }

        private static boolean hasOptimisingCompiler() {
            String mode = System.getProperty("java.vm.info", "");
            if (mode.contains("interpreted mode") || mode.contains("emulated-client")) {
                return false;
            }
            if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
                return true;
            }
            try {
                var flags = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
                return flags != null
                        && (flags.getVMOption("TieredCompilation").getValue().equals("false")
                                || flags.getVMOption("TieredStopAtLevel")
                                        .getValue()
                                        .equals("4"));
            } catch (IllegalArgumentException notHotSpot) {
                return false;
            }
        }
    }
}
