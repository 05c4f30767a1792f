package dev.elapse.whoa.engine;

import static dev.elapse.whoa.engine.Engine.US;
import static dev.elapse.whoa.engine.Engine.finishes;
import static dev.elapse.whoa.engine.Engine.send;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import dev.elapse.core.LinkResult;
import dev.elapse.core.Outcome;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Machine;
import dev.elapse.whoa.machine.MachineLoader;
import dev.elapse.whoa.protocol.SharedMemory;
import dev.elapse.whoa.run.RunSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Programs on networks whose links contend. */
class ContendedNetworksTest {
    static final List<String> MODELS = List.of("store-and-forward", "cut-through", "wormhole", "circuit");

    private static final List<String> ROUTED_TOPOLOGIES = List.of(
            "crossbar minimal",
            "bus minimal",
            "butterfly minimal",
            "ring:12 dimension-order",
            "ring:12 adaptive",
            "mesh:4x3 minimal",
            "mesh:4x3 adaptive",
            "torus:4x4 minimal",
            "torus:4x4 adaptive",
            "hypercube minimal",
            "hypercube adaptive",
            "fat-tree:2x2x3 up-down",
            "fat-tree:4x3 adaptive",
            "dragonfly:1x3x4 minimal",
            "dragonfly:1x3x4 valiant");

    @ParameterizedTest
    @FieldSource("MODELS")
    void workersChangeNothingInGeneratedPrograms(String model) {
        Random random = new Random(model.hashCode());
        int completed = 0;
        for (int round = 0; round < 3; round++) {
            for (String routed : ROUTED_TOPOLOGIES) {
                Scenario scenario =
                        Scenario.generate(random.nextLong(), model, random.nextBoolean() ? "offload" : "interrupt");
                List<String> overrides = new ArrayList<>(scenario.overrides());
                overrides.addAll(List.of(overrides(model, routed)));
                overrides.add("network.packet_size=" + List.of(256, 1024, 8192).get(round) + "B");
                Machine machine = Engine.machine(scenario.ranks(), overrides.toArray(String[]::new));
                Observed expected = ScriptedRank.run(scenario, machine, 1, 256, n -> new SharedMemory(n)::end);
                for (int[] host : new int[][] {{2, 1}, {3, 256}, {8, 4}}) {
                    assertThat(ScriptedRank.run(scenario, machine, host[0], host[1], n -> new SharedMemory(n)::end))
                            .as("%d workers, run-ahead %d, %s, %s", host[0], host[1], overrides, scenario.scripts())
                            .isEqualTo(expected);
                }
                completed += expected.outcome() == Outcome.COMPLETED ? 1 : 0;
            }
        }
        assertThat(completed).isGreaterThan(20);
    }

    @ParameterizedTest
    @FieldSource("MODELS")
    void workersChangeNoLinkAtSaturation(String model) {
        for (String routed : ROUTED_TOPOLOGIES) {
            Result alone = allToAll(1, 5, overrides(model, routed));
            Result split = allToAll(3, 5, overrides(model, routed));
            assertThat(split.host().workers()).isEqualTo(3);
            assertThat(alone.outcome()).isEqualTo(Outcome.COMPLETED);
            assertThat(alone.queuedPs()).isPositive();
            assertThat(split.ranks()).as(routed).isEqualTo(alone.ranks());
            assertThat(split.links()).as(routed).isEqualTo(alone.links());
        }
    }

    @Test
    void workersChangeNothingUnderAUsersModelThatKeepsState() {
        Supplier<Interconnect.Timing> sharedMedium = () -> {
            long[] freePs = {0};
            return (_, _, sizeBytes, nowPs) -> {
                long startPs = Math.max(nowPs, freePs[0]);
                freePs[0] = startPs + 1000 * sizeBytes;
                return new Interconnect.Times(freePs[0], startPs, freePs[0]);
            };
        };
        Machine machine = MachineLoader.load("cluster", List.of(), 12, new Interconnect.Supplied(null, sharedMedium));
        for (int seed = 0; seed < 10; seed++) {
            Scenario scenario = Scenario.generate(seed, "delay", "offload");
            assertThat(ScriptedRank.run(scenario, machine, 3, 4, n -> new SharedMemory(n)::end))
                    .isEqualTo(ScriptedRank.run(scenario, machine, 1, 256, n -> new SharedMemory(n)::end));
        }
    }

    @Test
    void aFabricHasOnePartitionUnlessItIsToBeDivided() {
        RunSettings settings = Engine.settings(4, 2, 256);
        settings.dividesFabric = false;
        assertThat(Engine.run(settings, _ -> {}, "network.model=wormhole")
                        .host()
                        .workers())
                .isOne();
        assertThat(Engine.run(settings, _ -> {}, "network.model=loggp").host().workers())
                .isEqualTo(2);
    }

