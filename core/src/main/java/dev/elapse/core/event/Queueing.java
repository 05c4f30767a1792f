package dev.elapse.core.event;

/**
 * What other traffic cost one message, on a network whose links contend.
 *
 * @param lostPs how much later its tail arrived than it would have on an idle network; above 0
 * @param spreadPs how much further its tail was behind its head than it would have been
 * @param link the {@linkplain dev.elapse.core.LinkResult#name name} of the link that it waited for longest
 */
public record Queueing(long lostPs, long spreadPs, String link) {}
