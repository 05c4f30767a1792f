package dev.elapse.whoa.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.core.InputException;
import dev.elapse.core.machine.Cpu;
import dev.elapse.core.machine.Metering;
import dev.elapse.core.machine.Metering.JdkCost;
import dev.elapse.core.time.Rate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpuKeysTest {
    @Test
    void aFileGivesEachNodeItsPricesAndPrintsBackTheSame(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("my.toml"), """
                [cpu]
                instruction_time = "1 ns"
                speeds = [{ nodes = "1", speed = 4 }]
                method_times = [
                    { method = "a.B$C.lambda$run$0", time = "0.02 ns" },  # a comment
                    { method = "Größe.<init>", time = "8 ns" },
                ]
                jdk_table = "none"
                jdk_costs = [{ method = "java.util.zip.CRC32.update", per_call = 20, per_unit = 0.125 }]
                model = "measured"
                measured_scale = 2.5
                """);
        Cpu cpu = MachineLoader.load(file.toString(), List.of(), 2).cpu();

        assertThat(cpu.metering())
                .isEqualTo(new Metering(
                        true,
                        List.of("a.B$C.lambda$run$0", "Größe.<init>"),
                        false,
                        List.of(new JdkCost("java.util.zip.CRC32.update", 20, 125))));
        assertThat(cpu.paceOn(0).psFor(new long[] {1, 10, 100})).isEqualTo(1000 + 200 + 800_000);
        assertThat(cpu.paceOn(1).psFor(new long[] {1, 10, 100})).isEqualTo(250 + 50 + 200_000);
        assertThat(cpu.paceOn(1).hostNanosecond()).isEqualTo(new Rate(625, 1));

        Path printed =
                Files.writeString(folder.resolve("printed.toml"), MachineLoader.print(file.toString(), List.of()));
        assertThat(MachineLoader.load(printed.toString(), List.of(), 2).cpu()).isEqualTo(cpu);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method_times   | method=sweep time=1ns                          | is not a method
            method_times   | method=A.sweep(int) time=1ns                   | without parameters
            method_times   | method=A.b time=1ns; method=A.b time=2ns       | named twice
            method_times   | method=A.b                                     | incomplete
            method_times   | method=A.b time=1                              | unit
            method_times   | method=java.util.Arrays.sort time=1ns          | cpu.jdk_costs
            jdk_costs      | method=Arrays.sort per_call=1                  | not a class of the JDK
            jdk_costs      | method=java.util.Arrays.srot per_call=1        | Did you mean sort
            jdk_costs      | method=java.util.Arrays.sort per_call=1.5      | whole number
            jdk_costs      | method=java.util.Arrays.sort per_unit=3ns      | instructions
            measured_scale | 0                                              | above 0
            model          | timed                                          | measured
            """)
    void aMistakeIsExplained(String key, String value, String explanation) {
        assertThatThrownBy(() -> MachineLoader.load("cluster", List.of(Map.entry("cpu." + key, value)), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(explanation);
    }
}
