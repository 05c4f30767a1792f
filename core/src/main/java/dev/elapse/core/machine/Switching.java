package dev.elapse.core.machine;

/**
 * The keys of {@code [network]} that matter only where links contend.
 *
 * @param packetBytes the most of a message that one packet carries, beside its header
 * @param bufferBytes of one virtual channel, or {@link #AUTO}
 * @param virtualChannels of one link, or {@link #AUTO}
 * @param taper a fat tree's links down from a leaf for each link up
 */
public record Switching(
        int packetBytes,
        int headerBytes,
        int flitBytes,
        int bufferBytes,
        int virtualChannels,
        Routing routing,
        Injection injection,
        int taper) {
    /** Stands for a number that is worked out from the other keys. */
    public static final int AUTO = 0;

    /** A link's channels are the bits of an {@code int}. */
    public static final int MOST_VIRTUAL_CHANNELS = Integer.SIZE;

    public static final Switching DEFAULT = new Switching(1024, 16, 16, AUTO, AUTO, Routing.MINIMAL, Injection.FAIR, 1);

    /** How a route is chosen. The second and third are the minimal routing of some topologies, by name. */
    public enum Routing {
        MINIMAL,
        DIMENSION_ORDER,
        UP_DOWN,
        VALIANT,
        ADAPTIVE
    }

    /** Whether a link serves packets that enter the network there after those that pass through. */
    public enum Injection {
        FAIR,
        IN_TRANSIT_FIRST
    }
}
