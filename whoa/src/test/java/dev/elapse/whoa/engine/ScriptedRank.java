package dev.elapse.whoa.engine;

import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import dev.elapse.appsim.runtime.Program;
import dev.elapse.core.Outcome;
import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.wire.Portable;
import dev.elapse.whoa.protocol.Exchange;
import dev.elapse.whoa.run.Run;
import dev.elapse.whoa.run.RunSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;

/** Runs a generated program on the product. */
final class ScriptedRank {
    private static final class Numbered extends Envelope {
        final int serial;

        Numbered(long sizeBytes, int serial) {
            super(sizeBytes);
            this.serial = serial;
        }

        private record Crossing(long sizeBytes, int serial) implements Portable.Form {
            @Override
            public Numbered restore() {
                return new Numbered(sizeBytes, serial);
            }
        }

        @Override
        public Portable.Form form() {
            return new Crossing(sizeBytes(), serial);
        }
    }

    private final Rank rank;
    private final List<Integer> turns;
    private final Map<Integer, Request> registers = new HashMap<>();
    private int learnt;

    private ScriptedRank(Rank rank, List<Integer> turns) {
        this.rank = rank;
        this.turns = turns;
    }

    static Program program(Scenario scenario) {
        return program(scenario, new CopyOnWriteArrayList<>());
    }

    private static Program program(Scenario scenario, List<Integer> turns) {
        return Engine.program(rank -> scenario.scripts().get(rank.id()).forEach(new ScriptedRank(rank, turns)::take));
    }

    static Observed run(
            Scenario scenario,
            Machine machine,
            int workers,
            int runAhead,
            IntFunction<IntFunction<Exchange>> exchanges) {
        List<Integer> turns = new CopyOnWriteArrayList<>();
        RunSettings settings = Engine.settings(scenario.ranks(), workers, runAhead);
        settings.timingSeed = scenario.timingSeed();
        Result result = Run.execute(program(scenario, turns), machine, settings, exchanges);
        if (result.outcome() == Outcome.FAILED) {
            if (!result.report().contains("as scripted")) {
                throw new AssertionError(result.report());
            }
            int failed = Integer.parseInt(result.report().split(" ", -1)[1]);
            return Observed.failure(failed, result.predictedPs(), result.output());
        }
        List<Observed.Times> times = result.ranks().stream()
                .map(r -> new Observed.Times(r.finishPs(), r.instructions(), r.computePs(), r.overheadPs()))
                .toList();
        return new Observed(result.outcome(), result.output(), turns, times, result.messages(), result.bytes());
    }

    private void take(Op op) {
        switch (op) {
            case Op.Instructions(long count) -> rank.charge(count);
            case Op.Compute(long ps) -> rank.compute(ps);
            case Op.Tick() -> rank.tick();
            case Op.Sleep(long ps) -> rank.sleep(ps);
            case Op.Clock() -> say("clock " + rank.nowPs());
            case Op.Turn() -> {
                rank.takeTurn();
                turns.add(rank.id());
            }
            case Op.Send s ->
                registers.put(
                        s.register(),
                        rank.startSend(
                                s.to(), s.context(), s.tag(), new Numbered(s.bytes(), s.register()), s.synchronous()));
            case Op.Post p -> registers.put(p.register(), rank.startReceive(p.context(), p.from(), p.tag()));
            case Op.Wait(int register) -> complete(register);
            case Op.Release(int register) -> rank.release(registers.remove(register));
            case Op.Cancel(int register) -> {
                if (registers.containsKey(register)) {
                    say("cancelled " + rank.cancel(registers.get(register)));
                }
            }
            case Op.Test test -> test(test);
            case Op.Probe probe -> probe(probe);
            case Op.React() -> rank.compute(Observed.reaction(learnt));
            case Op.Fail() -> throw rank.fail("as scripted");
        }
    }

    private void test(Op.Test test) {
        List<Integer> live =
                test.registers().stream().filter(registers::containsKey).toList();
        Request[] requests = live.stream().map(registers::get).toArray(Request[]::new);
        for (int tries = 1; !live.isEmpty() && tries <= Math.max(1, test.tries()); tries++) {
            boolean[] complete = test.tries() == 0 ? rank.awaitAny(requests) : rank.test(requests);
            List<Integer> ready =
                    live.stream().filter(r -> complete[live.indexOf(r)]).toList();
            if (!ready.isEmpty()) {
                say("ready " + ready + " at try " + tries);
                ready.forEach(this::complete);
                return;
            }
        }
    }

    private void probe(Op.Probe probe) {
        for (int tries = 1; tries <= Math.max(1, probe.tries()); tries++) {
            Envelope found = probe.tries() == 0
                    ? rank.probe(probe.context(), probe.from(), probe.tag())
                    : rank.probeNow(probe.context(), probe.from(), probe.tag());
            if (found != null) {
                say("saw " + describe(found) + " at try " + tries);
                return;
            }
        }
    }

    private void complete(int register) {
        Request request = registers.remove(register);
        Envelope received = request == null ? null : rank.await(request);
        if (received != null) {
            // Kept for the next line, since a line after every wait would hide faults in timing steps early.
            learnt = 31 * learnt + describe(received).hashCode();
        }
    }

    private static String describe(Envelope envelope) {
        return Observed.describe(envelope.source(), envelope.tag(), envelope.sizeBytes(), ((Numbered) envelope).serial);
    }

    private void say(String text) {
        learnt = 31 * learnt + text.hashCode();
        rank.print(false, rank.id() + ": " + text + " #" + learnt + "\n");
    }
}
