package dev.elapse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficIT {
    private static final String SMALL = "--machine paragon -np 16 --messages 40 ";

    private static Finished traffic(String options) {
        return Finished.elapse((Object[]) ("traffic " + options).split(" ", -1));
    }

    /** Between neighbours a lone message takes 5 us, and 65 flits of 457,143 ps. */
    @Test
    void theTableKeepsItsColumns() {
        Finished run = traffic("--machine paragon -np 2 --pattern neighbour --load 0.0001% --messages 50");
        run.assertCode(0);
        assertThat(run.out()).isEqualTo("""
                pattern,offered_load,accepted_load,mean_latency_ps,p50_latency_ps,p99_latency_ps,saturated
                neighbour,0.000001,0.0000,34714295,34714295,34714295,false
                """);
    }

    @Test
    void eachPatternAndLoadHasARowThatTheSeedFixes(@TempDir Path folder) throws IOException {
        String options =
                SMALL + "--pattern uniform,transpose,bit-complement,neighbour --pattern hot-spot:50% --load .05,1";
        Path file = folder.resolve("loads.csv");
        traffic(options + " --csv " + file).assertCode(0);
        List<String> rows = Files.readAllLines(file);
        assertThat(rows).hasSize(11).isEqualTo(traffic(options).out().lines().toList());
        assertThat(rows)
                .isNotEqualTo(traffic(options + " --seed 1").out().lines().toList());
        assertThat(rows.get(9)).startsWith("hot-spot:50%,0.05,").endsWith(",false");
        assertThat(rows.get(10)).startsWith("hot-spot:50%,1,").endsWith(",true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --pattern unifrom                  | Did you mean uniform?
            --pattern uniform:3                | takes no value
            --pattern shift:16                 | sends nothing
            --pattern transpose -np 12         | a square number of nodes
            --load 0                           | above 0 and up to 1
            --load 0.5,50                      | not '50'
            --size 0                           | from 1 B
            --size 1GiB                        | the limit is 20,000,000
            --set network.model=wormhole --set network.topology=ring:8192 -np 8192 --load 0.01 | hops in all
            -np 1                              | from 2 to
            --set network.topology=mesh:2x2    | the topology is too small
            --set network.bandwidth=unlimited  | take no time
            --set network.bandwidth=1B/s --load 0.001 | 106 days
            --csv no/such/folder.csv           | there is no folder
            """)
    void aBadOptionIsRefusedBeforeAnyRow(String options, String reason) {
        Finished run = traffic(SMALL + options);
        run.assertCode(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(reason);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aRunNamesItsBusiestLinks(@TempDir Path folder) throws IOException {
        Path json = folder.resolve("result.json");
        Finished run = Finished.elapse(
                "run",
                "-np",
                4,
                "--machine",
                "lan",
                "--set",
                "network.model=circuit",
                "--set",
                "network.topology=bus",
                "--json",
                json,
                "is",
                2000);
        run.assertCode(0);
        assertThat(run.err())
                .containsPattern(
                        "Queueing: messages lost .* in all, .* each\n  busiest links +busy +queueing\n  bus +\\d+\\.\\d% ");
        assertThat(Files.readString(json)).containsPattern("""
                  "queued_ps": [1-9]\\d*,
                  "links": \\[
                    \\{ "name": "bus", "bytes": \\d+, "busy_ps": \\d+, "utilisation": 0\\.\\d+, "queued_ps": \\d+ },
                """);
    }
}
