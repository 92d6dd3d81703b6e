package narrowsieve.simd.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** HotSpot's flags, as far as this JVM shows them. */
public final class JvmFlags {
    private JvmFlags() {}

    public static boolean areVisible() {
        return ModuleLayer.boot().findModule("jdk.management").isPresent();
    }

    /** Empty if this JVM lacks the flag, or keeps it locked. */
    public static String value(String name) {
        try {
            var flags = areVisible() ? ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class) : null;
            return flags == null ? "" : flags.getVMOption(name).getValue();
        } catch (IllegalArgumentException unknown) {
            return "";
        }
    }
}
