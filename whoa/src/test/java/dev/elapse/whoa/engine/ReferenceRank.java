package dev.elapse.whoa.engine;

import dev.elapse.core.machine.Messaging;
import dev.elapse.whoa.engine.Reference.Request;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** A generated program in the {@link Reference}: a processor, and what it will do next. */
final class ReferenceRank {
    final int id;
    final List<Request> posted = new ArrayList<>();
    final List<Request> arrived = new ArrayList<>();
    final Set<Request> completeData = new HashSet<>();
    boolean finished;

    private final Reference world;
    private final Messaging costs;
    private final Deque<Op> script;
    private final Map<Integer, Request> registers = new HashMap<>();
    private final ReferenceNoise noise;
    private long sequence;
    private long instructions;
    private long compute;
    private long overhead;
    private long lastStepAt;
    private long receptionTime;
    private long receptionTimeAtLastStep;
    private long receptionsEnd;
    private int learnt;
    private BooleanSupplier awaited;
    private Runnable afterWait;

    ReferenceRank(Reference world, int id, List<Op> script) {
        this.world = world;
        this.costs = world.costs;
        this.id = id;
        this.noise = new ReferenceNoise(world.machine.noise(), world.timingSeed, id);
        this.script = new ArrayDeque<>(script);
    }

    void start() {
        resumeAt(0, this::next);
    }

    Observed.Times times() {
        return new Observed.Times(lastStepAt, instructions, compute, overhead + receptionTimeAtLastStep);
    }

    /** Returns when data whose head arrives now is complete. */
    long takeData(long wireTime) {
        if (costs.reception() == Messaging.Reception.OFFLOAD) {
            return world.now + wireTime;
        }
        receptionTime += costs.interruptOverheadPs() + wireTime;
        receptionsEnd = noise.end(Math.max(world.now, receptionsEnd), costs.interruptOverheadPs() + wireTime);
        return receptionsEnd;
    }

    /** Takes the next step at a time, or later when no reception is left. */
    private void resumeAt(long time, Runnable then) {
        world.at(noise.end(time, 0), Reference.PROGRAM, id, ++sequence, () -> {
            if (receptionsEnd > world.now) {
                resumeAt(receptionsEnd, then);
            } else {
                lastStepAt = world.now;
                receptionTimeAtLastStep = receptionTime;
                then.run();
            }
        });
    }

    /** Uses the processor for a time, and for as long again as receptions have taken it away. */
    private void work(long time, Runnable then) {
        long receptionsBefore = receptionTime;
        world.at(noise.end(world.now, time), Reference.PROGRAM, id, ++sequence, () -> {
            if (receptionTime > receptionsBefore) {
                work(receptionTime - receptionsBefore, then);
            } else {
                resumeAt(world.now, then);
            }
        });
    }

    private void computeFor(long undisturbed) {
        long time = noise.slowed(undisturbed);
        compute += time;
        work(time, this::next);
    }

    private void spend(long time, Runnable then) {
        overhead += time;
        work(time, then);
    }

    private void waitFor(BooleanSupplier condition, Runnable then) {
        awaited = condition;
        afterWait = then;
        poke();
    }

    void poke() {
        if (awaited != null && awaited.getAsBoolean()) {
            awaited = null;
            resumeAt(world.now, afterWait);
        }
    }

    private void goOn() {
        resumeAt(world.now, this::next);
    }

