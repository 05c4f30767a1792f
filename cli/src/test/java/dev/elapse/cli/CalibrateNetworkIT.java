package dev.elapse.cli;

import static dev.elapse.cli.Finished.elapse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrateNetworkIT {
    @TempDir
    Path folder;

    private Path times;
    private Path machine;

    @BeforeEach
    void measure() throws IOException {
        times = Files.writeString(folder.resolve("times.csv"), "bytes,time (us)\n0,4\n1000,5\n2000,n/a\n8000,12\n");
        machine = folder.resolve("my.toml");
    }

    @Test
    void writesAMachineThatLoadsAndCanBeChecked() throws IOException {
        Finished fit = elapse(
                        "calibrate",
                        "network",
                        times,
                        "--ports",
                        2,
                        "--ranks-per-node",
                        4,
                        "--credit",
                        "Ours",
                        "-o",
                        machine)
                .assertCode(0);
        assertThat(fit.out()).isEmpty();
        assertThat(fit.err()).contains("Skipped row", "times.csv:4", "Wrote " + machine);
        assertThat(Files.readString(machine)).startsWith("# Ours\n");
        assertThat(elapse("machine", machine).assertCode(0).out())
                .contains("name = \"my\"", "ranks = 4", "ports = 2", "bandwidth = \"1 GB/s\"");
        assertThat(elapse("calibrate", "network", "--check", machine, "--set", "network.latency=5us", "--sizes", times)
                        .assertCode(0)
                        .out())
                .containsPattern("ping-pong +2x1 +0 B +4 us +6 us +\\+50.0%")
                .containsPattern("ping-pong +2x1 +3 +40.0% +\\+50.0% 0 B");
    }

    @Test
    void nothingUsableLeavesTheOldMachine() throws IOException {
        Files.writeString(machine, "# mine");
        elapse("calibrate", "network", Files.writeString(times, "Segmentation fault"), "-o", machine)
                .assertRefused("nothing usable", "Expected");
        assertThat(machine).hasContent("# mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TIMES                                     | Give either -o MACHINE
            TIMES -o MACHINE --check cluster          | Give either -o MACHINE
            TIMES -o TIMES                            | is an input
            gone.out -o MACHINE                       | There is no file named gone.out
            TIMES -o MACHINE --nodes 0                | --nodes must be from 1
            TIMES -o MACHINE --ranks-per-node 0       | --ranks-per-node must be from 1
            TIMES -o MACHINE --ports 2000             | --ports must be from 1 to 1,024
            TIMES -o MACHINE --layout 2x1             | is not TEXT=NODESxRANKS
            TIMES -o MACHINE --layout other=2x1       | no file has other
            TIMES -o MACHINE --max-size lots          | --max-size
            TIMES -o MACHINE --set network.latancy=1s | Did you mean network.latency?
            TIMES --check archer                      | Did you mean archer2?
            """)
    void refusesABadCommand(String line, String message) {
        List<Object> words = new ArrayList<>(List.of("calibrate", "network"));
        for (String word : line.split(" +", -1)) {
            words.add(word.equals("TIMES") ? times : word.equals("MACHINE") ? machine : word);
        }
        elapse(words.toArray()).assertRefused(message);
        assertThat(machine).doesNotExist();
    }
}
