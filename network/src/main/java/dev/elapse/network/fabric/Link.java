package dev.elapse.network.fabric;

import dev.elapse.core.time.Picos;
import org.jspecify.annotations.Nullable;

/** One direction of a link between switches, or of a node's port, with the account of its use. */
class Link {
    /** At one instant, links are served in this order. */
    enum Kind {
        FROM_NODE,
        BETWEEN_SWITCHES,
        TO_NODE
    }

    private static final int END_BITS = 30;
    private static final Kind[] KINDS = Kind.values();

    /** The kind, and then two switches, or a node and its port. */
    final long id;

    final Kind kind;

    /** When what it has begun to carry has passed. */
    long freePs;

    long busyPs;
    long bytes;
    long queuedPs;

    private final LinkNames names;
    private @Nullable String name;

    Link(long id, LinkNames names) {
        this.id = id;
        this.names = names;
        this.kind = KINDS[(int) (id >>> (2 * END_BITS))];
    }

    @SuppressWarnings("EnumOrdinal") // The order of the constants is that of the links.
    static long idOf(Kind kind, int first, int second) {
        return (long) kind.ordinal() << (2 * END_BITS) | (long) first << END_BITS | second;
    }

    final int first() {
        return (int) (id >>> END_BITS) & ((1 << END_BITS) - 1);
    }

    final int second() {
        return (int) id & ((1 << END_BITS) - 1);
    }

    final String name() {
        if (name == null) {
            name = names.of(this);
        }
        return name;
    }

    final void carry(long nowPs, long durationPs, long sizeBytes) {
        freePs = Picos.add(nowPs, durationPs);
        account(durationPs, sizeBytes);
    }

    final void account(long durationPs, long sizeBytes) {
        busyPs = Picos.add(busyPs, durationPs);
        bytes = Picos.add(bytes, sizeBytes);
    }
}
