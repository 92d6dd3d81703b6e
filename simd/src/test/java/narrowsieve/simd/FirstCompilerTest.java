package narrowsieve.simd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import narrowsieve.simd.internal.KernelProbe;
import org.junit.jupiter.api.Test;

/** A kernel that is too large for C1 at tier 3 stays at tier 2 in some runs, a hundred times too slow. */
class FirstCompilerTest {
    /** The largest field of each form of product. */
    private static final List<Integer> FIELD_BITS = List.of(10, 12);

    @Test
    void compilesTheLargestKernelsWithTheirProfiles() throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-Xbatch", "-XX:+PrintCompilation", "-XX:Tier3DelayOn=1000"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Calls.class.getName()));
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(child.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, child.waitFor(), output);
        List<String> lines = output.lines().filter(line -> line.contains(".Gf")).toList();
        assertEquals(
                List.of(),
                lines.stream().filter(line -> line.contains("SKIPPED")).toList());
        for (int bits : FIELD_BITS) {
            for (String method : List.of("multiplyAdd", "multiplySums", "gates")) {
                String compiled = ".* 3 +\\S+Gf\\w*" + bits + "x\\d+::" + method + " .*";
                assertTrue(lines.stream().anyMatch(line -> line.matches(compiled)), compiled);
            }
        }
    }

    static final class Calls {
        private Calls() {}

        public static void main(String[] arguments) {
            for (int bits : FIELD_BITS) {
                for (KernelProbe.Operation operation : KernelProbe.Operation.values()) {
                    new KernelProbe(bits, VectorSupport.bits(), operation).run(1000);
                }
            }
        }
    }
}