    private void next() {
        switch (script.poll()) {
            case null -> finished = true;
            case Op.Instructions(long count) -> {
                var rate = world.machine.cpu().instructionTimeOn(world.nodeOf(id));
                instructions += count;
                computeFor(Reference.cost(rate, instructions) - Reference.cost(rate, instructions - count));
            }
            case Op.Compute(long ps) -> computeFor(ps);
            case Op.React() -> computeFor(Observed.reaction(learnt));
            case Op.Tick() -> goOn();
            case Op.Sleep(long ps) -> resumeAt(world.now + ps, this::next);
            case Op.Clock() -> say("clock " + world.now, this::next);
            case Op.Turn() -> takeTurn(world.now);
            case Op.Send op ->
                spend(costs.sendOverheadPs() + Reference.cost(costs.sendPerByte(), op.bytes()), () -> {
                    Request send = open(op.register(), op.to(), op.context(), op.tag());
                    send.bytes = op.bytes();
                    send.rendezvous = op.synchronous() || op.bytes() > costs.eagerLimitBytes();
                    world.send(send);
                    goOn();
                });
            case Op.Post op -> {
                world.post(open(op.register(), op.from(), op.context(), op.tag()));
                goOn();
            }
            case Op.Wait(int register) -> complete(registers.remove(register));
            case Op.Release(int register) -> {
                registers.remove(register);
                goOn();
            }
            case Op.Cancel(int register) -> cancel(registers.get(register));
            case Op.Test op ->
                test(op, op.registers().stream().filter(registers::containsKey).toList(), 1);
            case Op.Probe op -> probe(op, 1);
            case Op.Fail() -> world.lines.add(new Reference.Line(world.now, world.lastTurnAt == world.now, id, null));
        }
    }

    private void takeTurn(long time) {
        world.at(time, Reference.TURN, id, ++sequence, () -> {
            if (receptionsEnd > world.now) {
                takeTurn(receptionsEnd);
            } else {
                world.turns.add(id);
                world.lastTurnAt = world.now;
                goOn();
            }
        });
    }

    private Request open(int register, int peer, int context, int tag) {
        noise.beginStretch();
        Request request = new Request();
        request.owner = this;
        request.sequence = sequence;
        request.peer = peer;
        request.context = context;
        request.tag = tag;
        request.serial = register;
        request.startedAt = world.now;
        registers.put(register, request);
        return request;
    }

    private boolean isComplete(Request request) {
        return request.complete || completeData.contains(request.message);
    }

    private void complete(Request request) {
        if (request == null) {
            goOn();
            return;
        }
        waitFor(() -> isComplete(request), () -> {
            Request message = request.message;
            if (message == null) {
                next();
                return;
            }
            learnt = 31 * learnt + describe(message).hashCode();
            boolean unexpected = !message.rendezvous && message.headAt < request.startedAt;
            long copy = unexpected ? Reference.cost(costs.copyPerByte(), message.bytes) : 0;
            spend(costs.receiveOverheadPs() + Reference.cost(costs.receivePerByte(), message.bytes) + copy, this::next);
        });
    }

    private void cancel(Request request) {
        if (request == null) {
            goOn();
            return;
        }
        boolean cancelled = posted.remove(request);
        request.complete |= cancelled;
        say("cancelled " + cancelled, this::next);
    }

    private void test(Op.Test op, List<Integer> live, int tries) {
        Runnable answer = () -> {
            List<Integer> ready =
                    live.stream().filter(r -> isComplete(registers.get(r))).toList();
            if (ready.isEmpty()) {
                test(op, live, tries + 1);
            } else {
                ready.reversed().forEach(register -> script.push(new Op.Wait(register)));
                say("ready " + ready + " at try " + tries, this::next);
            }
        };
        if (live.isEmpty() || (op.tries() > 0 && tries > op.tries())) {
            goOn();
        } else if (op.tries() == 0) {
            waitFor(() -> live.stream().anyMatch(r -> isComplete(registers.get(r))), answer);
        } else {
            spend(costs.pollOverheadPs(), answer);
        }
    }

    private void probe(Op.Probe op, int tries) {
        BooleanSupplier there = () -> Reference.oldest(this, op.context(), op.from(), op.tag()) != null;
        Runnable tell = () -> say(
                "saw " + describe(Reference.oldest(this, op.context(), op.from(), op.tag())) + " at try " + tries,
                this::next);
        spend(costs.pollOverheadPs(), () -> {
            if (op.tries() == 0) {
                waitFor(there, tell);
            } else if (there.getAsBoolean()) {
                tell.run();
            } else if (tries < op.tries()) {
                probe(op, tries + 1);
            } else {
                goOn();
            }
        });
    }

    private static String describe(Request message) {
        return Observed.describe(message.owner.id, message.tag, message.bytes, message.serial);
    }

    private void say(String text, Runnable then) {
        learnt = 31 * learnt + text.hashCode();
        world.lines.add(new Reference.Line(
                world.now, world.lastTurnAt == world.now, id, id + ": " + text + " #" + learnt + "\n"));
        resumeAt(world.now, then);
    }
}
