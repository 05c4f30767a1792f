package dev.elapse.whoa.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThrashingTest {
    @ParameterizedTest
    @CsvSource({"100, 1, true", "680, 5, true", "8000, 100, true", "100, 100, false", "8000, 3000, false"})
    void itIsToldByTheShareOfTheTimeAndNotByTheLengthOfAPause(long pauseMillis, long workMillis, boolean thrashes) {
        Thrashing thrashing = new Thrashing();
        boolean seen = false;
        long nowMillis = 0;
        for (int pauses = 1; pauses <= 50; pauses++) {
            nowMillis += pauseMillis;
            for (long worked = 0; worked < workMillis; worked += 200) {
                seen |= thrashing.isSeenInFullHeap(nowMillis + worked, pauses * pauseMillis);
            }
            nowMillis += workMillis;
        }
        assertThat(seen).isEqualTo(thrashes);
    }
}
