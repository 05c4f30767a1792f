package dev.elapse.whoa.engine;

import static dev.elapse.whoa.engine.Engine.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import dev.elapse.core.Outcome;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Observer;
import dev.elapse.core.observe.Span;
import dev.elapse.core.observe.Stuck;
import dev.elapse.whoa.run.Run;
import dev.elapse.whoa.run.RunSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** What observers are told is true to the result, and the same on every host. */
class ObservingTest {
    @Property(tries = 100, seed = "1995", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void theStreamIsTheSameForAnyWorkersAndChangesNothing(
            @ForAll long seed, @ForAll boolean ports, @ForAll boolean interrupts) {
        Scenario scenario = Scenario.generate(seed, ports ? "loggp" : "delay", interrupts ? "interrupt" : "offload");
        Machine machine = Engine.machine(scenario.ranks(), scenario.overrides().toArray(String[]::new));
        Result plain = Run.execute(ScriptedRank.program(scenario), machine, Engine.settings(scenario.ranks(), 1, 256));
        List<String> expected = null;
        for (int[] host : new int[][] {{1, 256}, {2, 1}, {3, 4}, {8, 256}}) {
            Transcript transcript = new Transcript();
            RunSettings settings = observed(Engine.settings(scenario.ranks(), host[0], host[1]), transcript);
            Result result = Run.execute(ScriptedRank.program(scenario), machine, settings);
            assertThat(result.output()).isEqualTo(plain.output());
            assertThat(result.predictedPs()).isEqualTo(plain.predictedPs());
            expected = expected == null ? transcript.lines : expected;
            assertThat(transcript.lines).as("%d workers, %s", host[0], scenario).isEqualTo(expected);
        }
    }

    @Test
    void aLateReceiverIsTheCauseOfItsRendezvous() {
        Transcript told = observe(2, rank -> {
            if (rank.id() == 0) {
                Engine.send(rank, 1, 0, 10_000);
            } else {
                rank.enterPhase("solve");
                rank.compute(20 * US);
                rank.leavePhase();
                rank.receive(0, 0, 0);
            }
        });
        assertThat(inMicroseconds(told))
                .containsExactly(
                        "1 enters solve at 0",
                        "0 SEND 0..1",
                        "sent REQUEST 0 0>1 10000 B at 1",
                        "arrived [1, 1, 6, 6, 6] by REQUEST 0 [5, 0, 0, 0]",
                        "1 COMPUTE 0..20 in solve",
                        "1 leaves solve at 20",
                        "sent GRANT 0 1>0 10000 B at 20",
                        "arrived [20, 20, 25, 25, 25] by GRANT 0 [5, 0, 0, 0]",
                        "sent DATA 0 0>1 10000 B at 25 by GRANT 0 [5, 0, 0, 0]",
                        "0 WAIT 1..35 by DATA 0 [0, 10, 0, 0]",
                        "arrived [25, 25, 30, 40, 40] by DATA 0 [5, 10, 0, 0]",
                        "1 WAIT 20..40 by DATA 0 [5, 10, 0, 0]",
                        "received DATA 0 at 40",
                        "1 RECEIVE 40..42");
    }

    @Test
    void timeAtBusyPortsIsQueueing() {
        Consumer<Rank> incast = rank -> {
            if (rank.id() == 0) {
                rank.receive(0, 2, 0);
            } else {
                Engine.send(rank, 0, 0, 4000);
            }
        };
        assertThat(inMicroseconds(observe(3, incast, "network.model=loggp")))
                .contains("0 WAIT 0..14 by EAGER 1 [5, 4, 4, 0]");
    }

    @Test
    void timeAtBusyLinksIsQueueingToo() {
        List<Flight> flights = new ArrayList<>();
        Observer observer = new Observer() {
            @Override
            public void arrived(Flight flight) {
                flights.add(flight);
            }
        };
        Consumer<Rank> across = rank -> {
            if (rank.id() < 4) {
                Engine.send(rank, rank.id() + 4, 0, 60_000);
            } else {
                rank.receive(0, rank.id() - 4, 0);
            }
        };
        String[] mesh = {"network.model=wormhole", "network.topology=mesh:8"};
        Result result = Engine.run(observed(Engine.settings(8, 2, 256), observer), across, mesh);
        assertThat(flights.stream()
                        .mapToLong(flight -> flight.completion().queuedPs())
                        .sum())
                .isPositive()
                .isEqualTo(result.queuedPs());
        assertThat(flights)
                .allMatch(flight ->
                        (flight.link() != null) == (flight.completion().queuedPs() > 0));
        observe(8, across, mesh);
    }

    @Test
    void aDetourIsNeitherComputingNorOverhead() {
        Transcript told = observe(1, rank -> rank.compute(50 * US), "noise.detour=3us", "noise.detour_period=20us");
        assertThat(inMicroseconds(told))
                .hasSize(2)
                .startsWith("0 COMPUTE 0..50")
                .last()
                .asString()
                .contains("DETOUR");
    }

    @Test
    void anInterruptCutsTheComputingThatItMeets() {
        Consumer<Rank> body = rank -> {
            if (rank.id() == 0) {
                Engine.send(rank, 1, 0, 1000);
            } else {
                rank.compute(20 * US);
            }
        };
        assertThat(inMicroseconds(observe(2, body, "messaging.reception=interrupt")))
                .endsWith("1 COMPUTE 0..6", "1 INTERRUPT 6..10", "1 COMPUTE 10..24");
    }

    @Test
    void aLongRunOfPollsIsOneSpanThatItsMessageEnds() {
        Consumer<Rank> body = rank -> {
            if (rank.id() == 0) {
                rank.compute(99_993 * US);
                Engine.send(rank, 1, 0, 1000);
            } else {
                Request receive = rank.startReceive(0, 0, 0);
                while (!rank.test(receive)[0]) {}
                rank.await(receive);
            }
        };
        assertThat(inMicroseconds(observe(2, body)))
                .filteredOn(line -> line.startsWith("1 "))
                .containsExactly("1 POLL 0..100000 by EAGER 0 [5, 1, 0, 0]", "1 RECEIVE 100000..100002");
    }

    @Test
    void stuckRanksSayWhatTheyWaitFor() {
        Transcript told = new Transcript();
        RunSettings settings = observed(Engine.settings(4, 2, 256), told);
        settings.maxIdlePolls = 100;
        Result result = Engine.run(settings, rank -> {
            switch (rank.id()) {
                case 0 -> Engine.send(rank, 1, 7, 10_000);
                case 1 -> rank.receive(0, 0, 8);
                case 2 -> {
                    while (rank.probeNow(0, 3, 0) == null) {}
                }
                default -> {}
            }
        });
        assertThat(result.outcome()).isEqualTo(Outcome.LIMIT);
        assertThat(told.stuck)
                .extracting(Stuck::rank, Stuck::state, Stuck::peer, Stuck::tag)
                .containsExactly(
                        tuple(0, Stuck.State.SENDING, 1, 7),
                        tuple(1, Stuck.State.RECEIVING, 0, 8),
                        tuple(2, Stuck.State.POLLING, -1, -1));
    }

    /** Rank 0 needs no clock and no other partition, so only the journal's limit holds it back. */
    @Test
    void noRankGetsFarAheadOfWhatHasBeenTold() {
        int sleeps = 400_000;
        AtomicLong slept = new AtomicLong();
        AtomicLong greatestLead = new AtomicLong();
        Observer observer = new Observer() {
            @Override
            public void span(Span span) {
                greatestLead.accumulateAndGet(slept.get() - span.endPs(), Math::max);
            }
        };
        Engine.run(observed(Engine.settings(2, 2, 256), observer), rank -> {
            for (int i = 1; rank.id() == 0 && i <= sleeps; i++) {
                rank.sleep(1);
                slept.set(i);
            }
        });
        assertThat(greatestLead.get()).isBetween(1L, sleeps / 2L);
    }

    @Test
    void anObserversFaultEndsTheRun() {
        Observer broken = new Observer() {
            @Override
            public void span(Span span) {
                throw new ArithmeticException("broken");
            }
        };
        assertThatThrownBy(() -> Engine.run(observed(Engine.settings(2, 2, 256), broken), rank -> {
                    while (true) {
                        rank.sleep(1);
                    }
                }))
                .hasRootCauseMessage("broken");
    }

    private static Transcript observe(int ranks, Consumer<Rank> body, String... overrides) {
        Transcript transcript = new Transcript();
        Engine.run(observed(Engine.settings(ranks, 2, 256), transcript), body, overrides);
        return transcript;
    }

    private static RunSettings observed(RunSettings settings, Observer observer) {
        settings.observers = List.of(observer);
        return settings;
    }

    private static List<String> inMicroseconds(Transcript transcript) {
        return transcript.lines.stream()
                .map(line -> line.replaceAll("000000\\b", ""))
                .toList();
    }
}
