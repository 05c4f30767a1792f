package dev.elapse.appsim.observe;

import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Messaging;
import dev.elapse.core.observe.Cause;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Observer;
import dev.elapse.core.observe.Stuck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes all partitions' facts in their order, joins those of each rank and each message, and tells an observer. */
public final class Narrator {
    /** Names of ranks in step differ in few bits, which would heap them into few buckets. An odd factor loses none. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private final Observer observer;
    private final int ranks;
    private final boolean interrupts;
    private final Track[] tracks;

    /** The latest flight of each message that has not been received. */
    private final Map<Long, Flight> flights = new HashMap<>();

    /** Messages received at this instant, whose senders may yet mention them. */
    private final List<Long> received = new ArrayList<>();

    private long nowPs;
    private long messages;

    /** Tells the observer of the start. */
    public Narrator(Observer observer, Machine machine, int ranks, boolean hasDaemon) {
        this.observer = observer;
        this.ranks = ranks;
        this.interrupts = machine.messaging().reception() == Messaging.Reception.INTERRUPT;
        this.tracks = new Track[hasDaemon ? ranks + 1 : ranks];
        for (int rank = 0; rank < tracks.length; rank++) {
            tracks[rank] = new Track(rank, observer);
        }
        observer.started(machine, ranks, hasDaemon);
    }

    public void tell(Fact fact) {
        if (fact.timePs() != nowPs) {
            if (fact.timePs() < nowPs) {
                throw new IllegalStateException(fact + " was noted after the floor had passed it");
            }
            nowPs = fact.timePs();
            received.forEach(flights::remove);
            received.clear();
        }
        int rank = Fact.rankOf(fact.tie());
        Track track = tracks[rank];
        switch (fact.detail()) {
            case Fact.Called call -> track.called(call, nowPs);
            case Fact.Resumed wait -> resume(track, wait);
            case Fact.Sent send -> send(rank, track, send);
            case Fact.Arrived times -> arrive(flight(fact.tie()), times);
            case Fact.Launch launch -> reply(fact.tie(), launch);
            case Fact.Departed _ -> track.hearOf(flight(fact.tie()), nowPs, true);
            case Fact.Polled run -> track.polled(run);
            case Fact.Phased(String name) when name != null -> track.enter(name);
            case Fact.Phased _ -> track.leave();
        }
    }

    /** Ends every rank's spans, in a run in which nothing after this time counts. Returns those that had not finished. */
    public List<Stuck> stop(long stopPs) {
        List<Stuck> stuck = new ArrayList<>();
        for (int rank = 0; rank < tracks.length; rank++) {
            Stuck one = tracks[rank].stop(stopPs);
            if (one != null && rank < ranks) {
                stuck.add(one);
            }
        }
        return List.copyOf(stuck);
    }

    private void send(int rank, Track track, Fact.Sent send) {
        Flight.Message message = new Flight.Message(
                messages++,
                rank,
                send.receiver(),
                send.tag(),
                send.sizeBytes(),
                send.collective(),
                nowPs,
                track.site(),
                track.phase());
        launch(send.message(), message, send.launch(), null);
    }

    private void reply(long name, Fact.Launch launch) {
        Flight answered = flight(name);
        launch(name, answered.message(), launch, answered.completePs() == nowPs ? answered.completion() : null);
    }

    private void launch(long name, Flight.Message message, Fact.Launch launch, @Nullable Cause cause) {
        Flight flight = new Flight(message, launch.role(), nowPs, launch.latencyPs(), launch.transferPs(), cause);
        flights.put(name * SPREAD, flight);
        observer.sent(flight);
    }

    private void arrive(Flight flight, Fact.Arrived times) {
        flight.arrive(times.entryPs(), times.headPs(), times.tailPs(), nowPs, times.latencyPs(), times.transferPs());
        flight.waitedFor(times.link());
        Track track = tracks[flight.destination()];
        if (flight.role() != Flight.Role.GRANT) {
            track.hearOf(flight, nowPs, false);
        }
        if (interrupts && flight.role().carriesData()) {
            track.interrupt(flight);
        }
        observer.arrived(flight);
    }

    private void resume(Track track, Fact.Resumed wait) {
        Cause cause = null;
        // A sender that was kept from its processor may find its message received and forgotten.
        Flight flight = wait.message() == Fact.NO_MESSAGE ? null : flights.get(wait.message() * SPREAD);
        if (flight != null && wait.awaitedPs() > track.nowPs()) {
            cause = switch (wait.awaited()) {
                case DATA -> flight.completion();
                case HEAD -> flight.headAt(wait.awaitedPs());
                case DEPARTURE -> flight.departureAt(wait.awaitedPs());
            };
        }
        track.resumed(nowPs, cause, Math.max(0, wait.receivePs()));
        if (wait.receivePs() >= 0) {
            observer.received(Objects.requireNonNull(flight), nowPs, track.site());
            received.add(wait.message() * SPREAD);
        }
    }

    private Flight flight(long name) {
        return Objects.requireNonNull(flights.get(name * SPREAD));
    }
}
