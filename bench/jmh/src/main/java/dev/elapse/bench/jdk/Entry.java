package dev.elapse.bench.jdk;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import org.openjdk.jmh.infra.Blackhole;

/** An entry of the cost table, and the sizes at which it is measured: one, or a small and a large one. */
public record Entry(String name, List<Integer> sizes, Maker maker) {
    /** What the harness itself costs, which is taken off every other. */
    public static final Entry NOTHING = fixed("nothing", (turn, sink) -> sink.consume(Data.fraction(turn)));

    /** One call on the JDK. The turn counts up, so that calls get different data. */
    @FunctionalInterface
    public interface Call {
        void make(int turn, Blackhole sink) throws IOException, ClassNotFoundException;
    }

    /** A call, and its size in the units that the table's formula gives. */
    public record Sample(long units, Call call) {}

    /** Makes the data for a size. */
    @FunctionalInterface
    public interface Maker {
        Sample at(int size) throws IOException;
    }

    /** Returns every entry, by group. */
    public static SequencedMap<String, List<Entry>> groups() {
        SequencedMap<String, List<Entry>> groups = new LinkedHashMap<>();
        groups.put("arrays", ArrayEntries.all());
        groups.put("math", NumberEntries.math());
        groups.put("random", NumberEntries.random());
        groups.put("big", NumberEntries.big());
        groups.put("text", TextEntries.all());
        groups.put("collections", CollectionEntries.all());
        groups.put("serial", SerialEntries.all());
        return groups;
    }

    static Entry named(String name) {
        for (Map.Entry<String, List<Entry>> group : groups().entrySet()) {
            for (Entry entry : group.getValue()) {
                if (entry.name.equals(name)) {
                    return entry;
                }
            }
        }
        if (!name.equals(NOTHING.name)) {
            throw new IllegalArgumentException("no entry is called " + name);
        }
        return NOTHING;
    }

    static Entry fixed(String name, Call call) {
        return new Entry(name, List.of(0), _ -> new Sample(0, call));
    }

    /** For a cost that does not scale, but needs data of some size. */
    static Entry fixed(String name, int size, Maker maker) {
        return new Entry(name, List.of(size), maker);
    }

    static Entry scaled(String name, int small, int large, Maker maker) {
        return new Entry(name, List.of(small, large), maker);
    }
}
