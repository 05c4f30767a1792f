package dev.elapse.calibrate.cpu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.calibrate.cpu.Attribution.Frame;
import dev.elapse.core.machine.Cpu;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.time.Rate;
import dev.elapse.whoa.machine.MachineLoader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitTest {
    private static final Map<String, Long> INSTRUCTIONS =
            Map.of("A.vector", 8_000_000L, "A.chase", 999_000L, "A.getter", 1_000_000L, "A.main", 1_000L);
    private static final Timings ONE_MS = new Timings(5_000_000, List.of(1_100_000L, 900_000L, 1_000_000L));

    @TempDir
    Path folder;

    private Machine written(CpuFit fit) throws IOException {
        String text = FitText.machine(
                fit,
                "`A` with\nnetwork = 1",
                "lan",
                List.of(Map.entry("network.latency", "7us"), Map.entry("cpu.model", "measured")));
        return MachineLoader.load(
                Files.writeString(folder.resolve("my.toml"), text).toString(), List.of(), 2);
    }

    @Test
    void aMethodGetsItsShareOfTheTimeOverItsInstructions() throws IOException {
        CpuFit fit = new CpuFit(INSTRUCTIONS, Map.of("A.vector", 200L, "A.chase", 799L, "A.main", 1L), ONE_MS);
        Machine machine = written(fit);
        Cpu cpu = machine.cpu();

        assertThat(cpu.instructionTime()).isEqualTo(new Rate(100, 1));
        assertThat(cpu.metering().timedMethods()).containsExactly("A.chase", "A.vector", "A.getter");
        assertThat(cpu.pace().methodTimes()).containsExactly(new Rate(7998, 10), new Rate(25, 1), new Rate(1, 2));
        assertThat(cpu.metering().measured()).isFalse();
        assertThat(machine.network().latencyPs()).isEqualTo(7_000_000);
        assertThat(FitText.summary(fit)).contains("The fit gives 999.6 us", "spans 20.0%", "took 5 ms");
    }

    @Test
    void tooFewSamplesGiveOneTimeForAll() throws IOException {
        Cpu cpu = written(new CpuFit(INSTRUCTIONS, Map.of("A.chase", 99L), ONE_MS))
                .cpu();

        assertThat(cpu).isEqualTo(new Cpu(new Rate(100, 1)));
    }

    @Test
    void timesStretchUntilTheWholeCaseTakesAsLongAsWasMeasured() throws IOException {
        // A run of 100 that is four fifths computation takes 120 when that is a quarter slower.
        assertThat(CpuCalibration.factorFor(140, 100, 120)).isEqualTo(1.5);
        assertThat(CpuCalibration.factorFor(90, 100, 120)).isEqualTo(1);
        assertThat(CpuCalibration.factorFor(140, 100, 100)).isEqualTo(1);

        CpuFit fit = new CpuFit(INSTRUCTIONS, Map.of("A.vector", 200L, "A.chase", 800L), ONE_MS);
        Cpu cpu = written(fit.stretched(2)).cpu();
        assertThat(cpu.instructionTime()).isEqualTo(new Rate(200, 1));
        assertThat(cpu.pace().methodTimes()).contains(new Rate(50, 1));
    }

    @Test
    void aFileKeepsItsNetworkAndItsCreditsHoweverOftenItIsCalibrated() throws IOException {
        CpuFit fit = new CpuFit(INSTRUCTIONS, Map.of(), ONE_MS);
        Path file = Files.writeString(folder.resolve("my.toml"), "# Measured at Acme\n[network]\nlatency = \"3 us\"\n");
        String once = FitText.machine(fit, "A", file.toString(), List.of());
        Files.writeString(file, once);

        assertThat(once).contains("latency = \"3 us\"").containsOnlyOnce("Measured at Acme");
        assertThat(FitText.machine(fit, "A", file.toString(), List.of())).isEqualTo(once);
    }

    private static String methodOf(String... stack) {
        List<Frame> frames = Stream.of(stack)
                .map(name ->
                        new Frame(name.substring(0, name.lastIndexOf('.')), name.substring(name.lastIndexOf('.') + 1)))
                .toList();
        return new Attribution(Set.of("A.main", "A.work", "A.<clinit>"), "mpi.Comm"::equals).methodOf(frames);
    }

    @Test
    void aSampleBelongsToTheInnermostMethodOfTheProgramThatIsBeingTimed() {
        assertThat(methodOf("java.util.Arrays.sort", "A.work", "A.main")).isEqualTo("A.work");
        assertThat(methodOf("dev.elapse.appsim.runtime.RandomHooks.random", "A.main"))
                .isEqualTo("A.main");
        assertThat(methodOf("A.$elapse$clinit", "A.main")).isEqualTo("A.<clinit>");
        assertThat(methodOf("java.lang.System.arraycopy", "mpi.Comm.Send", "A.main"))
                .isNull();
        assertThat(methodOf("dev.elapse.appsim.load.ProgramLoader.loadClass", "A.main"))
                .isNull();
        assertThat(methodOf("A.work", "dev.elapse.appsim.runtime.Strand.runUncounted", "A.main"))
                .isNull();
    }

    @Test
    void everyRunReadsTheSameInput() throws IOException {
        byte[] text = "line\n".repeat(5000).getBytes(UTF_8);
        ReplayedInput input = new ReplayedInput(new ByteArrayInputStream(text));

        assertThat(input.fromStart().read()).isEqualTo('l');
        assertThat(input.fromStart().readAllBytes()).isEqualTo(text);
        assertThat(input.fromStart().readAllBytes()).isEqualTo(text);
    }
}
