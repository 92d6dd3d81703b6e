package narrowsieve.cli.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import narrowsieve.cli.output.JsonObject;
import narrowsieve.cli.output.Words;
import narrowsieve.simd.Field;
import narrowsieve.simd.VectorSupport;

/** What a result or a benchmark figure depends on. */
public record MachineInfo(String version, String processor, int cores, String java, long heapBytes) {
    public static MachineInfo of(String version) {
        Runtime runtime = Runtime.getRuntime();
        String java = System.getProperty("java.vm.name") + " " + Runtime.version();
        return new MachineInfo(version, processorName(), runtime.availableProcessors(), java, runtime.maxMemory());
    }

    private static String processorName() {
        String fallback =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException | UncheckedIOException notLinux) {
            return fallback;
        }
    }

    public String text() {
        String fields = Field.supportedBits().toString().replaceAll("[\\[\\]]", "");
        return "version:       " + version + "\n"
                + "back end:      "
                + VectorSupport.obstacle().map(why -> "scalar, because " + why).orElse("vector") + "\n"
                + "vector width:  " + (VectorSupport.bits() == 0 ? "none" : VectorSupport.bits() + " bits") + "\n"
                + "field:         GF(2^b), with b chosen by each plan from " + fields + "\n"
                + "processor:     " + processor + "\n"
                + "cores:         " + cores + "\n"
                + "Java:          " + java + "\n"
                + "heap:          " + Words.bytes(heapBytes) + "\n";
    }

    public JsonObject json() {
        JsonObject json = new JsonObject()
                .string("version", version)
                .string("backend", VectorSupport.bits() == 0 ? "scalar" : "vector");
        VectorSupport.obstacle().ifPresent(why -> json.string("reason", why));
        return json.number("vectorBits", VectorSupport.bits())
                .array("fieldBits", Field.supportedBits(), (bits, out) -> out.append(bits))
                .string("processor", processor)
                .number("cores", cores)
                .string("java", java)
                .number("heapBytes", heapBytes);
    }
}