    @Test
    void theTimingSeedReachesTheRouting() {
        String[] valiant = overrides("wormhole", "dragonfly:1x3x4 valiant");
        assertThat(allToAll(1, 1, valiant).links())
                .isNotEqualTo(allToAll(1, 2, valiant).links());
    }

    /** Each rank sends each other a long message and then a short one, which must not be matched first. */
    private static Result allToAll(int workers, long seed, String... overrides) {
        RunSettings settings = Engine.settings(8, workers, 256);
        settings.timingSeed = seed;
        return Engine.run(
                settings,
                rank -> {
                    List<Request> sends = new ArrayList<>();
                    for (int step = 1; step < rank.size(); step++) {
                        int to = (rank.id() + step) % rank.size();
                        sends.add(rank.startSend(to, 0, 0, new Envelope(1500L * step), false));
                        sends.add(rank.startSend(to, 0, 1, new Envelope(0), false));
                    }
                    int[] nextTags = new int[rank.size()];
                    for (int left = sends.size(); left > 0; left--) {
                        Envelope got = rank.receive(0, Engine.ANY, Engine.ANY);
                        assertThat(got.tag()).isEqualTo(nextTags[got.source()]++);
                    }
                    sends.forEach(rank::await);
                },
                overrides);
    }

    private static String[] overrides(String model, String routed) {
        String[] words = routed.split(" ", -1);
        return new String[] {"network.model=" + model, "network.topology=" + words[0], "network.routing=" + words[1]};
    }

    /** With no headers and one hop, an idle fabric is the delay model, so the worked examples hold. */
    @ParameterizedTest
    @CsvSource({
        "1000, offload, 1000000, 22500000",
        "1000, interrupt, 1000000, 26500000",
        "10000, offload, 35000000, 42000000"
    })
    void anIdleFabricKeepsTheRulesOfMessages(long sizeBytes, String reception, long senderPs, long receiverPs) {
        Result result = run(
                2,
                rank -> {
                    if (rank.id() == 0) {
                        send(rank, 1, 0, sizeBytes);
                    } else {
                        rank.compute(20 * US);
                        rank.receive(0, 0, 0);
                    }
                },
                "network.model=circuit",
                "messaging.reception=" + reception);
        assertThat(finishes(result)).containsExactly(senderPs, receiverPs);
        assertThat(result.queuedPs()).isZero();
    }

    /** Heads come at 6 and 7 us, and the packets then take turns until 13 and 14. */
    @ParameterizedTest
    @CsvSource({"offload, 17", "interrupt, 27"})
    void interleavedMessagesAreCompleteWithTheirRealTails(String reception, long finishUs) {
        Result result = run(
                3,
                rank -> {
                    if (rank.id() == 0) {
                        List.of(rank.startReceive(0, 1, 0), rank.startReceive(0, 2, 0))
                                .forEach(rank::await);
                    } else {
                        send(rank, 0, 0, 4000);
                    }
                },
                "messaging.reception=" + reception);
        // Under interrupt the first takes 3 + 7 until 16, and the second, whose tail is in by then, only 3 + 4.
        assertThat(result.predictedPs()).isEqualTo(finishUs * US);
        LinkResult busiest = result.links().getFirst();
        assertThat(List.of(busiest.name(), busiest.bytes(), busiest.busyPs(), busiest.queuedPs()))
                .containsExactly("node 0 in", 8000L, 8 * US, 7 * US);
        assertThat(busiest.utilisation()).isEqualTo(8.0 / finishUs);
    }

    @Test
    void pollingIsNotEndlessWhileALongMessageIsInTheFabric() {
        RunSettings settings = Engine.settings(2, 2, 256);
        settings.maxIdlePolls = 100;
        Result result = Engine.run(
                settings,
                rank -> {
                    if (rank.id() == 0) {
                        send(rank, 1, 0, 500_000);
                        send(rank, 1, 1, 0);
                    } else {
                        while (rank.probeNow(0, 0, 1) == null) {}
                        rank.receive(0, 0, 0);
                        rank.receive(0, 0, 1);
                    }
                },
                "network.model=wormhole",
                "messaging.eager_limit=unlimited");
        assertThat(result.outcome()).isEqualTo(Outcome.COMPLETED);
    }

    private static Result run(int ranks, Consumer<Rank> body, String... more) {
        Stream<String> plain =
                Stream.of("network.model=cut-through", "network.header_size=0", "network.packet_size=1000B");
        return Engine.run(ranks, body, Stream.concat(plain, Stream.of(more)).toArray(String[]::new));
    }
}
