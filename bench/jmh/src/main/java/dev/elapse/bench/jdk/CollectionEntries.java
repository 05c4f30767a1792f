package dev.elapse.bench.jdk;

import static dev.elapse.bench.jdk.Entry.fixed;
import static dev.elapse.bench.jdk.Entry.scaled;

import dev.elapse.appsim.runtime.Sizes;
import dev.elapse.bench.jdk.Entry.Sample;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lists, queues and maps of boxed integers. Sizes are powers of two. */
@SuppressWarnings("JdkObsolete") // Programs do use LinkedList.
final class CollectionEntries {
    private static final int SMALL = 8;
    private static final int LARGE = 1 << 14;

    private CollectionEntries() {}

    static List<Entry> all() {
        Random random = new Random(1);
        return List.of(
                fixed("collection.new", (_, sink) -> sink.consume(new HashMap<Integer, Integer>())),
                fixed("list.add", LARGE, size -> filling(size, ArrayList::new)),
                fixed("list.link", LARGE, size -> filling(size, LinkedList::new)),
                fixed("heap.add", LARGE, size -> filling(size, PriorityQueue::new)),
                onList("list.copy", ArrayList::new),
                onList("list.scan", Collections::max),
                onList("list.search", list -> list.contains(0)),
                onList("list.shift", list -> list.add(list.removeFirst())),
                onList("list.shuffle", list -> {
                    Collections.shuffle(list, random);
                    return list;
                }),
                onList("hash.copy", HashSet::new),
                scaled("list.walk", SMALL, LARGE, size -> {
                    List<Integer> list = new LinkedList<>(Data.boxes(size));
                    return new Sample(Sizes.walk(size, size / 2), (_, sink) -> sink.consume(list.get(size / 2)));
                }),
                scaled("heap.remove", SMALL, LARGE, CollectionEntries::emptying),
                fixed("hash.find", LARGE, size -> finding(size, new HashMap<>())),
                fixed("hash.change", LARGE, size -> changing(size, new HashMap<>())),
                scaled("tree.find", SMALL, LARGE, size -> finding(size, new TreeMap<>())),
                scaled("tree.change", SMALL, LARGE, size -> changing(size, new TreeMap<>())),
                scaled("collection.clear", SMALL, LARGE, size -> {
                    // A map clears its whole table, however little is in it.
                    Map<Integer, Integer> map = HashMap.newHashMap(size);
                    return new Sample(size, (_, _) -> {
                        map.put(1, 1);
                        map.clear();
                    });
                }));
    }

    private static Entry onList(String name, Function<List<Integer>, Object> work) {
        return scaled(name, SMALL, LARGE, size -> {
            List<Integer> list = new ArrayList<>(Data.boxes(size));
            return new Sample(size, (_, sink) -> sink.consume(work.apply(list)));
        });
    }

    /** Adds to a collection that starts empty, so the time includes its growth. */
    private static Sample filling(int size, Supplier<Collection<Integer>> empty) {
        List<Integer> items = Data.boxes(size);
        List<Collection<Integer>> filled = new ArrayList<>(List.of(empty.get()));
        return new Sample(0, (turn, _) -> {
            if ((turn & (size - 1)) == 0) {
                filled.set(0, empty.get());
            }
            filled.getFirst().add(items.get(turn & (size - 1)));
        });
    }

    /** The heap goes from twice the size to nothing, and is then copied afresh. */
    private static Sample emptying(int size) {
        PriorityQueue<Integer> full = new PriorityQueue<>(Data.boxes(2 * size));
        List<PriorityQueue<Integer>> heap = new ArrayList<>(List.of(new PriorityQueue<>()));
        return new Sample(Sizes.log(size), (_, sink) -> {
            if (heap.getFirst().isEmpty()) {
                heap.set(0, new PriorityQueue<>(full));
            }
            sink.consume(heap.getFirst().poll());
        });
    }

    private static Sample finding(int size, Map<Integer, Integer> map) {
        List<Integer> keys = Data.boxes(size);
        keys.forEach(key -> map.put(key, key));
        return new Sample(
                Sizes.log(size), (turn, sink) -> sink.consume(map.get(keys.get(Data.integer(turn) & (size - 1)))));
    }

    /** Puts and removes in turn, so that the map keeps its size. */
    private static Sample changing(int size, Map<Integer, Integer> map) {
        List<Integer> keys = Data.boxes(2 * size);
        keys.subList(0, size).forEach(key -> map.put(key, key));
        return new Sample(Sizes.log(size), (turn, sink) -> {
            Integer key = keys.get(Data.integer(turn) & (2 * size - 1));
            sink.consume(turn % 2 == 0 ? map.put(key, key) : map.remove(key));
        });
    }
}
