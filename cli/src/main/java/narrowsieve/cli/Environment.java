package narrowsieve.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import narrowsieve.Options;

/**
 * All that the commands know of the process around them.
 *
 * @param showsProgress whether {@code err} is a terminal
 * @param cancelled true once the user has asked to stop
 * @param adjustment has the last word on the options, as a cluster needs to
 */
public record Environment(
        InputStream in,
        OutputStream out,
        OutputStream err,
        boolean showsProgress,
        BooleanSupplier cancelled,
        UnaryOperator<Options> adjustment) {

    /** Java can only tell whether standard input and output both are terminals, so the launcher and Linux come first. */
    public static boolean errorIsTerminal() {
        String told = System.getProperty("narrowsieve.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
