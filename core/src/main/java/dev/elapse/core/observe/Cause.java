package dev.elapse.core.observe;

/**
 * A moment in a flight that something waited for: its completion, its head (a probe, an interrupt, a reply) or the
 * leaving of its last byte (a rendezvous send). The four parts add up exactly to the time from its hand-over to then.
 *
 * @param timePs the end of a wait; for a run of polls, a time after its start and no later than its end
 * @param latencyPs the crossing of an idle network
 * @param transferPs the time that the bytes take on an idle network
 * @param queuedPs lost to other messages, at ports and links
 * @param receptionPs from the tail to completion, which only {@code interrupt} reception takes
 */
public record Cause(Flight flight, long timePs, long latencyPs, long transferPs, long queuedPs, long receptionPs) {}
