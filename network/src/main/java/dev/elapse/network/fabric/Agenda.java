package dev.elapse.network.fabric;

import dev.elapse.core.time.Picos;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** When each link is next to be served: a four-way heap, by time and then by link, with one entry to a link. */
final class Agenda {
    /** Each entry's time and link, side by side, so that comparing touches no link. */
    private long[] keys = new long[2 * 16];

    private @Nullable PacketLink[] links = new PacketLink[16];
    private int size;

    long firstPs() {
        return size == 0 ? Picos.NEVER : keys[0];
    }

    /** Returns whether the first entry comes before a link's turn at a time. */
    boolean startsBefore(long timePs, long linkId) {
        return size > 0 && precedes(0, timePs, linkId);
    }

    /** Has a link served at a time, unless it will be earlier. */
    void wake(PacketLink link, long timePs) {
        if (timePs < link.wakePs) {
            if (link.wakePs == Picos.NEVER) {
                if (size == links.length) {
                    links = Arrays.copyOf(links, 2 * size);
                    keys = Arrays.copyOf(keys, 4 * size);
                }
                link.agendaIndex = size++;
            }
            link.wakePs = timePs;
            put(rise(link.agendaIndex, link), link);
        }
    }

    PacketLink removeFirst() {
        PacketLink first = at(0);
        remove(first);
        return first;
    }

    void remove(PacketLink link) {
        if (link.wakePs != Picos.NEVER) {
            link.wakePs = Picos.NEVER;
            PacketLink last = at(--size);
            links[size] = null;
            if (last != link) {
                put(sink(rise(link.agendaIndex, last), last), last);
            }
        }
    }

    private int rise(int hole, PacketLink link) {
        while (hole > 0 && !precedes((hole - 1) >> 2, link.wakePs, link.id)) {
            hole = move((hole - 1) >> 2, hole);
        }
        return hole;
    }

    private int sink(int hole, PacketLink link) {
        for (int eldest = 4 * hole + 1; eldest < size; eldest = 4 * hole + 1) {
            int least = eldest;
            for (int child = eldest + 1, end = Math.min(eldest + 4, size); child < end; child++) {
                least = precedes(child, keys[2 * least], keys[2 * least + 1]) ? child : least;
            }
            if (!precedes(least, link.wakePs, link.id)) {
                break;
            }
            hole = move(least, hole);
        }
        return hole;
    }

    private boolean precedes(int index, long timePs, long linkId) {
        return keys[2 * index] < timePs || (keys[2 * index] == timePs && keys[2 * index + 1] < linkId);
    }

    /** Moves an entry into the hole, and returns the new hole. */
    private int move(int index, int hole) {
        put(hole, at(index));
        return index;
    }

    private void put(int index, PacketLink link) {
        keys[2 * index] = link.wakePs;
        keys[2 * index + 1] = link.id;
        links[index] = link;
        link.agendaIndex = index;
    }

    private PacketLink at(int index) {
        return Objects.requireNonNull(links[index]);
    }
}
