package dev.elapse.report.path;

/** Where the critical path follows a message to the rank that waited for it. */
public record Hop(int from, long leftPs, int to, long arrivedPs) {}
