package dev.elapse.network.fabric;

import dev.elapse.core.LinkResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fabric's links. Each is made when it is first asked for, so a large machine costs only what its traffic touches.
 * Every hop looks one up, hence the open addressing.
 */
final class Links<L extends Link> {
    interface Maker<L> {
        L make(long id, LinkNames names);
    }

    private final Routes routes;
    private final LinkNames names;
    private final Maker<L> maker;
    private @Nullable Link[] table = new Link[64];

    /** The ids of the table's links, so that a search touches none but the one that it finds. */
    private long[] ids = new long[table.length];

    private int size;

    Links(Setting setting, Maker<L> maker) {
        this.routes = setting.routes();
        this.names = new LinkNames(routes, setting.severalPorts());
        this.maker = maker;
    }

    /** Returns the link by which a message leaves its node. */
    L first(Flight flight) {
        return get(Link.idOf(Link.Kind.FROM_NODE, flight.from.node(), flight.from.index()));
    }

    /** Returns the link from a switch to another, or to a message's node if {@code next} is the exit. */
    L from(int at, int next, Flight flight) {
        return get(
                next == Routes.EXIT
                        ? Link.idOf(Link.Kind.TO_NODE, flight.to.node(), flight.to.index())
                        : Link.idOf(Link.Kind.BETWEEN_SWITCHES, at, next));
    }

    /** Returns the switch that a link, other than a last one, leads to. */
    int end(Link link) {
        return link.kind == Link.Kind.FROM_NODE ? routes.entry(link.first()) : link.second();
    }

    @SuppressWarnings("unchecked") // Only the maker fills the table.
    Stream<L> all() {
        return Arrays.stream(table).filter(Objects::nonNull).map(link -> (L) link);
    }

    @SuppressWarnings("unchecked") // As above.
    private L get(long id) {
        int slot = slotOf(id);
        Link link = table[slot];
        if (link == null) {
            link = maker.make(id, names);
            put(slot, link);
            if (2 * ++size > table.length) {
                List<L> links = all().toList();
                table = new Link[2 * table.length];
                ids = new long[table.length];
                links.forEach(each -> put(slotOf(each.id), each));
            }
        }
        return (L) link;
    }

    private void put(int slot, Link link) {
        table[slot] = link;
        ids[slot] = link.id;
    }

    private int slotOf(long id) {
        int mask = table.length - 1;
        int slot = (int) (Scrambler.of(id) >>> Integer.SIZE) & mask;
        while (ids[slot] != id && table[slot] != null) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    /** Returns the links that carried anything, busiest first. A run lasts until its last message has arrived. */
    List<LinkResult> results(long endPs) {
        long spanPs = all().mapToLong(link -> link.freePs).reduce(Math.max(1, endPs), Math::max);
        return all().filter(link -> link.bytes > 0 || link.queuedPs > 0)
                .sorted(Comparator.<Link>comparingLong(link -> -link.busyPs)
                        .thenComparingLong(link -> -link.queuedPs)
                        .thenComparingLong(link -> link.id))
                .<LinkResult>map(link ->
                        new Use(link.name(), link.bytes, link.busyPs, (double) link.busyPs / spanPs, link.queuedPs))
                .toList();
    }

    private record Use(String name, long bytes, long busyPs, double utilisation, long queuedPs) implements LinkResult {}
}
