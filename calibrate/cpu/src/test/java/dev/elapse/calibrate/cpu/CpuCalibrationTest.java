package dev.elapse.calibrate.cpu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import programs.Spin;

class CpuCalibrationTest {
    private final List<String> warnings = new ArrayList<>();

    private CpuFit calibrate(Simulation simulation) {
        return new CpuCalibration(simulation, InputStream.nullInputStream(), Duration.ofMillis(100), warnings::add)
                .run();
    }

    @Test
    void theFittedMachineGivesTheCaseItsFittedTimeOnAnyWorkers(@TempDir Path folder) throws IOException {
        Simulation spin = Simulation.of(Spin.class).ranks(2).args("5000000");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        CpuFit fit = calibrate(spin.output(new PrintStream(printed, true, UTF_8), System.err));
        Path machine = Files.writeString(folder.resolve("my.toml"), FitText.machine(fit, "Spin", "cluster", List.of()));
        Result result = spin.machine(machine).workers(1).run();

        assertThat(printed.toString(UTF_8)).isEqualTo("spun true\n".repeat(2));
        assertThat(fit.instructions()).isEqualTo(result.instructions());
        assertThat(2 * result.predictedPs() / 1000.0).isCloseTo(fit.fittedNs(), withinPercentage(0.1));
        assertThat(spin.machine(machine).workers(2).run().ranks()).isEqualTo(result.ranks());
        assertThat(warnings).noneMatch(warning -> warning.contains("work changes"));
    }

    @Test
    void warnsOfWorkThatFollowsTheClock() {
        calibrate(Simulation.of(Spin.class).args("1000", "1000000"));

        assertThat(warnings).anyMatch(warning -> warning.contains("work changes with the processor's speed"));
    }
}
