package dev.elapse.appsim.timing;

/** A request of an observed run, which remembers the flight that completes it. */
final class WatchedRequest extends OpenRequest {
    /** The depth of its start within that instant. */
    int depth;

    long message;
    private long handOverPs;
    private int handOverDepth;

    WatchedRequest(RankSimulator owner) {
        super(owner);
    }

    void completesWith(long name, long flightHandOverPs, int flightDepth) {
        message = name;
        handOverPs = flightHandOverPs;
        handOverDepth = flightDepth;
    }

    /** Returns the depth of something that its completion causes at a time. */
    int depthOfEffectAt(long timePs) {
        return timePs == handOverPs ? handOverDepth + 1 : 0;
    }
}
