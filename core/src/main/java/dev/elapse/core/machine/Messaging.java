package dev.elapse.core.machine;

import dev.elapse.core.time.Picos;
import dev.elapse.core.time.Rate;

/**
 * The {@code [messaging]} section: what messages cost a rank's processor.
 *
 * @param extraLatency the key {@code network.extra_latency}: what the protocols add to the tail of a message between nodes
 */
public record Messaging(
        long sendOverheadPs,
        Rate sendPerByte,
        long receiveOverheadPs,
        Rate receivePerByte,
        Rate copyPerByte,
        long pollOverheadPs,
        long interruptOverheadPs,
        long eagerLimitBytes,
        Reception reception,
        long spawnDelayPs,
        SizeCurve extraLatency) {

    /** Who takes arriving data off the network. */
    public enum Reception {
        OFFLOAD,
        INTERRUPT
    }

    /** Returns the processor time of starting a send. */
    public long sendPs(long sizeBytes) {
        return Picos.add(sendOverheadPs, sendPerByte.psFor(sizeBytes));
    }

    /** Returns the processor time of completing a receive, beyond {@link #receiveOverheadPs}. */
    public long receiveBytesPs(long sizeBytes, boolean unexpected) {
        return Picos.add(receivePerByte.psFor(sizeBytes), unexpected ? copyPerByte.psFor(sizeBytes) : 0);
    }
}
