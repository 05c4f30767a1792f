package dev.elapse.appsim.mpi.data;

/** Put first in a region of objects, it stands for them all, and they are timed as this size. A replay has no others. */
public record Ballast(long sizeBytes) {}
