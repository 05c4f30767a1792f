package dev.elapse.network.fabric;

import dev.elapse.core.LinkResult;
import java.util.List;

/** The part of a network that all nodes share. It reports each message's progress to {@link Exits}. */
interface Fabric {
    /** Takes a message, at the time at which it entered. */
    void enter(Flight flight);

    /** Returns the links that were used in a run that ended at this time, busiest first. */
    List<LinkResult> links(long endPs);
}
