package dev.elapse.network.traffic;

import dev.elapse.core.event.Endpoints;
import dev.elapse.core.event.Event;
import dev.elapse.core.event.EventKind;
import dev.elapse.core.event.EventQueue;
import dev.elapse.core.event.Message;
import dev.elapse.core.event.Network;
import dev.elapse.core.event.Notice;
import dev.elapse.core.event.Queueing;
import dev.elapse.core.event.Surroundings;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.machine.Placement;
import dev.elapse.core.time.Picos;
import dev.elapse.network.Networks;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A machine's whole network in one partition, with no ranks behind it. It belongs to one thread. */
public final class Testbed {
    private final EventQueue events = new EventQueue();
    private final Network network;
    private final Consumer<Parcel> arrived;

    /** By sequence, the parcels whose departure or tail is still to be told. */
    private final Map<Long, Parcel> open = new HashMap<>();

    private long parcels;

    /** {@code arrived} hears of each parcel once its tail has a time. The seed is for routing. */
    public Testbed(Machine machine, int ranks, long seed, Consumer<Parcel> arrived) {
        Placement placement = new Placement(machine, ranks);
        this.arrived = arrived;
        this.network =
                Networks.create(machine, new NodeBlock(placement, 0, placement.nodes()), seed, new Alone(), new Ends());
    }

    public Network network() {
        return network;
    }

    /** Has a rank take a step at a time. */
    public void at(long timePs, int rank, long sequence, Event step) {
        events.add(timePs, EventKind.PROGRAM.order(rank, sequence), step);
    }

    /** Hands a parcel over, within a step. */
    public Parcel send(int source, int destination, long sizeBytes) {
        Parcel parcel = new Parcel(source, destination, parcels++, sizeBytes, events.nowPs());
        open.put(parcel.sequence(), parcel);
        network.send(parcel, events.nowPs());
        return parcel;
    }

    /** Executes events until none is left up to a time, and returns how many. */
    public long runUntil(long endPs) {
        long count = 0;
        for (; events.earliestPs() <= endPs; count++) {
            events.runEarliest();
        }
        return count;
    }

    /** Returns whether every parcel that was sent has arrived. */
    public boolean isEmpty() {
        return open.isEmpty();
    }

    private final class Ends implements Endpoints {
        @Override
        public void departs(Message message, long lastBytePs) {
            Parcel parcel = (Parcel) message;
            parcel.departedPs = lastBytePs;
            closeIfDone(parcel);
        }

        @Override
        public void departed(int source, long sequence) {
            departs(Objects.requireNonNull(open.get(sequence)), events.nowPs());
        }

        @Override
        public void arrives(Message message, long headPs, long tailPs) {
            Parcel parcel = (Parcel) message;
            parcel.headPs = headPs;
            if (tailPs != Picos.NEVER) {
                complete(parcel, tailPs);
            }
        }

        @Override
        public void tailArrived(int source, long sequence, @Nullable Queueing queueing) {
            Parcel parcel = Objects.requireNonNull(open.get(sequence));
            parcel.setQueueing(queueing);
            complete(parcel, events.nowPs());
        }

        private void complete(Parcel parcel, long tailPs) {
            parcel.tailPs = tailPs;
            closeIfDone(parcel);
            arrived.accept(parcel);
        }

        private void closeIfDone(Parcel parcel) {
            if (parcel.departedPs != Picos.NEVER && parcel.tailPs != Picos.NEVER) {
                open.remove(parcel.sequence());
            }
        }
    }

    /** What a network asks of its partition. The rest is asked only by ranks. */
    private final class Alone implements Surroundings {
        @Override
        public EventQueue events() {
            return events;
        }

        @Override
        public long haltingPs() {
            return Picos.NEVER;
        }

        @Override
        public void cross(Message message, long arrivalPs) {
            network.receive(message, arrivalPs);
        }

        @Override
        public void crossToFabric(Message message, long arrivalPs) {
            network.receive(message, arrivalPs);
        }

        @Override
        public void announce(Notice notice) {
            throw noRanks();
        }

        @Override
        public void checkIdle(long leastSendPs, long gridPs) {
            throw noRanks();
        }

        @Override
        public boolean isEarliestEverywhere(long order) {
            throw noRanks();
        }

        @Override
        public void wake() {
            throw noRanks();
        }

        private static UnsupportedOperationException noRanks() {
            return new UnsupportedOperationException("A testbed has no ranks");
        }
    }
}
