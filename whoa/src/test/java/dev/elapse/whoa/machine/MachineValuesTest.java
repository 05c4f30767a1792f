package dev.elapse.whoa.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.core.InputException;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.TopologySpec;
import dev.elapse.core.machine.TopologySpec.Kind;
import dev.elapse.core.time.Rate;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MachineValuesTest {
    private static Machine with(String key, String value) {
        return MachineLoader.load("cluster", List.of(Map.entry(key, value)), 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5 us",
                "1.5us",
                "1.5 µs",
                "1.5 μs",
                "1.5 usec",
                "1.5e-6 s",
                "1.5E-06s",
                "1500 ns",
                "1_500 ns",
                "1 500 ns",
                "1,500,000 ps",
                "1,5 us",
                ".0015 ms",
                "+1.5 US",
                "1.5\u00A0us",
                " 1.5  microseconds ",
                "\"1.5 us\"",
                "1.4999995 us"
            })
    void readsTimesAsPeopleTypeThem(String text) {
        assertThat(with("network.latency", text).network().latencyPs()).isEqualTo(1_500_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 GB/s",
                "1GBps",
                "8 Gbps",
                "8 gbps",
                "8 Gb/s",
                "8 Gbit/s",
                "8000 Mbit/sec",
                "1000 MB/s",
                "1e9 B/s",
                "1 GByte/s",
                "8 gigabits per second",
                "1 GB / s",
                "1000000 kB/s"
            })
    void readsBandwidthsAsPeopleTypeThem(String text) {
        assertThat(with("network.bandwidth", text).network().byteTime()).isEqualTo(new Rate(1000, 1));
    }

    @ParameterizedTest
    @CsvSource({
        "4096 B, 4096",
        "4 KiB, 4096",
        "4kib, 4096",
        "4 KB, 4000",
        "4 kB, 4000",
        "1.5 MiB, 1572864",
        "2 GB, 2000000000",
        "12 bytes, 12",
        "0, 0",
        "unlimited, 9223372036854775807"
    })
    void readsSizes(String text, long bytes) {
        assertThat(with("messaging.eager_limit", text).messaging().eagerLimitBytes())
                .isEqualTo(bytes);
    }

    @Test
    void keepsRatesExact() {
        assertThat(with("network.bandwidth", "3 GB/s").network().byteTime()).isEqualTo(new Rate(1000, 3));
        assertThat(with("network.bandwidth", "1 GiB/s").network().byteTime())
                .isEqualTo(new Rate(1_000_000_000_000L, 1 << 30));
        assertThat(with("cpu.instruction_time", "0.0001 ns").cpu().instructionTime())
                .isEqualTo(new Rate(1, 10));
        assertThat(with("messaging.copy_per_byte", "0.5 ns/B").messaging().copyPerByte())
                .isEqualTo(new Rate(500, 1));
        assertThat(with("node.bandwidth", "unlimited").node().byteTime()).isEqualTo(Rate.FREE);
    }

    @Test
    void readsTopologies() {
        assertThat(with("network.topology", "Mesh: 4 × 4X2").network().topology())
                .isEqualTo(new TopologySpec(Kind.MESH, List.of(4, 4, 2)));
        assertThat(with("network.topology", "hypercube:8").network().topology())
                .isEqualTo(new TopologySpec(Kind.HYPERCUBE, List.of(8)));
        assertThat(with("network.topology", "torus").network().topology())
                .isEqualTo(new TopologySpec(Kind.TORUS, List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            network.latency         | 5                 | the unit is missing; write "5 us"
            network.latency         | 5 GB/s            | use ps, ns, us, ms or s
            network.latency         | -1 us             | cannot be negative
            network.latency         | 1,500 us          | write 1500 or 1.500
            network.latency         | 1.2.3 us          | is not a number
            network.latency         | fast              | such as "1.5 us"
            network.latency         | 0.1 ps            | whole picoseconds
            network.latency         | 1e7 s             | 64-bit range
            network.latency         | 1e999999999999 s  | exponent is out of range
            cpu.instruction_time    | 1e-999999999 s    | exponent is out of range
            cpu.instruction_time    | 1e-40 s           | cannot be held exactly
            cpu.instruction_time    | 0.25              | write "0.25 ns"
            network.bandwidth       | 0 GB/s            | above 0
            network.bandwidth       | 8 gb/s            | write "8 GB/s" or "8 Gbit/s"
            network.bandwidth       | 8 GB              | use B/s
            messaging.poll_overhead | 0 ns              | at least "1 ps"
            messaging.eager_limit   | 4096              | write "4096 B"
            messaging.eager_limit   | 1e30 B            | 64-bit range
            messaging.reception     | interupt          | Did you mean interrupt?
            node.ranks              | 0                 | from 1 to 4,194,304
            node.ranks              | 1.5               | whole number
            node.ports              | 99999999999       | from 1 to 1,024
            network.topology        | tours:4x4         | Did you mean torus?
            network.topology        | mesh:4x0          | above 0
            network.topology        | mesh:             | joined by x
            network.topology        | ring:4x4          | write "ring:16"
            network.topology        | hypercube:6       | "hypercube:64"
            network.topology        | mesh:65536x65536  | at most 4,194,304 nodes
            collectives.gather      | ring              | Use auto, linear or binomial
            network.latancy         | 1 us              | Did you mean network.latency?
            netwrok.latency         | 1 us              | Did you mean network.latency?
            latency                 | 1 us              | Did you mean node.latency or network.latency?
            network.eager_limit     | 1 B               | Did you mean messaging.eager_limit?
            messaging.send-overhead | 1 us              | Did you mean messaging.send_overhead?
            node.colour             | red               | use ranks, placement, ports, latency, bandwidth
            base                    | cluster           | at the top of a machine file
            """)
    void refusesWithTheValueAndTheFix(String key, String value, String fix) {
        assertThatThrownBy(() -> with(key, value))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("--set: " + key + "=" + value, fix);
    }

    @Property(tries = 2000, seed = "1")
    void anyTextIsRefusedOrPrintedAsItWasRead(
            @ForAll @StringLength(max = 6) @Chars({'0', '1', '9', '.', ',', '_', 'e', '-', ' '}) String number) {
        for (Map.Entry<String, String> unit : Map.of("node.latency", "us", "node.bandwidth", "MB/s", "node.ranks", "")
                .entrySet()) {
            Key<?> key = KeyLookup.find(unit.getKey(), new Origin("test", ""));
            Value<?> value;
            try {
                value = key.read(number + unit.getValue(), new Origin("test", number))
                        .value();
            } catch (InputException refused) {
                assertThat(refused).hasMessageContaining(key.path());
                continue;
            }
            assertThat(key.read(value.toml().replace("\"", ""), new Origin("test", ""))
                            .value())
                    .isEqualTo(value);
        }
    }

    @Test
    void parsesTheTimesOfOptions() {
        assertThat(MachineLoader.parseTimePs("--timeout", "2min")).isEqualTo(120_000_000_000_000L);
        assertThatThrownBy(() -> MachineLoader.parseTimePs("--timeout", "2"))
                .hasMessageContainingAll("--timeout", "unit is missing");
    }
}
