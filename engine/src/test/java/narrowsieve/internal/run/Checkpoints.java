package narrowsieve.internal.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lets tests in other packages look into a checkpoint. */
public final class Checkpoints {
    private Checkpoints() {}

    /** Each job's trial and subset, in the order that the jobs began. */
    public static Map<Long, List<Long>> positions(Path file) {
        Map<Long, List<Long>> positions = new LinkedHashMap<>();
        CheckpointFile.read(file)
                .entries()
                .forEach((key, progress) -> positions.put(key, List.of(progress.trial(), progress.subsets())));
        return positions;
    }
}
