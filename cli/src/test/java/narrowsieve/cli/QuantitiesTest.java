package narrowsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource({"90,PT90S", "90s,PT90S", "0.5,PT0.5S", "250ms,PT0.25S", "10m,PT10M", "2H,PT2H", "1d,PT24H"})
    void readsTimes(String text, Duration expected) {
        assertEquals(expected, new Quantities.Time().convert(text));
    }

    @ParameterizedTest
    @CsvSource({"4g,4294967296", "1.5GiB,1610612736", "512MB,536870912", "2k,2048", "1000,1000", "1000b,1000"})
    void readsSizes(String text, long expected) {
        assertEquals(expected, new Quantities.Size().convert(text));
    }
}
