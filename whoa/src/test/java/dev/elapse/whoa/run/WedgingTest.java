package dev.elapse.whoa.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WedgingTest {
    @ParameterizedTest
    @CsvSource({"100, 100, true", "5, 100, false", "100, 5, false", "100, 1, false"})
    void itTakesBothAStillRunAndAHeapThatStaysExhausted(int looksToAnEvent, int looksToFreeMemory, boolean wedged) {
        Wedging wedging = new Wedging();
        boolean seen = false;
        for (int look = 1; look <= 50; look++) {
            seen |= wedging.isSeen(look % looksToAnEvent != 0, look % looksToFreeMemory != 0);
        }
        assertThat(seen).isEqualTo(wedged);
    }
}
