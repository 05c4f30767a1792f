package dev.elapse.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.appsim.instrument.Scheme;
import dev.elapse.bench.JdkCosts.Line;
import dev.elapse.bench.jdk.Entry;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class JdkCostsSuiteTest {
    @Test
    void everyEntryOfTheTableIsMeasured() throws IOException {
        try (InputStream table = Scheme.class.getResourceAsStream("jdk-costs.txt")) {
            assertThat(new String(table.readAllBytes(), UTF_8).lines().filter(line -> !line.startsWith("#")))
                    .map(line -> line.substring(0, line.indexOf(' ')))
                    .containsExactlyInAnyOrderElementsOf(Entry.groups().values().stream()
                            .flatMap(List::stream)
                            .map(Entry::name)
                            .toList());
        }
    }

    @Test
    void aCostGoesThroughItsMeasurementsAndIsNeverBelowZero() {
        assertThat(Line.through(10, 50, 110, 250)).isEqualTo(new Line(30, 2));
        assertThat(Line.through(10, 5, 100, 300)).isEqualTo(new Line(0, 3));
        assertThat(Line.through(10, 50, 100, 40)).isEqualTo(new Line(50, 0));
        assertThat(Line.through(0, -2, 0, -2)).isEqualTo(new Line(0, 0));
    }
}
