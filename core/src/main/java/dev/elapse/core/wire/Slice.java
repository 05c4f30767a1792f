package dev.elapse.core.wire;

/** Part of an array of primitives, which arrives in another JVM as an array of its own. */
public record Slice(Object array, int first, int length) {}
