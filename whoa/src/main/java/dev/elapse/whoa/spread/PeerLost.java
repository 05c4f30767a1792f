package dev.elapse.whoa.spread;

import java.io.Serial;

/** Says that the processes of a run have lost touch, so that it has no result. */
public final class PeerLost extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    public PeerLost(String how) {
        super("Stopped with no result: " + how
                + ". If a process was killed for its memory, use more hosts or a smaller -Xmx.");
    }
}
