package dev.elapse.whoa.machine;

import static dev.elapse.whoa.machine.Section.TIME;
import static dev.elapse.whoa.machine.ValueTypes.choice;
import static dev.elapse.whoa.machine.ValueTypes.timePer;

import dev.elapse.core.machine.Messaging;
import dev.elapse.core.machine.Messaging.Reception;
import dev.elapse.core.time.Rate;
import java.util.List;

/** The keys of {@code [messaging]}. */
final class MessagingKeys {
    static final Section SECTION = new Section("messaging");

    private static final ValueType<Rate> PER_BYTE = timePer("B", "byte");

    private static final Key<Long> SEND_OVERHEAD =
            SECTION.key("send_overhead", TIME, "0 us", "processor time to start a send");
    private static final Key<Rate> SEND_PER_BYTE =
            SECTION.key("send_per_byte", PER_BYTE, "0 ns", "and for each byte sent");
    private static final Key<Long> RECEIVE_OVERHEAD =
            SECTION.key("receive_overhead", TIME, "0 us", "processor time to complete a receive");
    private static final Key<Rate> RECEIVE_PER_BYTE =
            SECTION.key("receive_per_byte", PER_BYTE, "0 ns", "and for each byte received");
    private static final Key<Rate> COPY_PER_BYTE =
            SECTION.key("copy_per_byte", PER_BYTE, "0 ns", "and for each byte that came before its receive");
    private static final Key<Long> POLL_OVERHEAD =
            SECTION.key("poll_overhead", ValueTypes::pollTime, "50 ns", "of a test or probe; above 0");
    private static final Key<Long> INTERRUPT_OVERHEAD =
            SECTION.key("interrupt_overhead", TIME, "0 us", "of each arrival, if reception is interrupt");
    private static final Key<Long> EAGER_LIMIT =
            SECTION.key("eager_limit", MessagingKeys::eagerLimit, "64 KiB", "larger messages wait for their receive");
    private static final Key<Reception> RECEPTION =
            SECTION.key("reception", choice(List.of(Reception.values())), "offload", "offload or interrupt");
    private static final Key<Long> SPAWN_DELAY =
            SECTION.key("spawn_delay", TIME, "0 ms", "until a task that PVM spawns starts");

    private MessagingKeys() {}

    /** With {@code none}, even an empty message waits for its receive. */
    private static Value<Long> eagerLimit(String text) throws BadValue {
        return text.equalsIgnoreCase("none") ? Value.quoted(-1L, "none") : ValueTypes.sizeLimit(text);
    }

    static Messaging read(Settings set) {
        return new Messaging(
                set.get(SEND_OVERHEAD),
                set.get(SEND_PER_BYTE),
                set.get(RECEIVE_OVERHEAD),
                set.get(RECEIVE_PER_BYTE),
                set.get(COPY_PER_BYTE),
                set.get(POLL_OVERHEAD),
                set.get(INTERRUPT_OVERHEAD),
                set.get(EAGER_LIMIT),
                set.get(RECEPTION),
                set.get(SPAWN_DELAY),
                set.get(CrossingKeys.EXTRA_LATENCY));
    }
}
