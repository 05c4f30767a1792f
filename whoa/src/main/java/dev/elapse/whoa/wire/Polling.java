package dev.elapse.whoa.wire;

import java.util.concurrent.ThreadFactory;

/** Makes and paces one thread that polls its peers. */
public interface Polling extends ThreadFactory {
    /** Notes that something has happened. */
    void reset();

    /** Waits a while, since nothing has. */
    void take();
}
