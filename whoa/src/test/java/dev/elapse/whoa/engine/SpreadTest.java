package dev.elapse.whoa.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.runtime.CallSite;
import dev.elapse.appsim.runtime.Program;
import dev.elapse.appsim.runtime.RankContext;
import dev.elapse.core.Outcome;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.whoa.run.Run;
import dev.elapse.whoa.run.RunSettings;
import dev.elapse.whoa.spread.PeerLost;
import dev.elapse.whoa.wire.LocalPeers;
import dev.elapse.whoa.wire.Peers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** A run over several processes, here with all of them in this JVM, gives the result of one. */
class SpreadTest {
    @Provide
    Arbitrary<String> models() {
        return Arbitraries.of("delay", "loggp", "wormhole", "circuit");
    }

    @Property(tries = 120, seed = "1996", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void processesChangeNothing(
            @ForAll long seed,
            @ForAll("models") String model,
            @ForAll boolean interrupts,
            @ForAll boolean observed,
            @ForAll @IntRange(min = 2, max = 4) int processes) {
        Scenario scenario = Scenario.generate(seed, model, interrupts ? "interrupt" : "offload");
        Machine machine = Engine.machine(scenario.ranks(), scenario.overrides().toArray(String[]::new));
        Program program = ScriptedRank.program(scenario);
        Transcript alone = new Transcript();
        Transcript spread = new Transcript();
        RunSettings plain = Engine.settings(scenario.ranks(), 1, 256);
        plain.observers = observed ? List.of(alone) : List.of();
        Result expected = Run.execute(program, machine, plain);
        Result result = spread(processes, program, machine, process -> {
            RunSettings settings = Engine.settings(scenario.ranks(), 1 + process % 2, process == 0 ? 4 : 256);
            settings.observers = observed && process == 0 ? List.of(spread) : List.of();
            return settings;
        });
        assertThat(promisedOf(result)).as("%s", scenario).isEqualTo(promisedOf(expected));
        assertThat(spread.lines).isEqualTo(alone.lines);
    }

    @Test
    void aTimeoutInOneProcessStopsAll() {
        Program endless = Engine.program(rank -> {
            while (true) {
                rank.exchange(0, 1 - rank.id(), 0, new Envelope(8), 1 - rank.id(), 0);
            }
        });
        Result result = spread(3, endless, Engine.machine(2), process -> {
            RunSettings settings = Engine.settings(2, 1, 256);
            settings.timeout = process == 1 ? Duration.ofMillis(50) : settings.timeout;
            return settings;
        });
        assertThat(result.outcome()).isEqualTo(Outcome.LIMIT);
        assertThat(result.report()).contains("in process 1, the timeout of 50 ms");
    }

    @Test
    void aProcessThatIsToldToEndDoesNotWaitForALostOne() {
        List<Peers> peers = LocalPeers.of(2);
        // The other process says that it has one worker, and is never heard of again.
        peers.getLast().startMinimum(new long[] {Long.MAX_VALUE, 1, 1});
        Thread caller = Thread.currentThread();
        RunSettings settings = Engine.settings(2, 1, 256);
        settings.peers = peers.getFirst();
        assertThatThrownBy(() -> Run.execute(Engine.program(_ -> caller.interrupt()), Engine.machine(2), settings))
                .isInstanceOf(PeerLost.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aProcessThatFailsAtTheVeryEndDoesNotWaitForTheOthers() {
        Program program = new Program() {
            @Override
            public void run(RankContext context) {}

            @Override
            public Map<Integer, CallSite> sites() {
                throw new OutOfMemoryError("while accounting");
            }
        };
        for (int failing = 0; failing < 2; failing++) {
            List<CompletableFuture<Result>> runs = new ArrayList<>();
            for (Peers peers : LocalPeers.of(2)) {
                RunSettings settings = Engine.settings(2, 1, 256);
                settings.peers = peers;
                runs.add(start(
                        peers.index() == failing ? program : Engine.program(_ -> {}), Engine.machine(2), settings));
            }
            assertThat(runs.get(failing))
                    .failsWithin(Duration.ofSeconds(60))
                    .withThrowableThat()
                    .withRootCauseInstanceOf(OutOfMemoryError.class);
        }
    }

    private static CompletableFuture<Result> start(Program program, Machine machine, RunSettings settings) {
        return CompletableFuture.supplyAsync(
                () -> Run.execute(program, machine, settings),
                task -> Thread.ofPlatform().daemon().start(task));
    }

    private static Result spread(int processes, Program program, Machine machine, IntFunction<RunSettings> settings) {
        List<CompletableFuture<Result>> runs = new ArrayList<>();
        for (Peers peers : LocalPeers.of(processes)) {
            RunSettings own = settings.apply(peers.index());
            own.peers = peers;
            runs.add(start(program, machine, own));
        }
        return runs.stream()
                .map(run -> run.orTimeout(90, TimeUnit.SECONDS).join())
                .toList()
                .getFirst();
    }

    /** A failed run does not promise its totals. */
    private static List<Object> promisedOf(Result result) {
        List<Object> facts = new ArrayList<>(List.of(result.outcome(), result.output(), result.predictedPs()));
        facts.add(result.report());
        if (result.outcome() != Outcome.FAILED) {
            facts.addAll(List.of(result.ranks(), result.warnings(), result.messages(), result.bytes(), result.links()));
            facts.addAll(List.of(
                    result.messageSizes().percentile(50),
                    result.messageLatencies().percentile(90),
                    result.messageLatencies().max()));
        }
        return facts;
    }
}
