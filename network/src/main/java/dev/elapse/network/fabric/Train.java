package dev.elapse.network.fabric;

import org.jspecify.annotations.Nullable;

/** The packets of one message. They are counted and not numbered, so any may arrive first. */
final class Train {
    final Flight flight;

    /** No two have the same, so a link can remember whom it served without keeping the message alive. */
    final long serial;

    /** Those that have not yet asked for the node's port. */
    long unsent;

    long unarrived;

    /** How long its node's port had been busy when it entered. */
    long portBusyPs;

    /** The message behind it at its node's port. */
    @Nullable
    Train next;

    @Nullable
    Cruise cruise;

    Train(Flight flight, long packets) {
        this.flight = flight;
        this.serial = flight.serial;
        this.unsent = packets;
        this.unarrived = packets;
    }
}
