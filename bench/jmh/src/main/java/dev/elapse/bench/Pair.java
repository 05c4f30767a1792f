package dev.elapse.bench;

/** A peer's run and Elapse's, one right after the other, so that a slow spell of the host touches both. */
record Pair(Shell.Timed peer, ElapseRun.Measured elapse) {
    double ratio() {
        return elapse.seconds() / peer.seconds();
    }
}
