package dev.elapse.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class SweepPageTest {
    private static final double MS = 1e9;

    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path folder;

    private void open(String title, List<SweepPoint> points) throws IOException {
        Path page = folder.resolve("sweep.html");
        try (OutputStream out = Files.newOutputStream(page)) {
            new SweepReport(title, "cluster", false, points).write(out);
        }
        browser.open(page);
    }

    private static List<SweepPoint> curve(String latency, double... timesMs) {
        List<SweepPoint> points = new ArrayList<>();
        for (int i = 0; i < timesMs.length; i++) {
            int ranks = 1 << (2 * i);
            double speedup = timesMs[0] / timesMs[i];
            points.add(SweepPoint.timed(
                    ranks, Map.of("network.latency", latency), 5, timesMs[i] * MS, MS / 10, speedup, speedup / ranks));
        }
        return points;
    }

    @Test
    void drawsACurveForEachSettingAndSaysWhereScalingEnds() throws IOException {
        List<SweepPoint> points = new ArrayList<>(curve("1us", 64, 16, 5, 4, 6));
        points.addAll(curve("9us", 64, 18, 9, 12));
        points.add(SweepPoint.failed(256, Map.of("network.latency", "9us"), "deadlock"));
        open("sor", points);

        assertThat(browser.texts(".figure .value")).containsExactly("4 ms", "16.00×", "4.2%");
        assertThat(browser.text(".sentence"))
                .contains("With network.latency=1us, efficiency first falls below 50% at 64 ranks.")
                .contains("Beyond 64 ranks, more ranks do not make it faster.");
        assertThat(browser.text(".note")).contains("leave out 1 point");
        for (String chart : List.of("#time", "#speedup", "#efficiency")) {
            assertThat(browser.texts(chart + " .curve")).hasSize(2);
            assertThat(browser.texts(chart + " .marker")).hasSize(9);
        }
        assertThat(browser.texts("#time .across .tick")).containsExactly("5 ms", "10 ms", "20 ms", "50 ms");
        assertThat(browser.texts("#time .interval")).hasSize(9);
        assertThat(browser.texts("#points tbody tr"))
                .contains("16\t1us\t5\t5 ms ± 100 us\t12.80×\t80.0%\t", "256\t9us\t\tnone\t\t\tdeadlock");
    }

    @Test
    void withOneRankCountTheVariedKeyRunsAcrossAndItsValuesStayText() throws IOException {
        String markup = "</script><img src=x.png>&amp;";
        open(
                markup,
                List.of(
                        SweepPoint.timed(8, Map.of("name", markup), 1, MS, 0, 1, Double.NaN),
                        SweepPoint.timed(8, Map.of("name", "plain"), 1, 2 * MS, 0, 0.5, Double.NaN)));

        assertThat(browser.text("h1")).isEqualTo(markup);
        assertThat(browser.texts("#time text")).contains(markup, "plain", "name");
        assertThat(browser.texts("#speedup .marker")).hasSize(2);
        assertThat(browser.find("#efficiency").isDisplayed()).isFalse();
        assertThat(browser.texts("img")).isEmpty();
    }

    @Test
    void aSweepWithNoCompletedRunStillHasItsTable() throws IOException {
        open("sor", List.of(SweepPoint.failed(2, Map.of(), "deadlock")));

        assertThat(browser.text(".sentence")).isEqualTo("No run completed, so there are no curves.");
        assertThat(browser.texts("#points tbody tr")).containsExactly("2\tnone\tdeadlock");
    }
}
