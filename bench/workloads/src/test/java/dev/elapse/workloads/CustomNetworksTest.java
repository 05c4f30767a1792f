package dev.elapse.workloads;

import static dev.elapse.workloads.Runs.assertVerified;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.core.InputException;
import dev.elapse.core.Result;
import dev.elapse.whoa.CustomNetwork;
import dev.elapse.whoa.CustomNetwork.Passage;
import dev.elapse.whoa.CustomTopology;
import dev.elapse.whoa.Simulation;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

/** Topologies and models that a user of the library supplies. */
class CustomNetworksTest {
    private static final Simulation SORT = Runs.simulation(Is.class, 6, "3000 --rounds 1")
            .set("network.latency", "1 us")
            .set("network.hop_latency", "0 ns")
            .set("network.bandwidth", "1 GB/s")
            .set("network.extra_latency", "[]");

    private record Wiring(int nodes, int switches, IntBinaryOperator routes) implements CustomTopology {
        @Override
        public int next(int at, int toNode) {
            return routes.applyAsInt(at, toNode);
        }
    }

    /** One medium that all nodes share, at a byte a nanosecond. */
    private static final class Shared implements CustomNetwork {
        private long freePs;

        @Override
        public Passage carry(int fromNode, int toNode, long sizeBytes, long nowPs) {
            long startPs = Math.max(nowPs, freePs);
            freePs = startPs + 1000 * sizeBytes;
            return new Passage(freePs, startPs, freePs);
        }
    }

    @Test
    void aTopologyThatCopiesABuiltInOneGivesItsResult() {
        CustomTopology line = new Wiring(6, 6, (at, to) -> at + Integer.signum(to - at));
        for (String model : new String[] {"delay", "wormhole", "circuit"}) {
            Simulation sort = SORT.set("network.model", model).set("network.hop_latency", "70 ns");
            Result own = assertVerified(sort.topology(line));
            Result builtIn = sort.set("network.topology", "mesh:6x1").run();
            assertThat(own.ranks()).isEqualTo(builtIn.ranks());
            assertThat(own.links()).isEqualTo(builtIn.links());
        }
    }

    @Test
    void routesThatCloseACycleGetTheChannelsThatTheyNeed() {
        Simulation oneWay = SORT.set("network.model", "wormhole")
                .set("network.buffer_size", "16 B")
                .topology(new Wiring(6, 6, (at, _) -> (at + 1) % 6));
        assertVerified(oneWay);
        assertRefused(oneWay.set("network.virtual_channels", "1"), "could deadlock");
    }

    @Test
    void aModelThatCopiesDelayGivesItsResult() {
        Simulation sort = SORT.set("messaging.eager_limit", "unlimited");
        Result own = sort.network(
                        () -> (_, _, bytes, nowPs) -> new Passage(nowPs + 1000 * bytes, nowPs, nowPs + 1000 * bytes))
                .run();
        assertThat(own.ranks())
                .isEqualTo(sort.set("network.model", "delay").run().ranks());
    }

    @Test
    void eachRunGetsAModelOfItsOwn() {
        Simulation shared = SORT.set("messaging.eager_limit", "100 B").network(Shared::new);
        Result result = assertVerified(shared);
        assertThat(result.predictedPs()).isGreaterThan(1000 * result.bytes());
        assertThat(shared.run().ranks()).isEqualTo(result.ranks());
    }

    @Test
    void whatIsWrongWithThemIsNamed() {
        assertThatThrownBy(() -> SORT.topology(new Wiring(6, 6, (at, _) -> at ^ 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("route from node 2 to node 0 never arrives");
        assertThatThrownBy(() -> SORT.topology(new Wiring(6, 6, (_, _) -> 6)))
                .hasMessageContaining("the switches are 0 to 5");
        assertThatThrownBy(() -> SORT.topology(new Wiring(5000, 5000, (_, to) -> to)))
                .hasMessageContaining("at most 16,777,216");
        assertRefused(SORT.topology(new Wiring(4, 4, (_, to) -> to)), "4 nodes, too few for 6 ranks");
        assertRefused(SORT.network(() -> (_, _, _, _) -> new Passage(0, 0, 0)), "none may be before the hand-over");
        assertRefused(
                SORT.network(() -> (_, _, _, _) -> {
                    throw new ArithmeticException("mine");
                }),
                "Your network model failed: java.lang.ArithmeticException: mine");
    }

    private static void assertRefused(Simulation simulation, String reason) {
        assertThatThrownBy(simulation::run).isInstanceOf(InputException.class).hasMessageContaining(reason);
    }
}
