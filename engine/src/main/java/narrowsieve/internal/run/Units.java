package narrowsieve.internal.run;

import java.util.Locale;

/** Quantities in words, for messages. */
public final class Units {
    private Units() {}

    public static String duration(double seconds) {
        double years = seconds / (365.25 * 24 * 3600);
        if (seconds >= Double.MAX_VALUE) {
            return "more than 1e300 years";
        }
        if (years >= 1) {
            return String.format(Locale.ROOT, years < 1e4 ? "about %.1f years" : "about %.0e years", years);
        }
        if (seconds >= 2 * 3600) {
            return String.format(Locale.ROOT, "about %.0f hours", seconds / 3600);
        }
        return String.format(Locale.ROOT, "about %.0f s", seconds);
    }

    public static String bytes(long bytes) {
        if (bytes < 1024) {
            return bytes + " bytes";
        }
        return bytes < 1 << 20 ? (bytes + 1023) / 1024 + " KiB" : Math.round(bytes / 0x1p20) + " MiB";
    }
}
