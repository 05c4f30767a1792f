package dev.elapse.whoa.spread;

import dev.elapse.core.event.Application.Activity;
import dev.elapse.whoa.protocol.Bounds;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes the offers of one process as numbers whose minimum, component by component, is theirs.
 *
 * <p>The floor's order counts only among equal floors, which such a minimum cannot know. So it is offered only for the last
 * result's floor, and holds if that has not moved. A rank that waits for its turn holds the floor still, and thus waits one
 * window longer.
 */
final class Reduction {
    private static final int FLOOR = 0;
    private static final int ORDER = 1;
    private static final int UNSEEN_SEND = 2;
    private static final int STOP = 3;
    private static final int CHECK = 4;
    private static final int ACTIVITY = 5;

    /** 0 from a process whose workers have ended. */
    private static final int GOING_ON = 6;

    private static final int COMPONENTS = 7;
    private static final Activity[] ACTIVITIES = Activity.values();

    private long lastFloorPs = -1;

    /** Returns the offer of a process that has no partitions. */
    static long[] neutral() {
        long[] values = new long[COMPONENTS];
        Arrays.fill(values, Long.MAX_VALUE);
        return values;
    }

    /** Returns the offer after which no process makes another. */
    static long[] last() {
        return new long[COMPONENTS];
    }

    @SuppressWarnings("EnumOrdinal") // The order of the constants is the one that is minimised.
    long[] pack(Bounds offer) {
        long[] values = neutral();
        values[FLOOR] = offer.floorPs();
        values[ORDER] = offer.floorPs() == lastFloorPs ? offer.floorOrder() : Long.MAX_VALUE;
        values[UNSEEN_SEND] = offer.unseenSendPs();
        values[STOP] = offer.stopPs();
        values[CHECK] = offer.checkPs();
        values[ACTIVITY] = offer.activity().ordinal();
        return values;
    }

    /** Returns a result, or null if it was the last. */
    @Nullable
    Bounds unpack(long[] least) {
        if (least[GOING_ON] == 0) {
            return null;
        }
        long order = least[FLOOR] == lastFloorPs ? least[ORDER] : Bounds.IN_TRANSIT;
        lastFloorPs = least[FLOOR];
        return new Bounds(
                lastFloorPs, order, least[UNSEEN_SEND], least[STOP], least[CHECK], ACTIVITIES[(int) least[ACTIVITY]]);
    }
}
