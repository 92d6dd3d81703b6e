package narrowsieve.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource({"0, 0", "0.251, 0.26", "0.00111, 1.2e-3", "9.98e-7, 1.0e-6", "4.41e-7, 4.5e-7", "3e-100, 3.0e-100"})
    void aBoundHasTwoDigitsAndIsNeverUnderstated(double bound, String shown) {
        assertEquals(shown, Words.bound(bound));
    }
}
