package dev.elapse.core.event;

/** What a partition does for its application and network simulators. Only {@link #wake} is for other threads. */
public interface Surroundings {
    EventQueue events();

    /** Returns the time before which nothing more can come from another partition. */
    long haltingPs();

    /** Carries a message to {@link Network#receive} in the partition of its destination, which may be this one. */
    void cross(Message message, long arrivalPs);

    /** Carries a message to {@link Network#receive} in the partition that simulates the fabric. */
    void crossToFabric(Message message, long arrivalPs);

    /** Passes on a notice from the event being executed. A failure also ends the run at this time. */
    void announce(Notice notice);

    /**
     * Has every partition asked, at a time soon after now, what its ranks do, and ends the run if they only poll. The caller
     * must be a rank that could hand over a send {@code leastSendPs} from now. Checks fall on multiples of {@code gridPs}, so that ranks share them.
     */
    void checkIdle(long leastSendPs, long gridPs);

    /**
     * Returns whether the event being executed, which has this order, is the earliest in all partitions. If not, the event must put itself back
     * and return false, and is tried again when more is known.
     */
    boolean isEarliestEverywhere(long order);

    /** Makes the partition's worker call {@link Application#catchUp} soon. */
    void wake();
}
