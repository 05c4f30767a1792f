package dev.elapse.network.fabric;

import dev.elapse.core.machine.Switching;

/**
 * Which of a link's virtual channels a packet may take, as bit masks. The classes share them out evenly. Where adaptive
 * routes can form cycles, each class has one channel as a way of escape, and the rest are open to all (Duato's protocol).
 */
public final class Channels {
    final int count;
    final int all;

    /** The channels for leaving the minimal route's fixed order, or 0 if that needs none of its own. */
    final int adaptive;

    final boolean adapts;

    private final int[] byClass;

    Channels(Switching switching, Routes routes) {
        int classes = routes.classes();
        boolean escapes = needsEscape(switching, routes);
        this.adapts = switching.routing() == Switching.Routing.ADAPTIVE;
        this.count =
                switching.virtualChannels() == Switching.AUTO ? fewest(switching, routes) : switching.virtualChannels();
        this.all = range(0, count);
        this.adaptive = escapes ? range(classes, count) : 0;
        this.byClass = new int[classes];
        int shared = escapes ? classes : count;
        for (int each = 0; each < classes; each++) {
            byClass[each] = range(each * shared / classes, (each + 1) * shared / classes) | adaptive;
        }
    }

    /** Returns the fewest virtual channels with which a network cannot deadlock. */
    public static int fewest(Switching switching, Routes routes) {
        return routes.classes() + (needsEscape(switching, routes) ? 1 : 0);
    }

    int ofClass(int channelClass) {
        return byClass[channelClass];
    }

    private static boolean needsEscape(Switching switching, Routes routes) {
        return switching.routing() == Switching.Routing.ADAPTIVE && routes.alternativesCycle();
    }

    private static int range(int first, int end) {
        return (int) ((1L << end) - (1L << first));
    }
}
