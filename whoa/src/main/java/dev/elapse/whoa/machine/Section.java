package dev.elapse.whoa.machine;

import dev.elapse.core.time.Rate;
import java.util.ArrayList;
import java.util.List;

/** The keys under one heading of a machine file, in the order in which they are declared. */
final class Section {
    static final ValueType<Long> TIME = ValueTypes::time;
    static final ValueType<Rate> BANDWIDTH = ValueTypes::bandwidth;

    private final String heading;
    private final List<Key<?>> keys = new ArrayList<>();

    Section(String heading) {
        this.heading = heading;
    }

    <T> Key<T> key(String name, ValueType<T> type, String fallback, String help) {
        Key<T> key = new Key<>(heading, name, type, fallback, help);
        keys.add(key);
        return key;
    }

    <T> Key<T> listKey(String name, Entries.ListType<T> type, String fallback, String help) {
        return key(name, type, fallback, help);
    }

    List<Key<?>> keys() {
        return List.copyOf(keys);
    }
}
