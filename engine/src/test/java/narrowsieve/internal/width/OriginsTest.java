package narrowsieve.internal.width;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class OriginsTest {
    @Test
    void keepsPairsWhetherOrNotTheyFitOneInt() {
        for (int size : new int[] {2, 32_767, 32_768, 46_341, 65_536, 1 << 28}) {
            Origins.Builder builder = new Origins.Builder();
            builder.reset(size, size);
            builder.add(0, size - 1, 0);
            builder.endState();
            builder.add(size - 1, 1, 0);
            builder.add(size - 1, size - 1, 0);
            builder.endState();
            Origins origins = builder.build();
            assertEquals(
                    List.of(0, 1, 1, 3), List.of(origins.start(0), origins.end(0), origins.start(1), origins.end(1)));
            assertEquals(List.of(0, size - 1, size - 1), List.of(origins.first(0), origins.first(1), origins.first(2)));
            assertEquals(
                    List.of(size - 1, 1, size - 1), List.of(origins.second(0), origins.second(1), origins.second(2)));
        }
    }
}
