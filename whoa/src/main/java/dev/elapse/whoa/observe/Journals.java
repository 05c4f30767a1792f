package dev.elapse.whoa.observe;

import dev.elapse.appsim.observe.Fact;
import dev.elapse.appsim.rank.World;
import dev.elapse.appsim.timing.Watcher;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.whoa.protocol.Partition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** The journals of one JVM's partitions, and where what they note goes. */
public final class Journals {
    final Consumer<List<Fact>> facts;
    final LongConsumer floors;
    private final World world;
    private final Map<Partition, PartitionJournal> journals = new LinkedHashMap<>();

    /** Any worker may call the two consumers, and keeps the list that it gives. */
    public Journals(World world, Consumer<List<Fact>> facts, LongConsumer floors) {
        this.world = world;
        this.facts = facts;
        this.floors = floors;
        world.keepPhases();
    }

    /** Gives a partition its journal, and returns what writes in it. */
    public Watcher watch(Partition partition, NodeBlock block) {
        PartitionJournal journal = new PartitionJournal(this);
        journals.put(partition, journal);
        partition.keep(journal);
        return new Watcher(world, block, journal);
    }

    /** Passes on the last facts of workers that were stopped from outside. */
    public void salvage() {
        journals.forEach((partition, journal) -> journal.flush(partition.nowPs()));
    }
}
