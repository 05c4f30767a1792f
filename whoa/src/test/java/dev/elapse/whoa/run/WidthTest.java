package dev.elapse.whoa.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WidthTest {
    private static final int CORES = 8;
    private static final int PERIODS = 1000;
    private static final long TINY_WINDOWS = 10_000;

    private final Width choice = new Width(CORES);
    private int width = CORES;

    private int periodsAt(int wanted, IntToDoubleFunction rates, long windows) {
        int periods = 0;
        for (int period = 0; period < PERIODS; period++) {
            width = choice.next(rates.applyAsDouble(width), windows);
            periods += width == wanted ? 1 : 0;
        }
        return periods;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8})
    void settlesOnTheFastestWidth(int best) {
        assertThat(periodsAt(best, tried -> 1.0 / (1 + Math.abs(tried - best)), TINY_WINDOWS))
                .isGreaterThan(PERIODS * 9 / 10);
    }

    @Test
    void followsAProgramThatChanges() {
        periodsAt(1, tried -> 1.0 / tried, TINY_WINDOWS);
        assertThat(periodsAt(CORES, tried -> tried, TINY_WINDOWS)).isGreaterThan(PERIODS * 9 / 10);
    }

    @Test
    void leavesLargeWindowsOnEveryCore() {
        periodsAt(1, tried -> 1.0 / tried, TINY_WINDOWS);
        assertThat(periodsAt(CORES, tried -> 1.0 / tried, 1)).isGreaterThan(PERIODS - 3);
    }
}
