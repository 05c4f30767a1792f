package dev.elapse.whoa.run;

import dev.elapse.appsim.rank.World;
import dev.elapse.appsim.timing.ApplicationSimulator;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.network.Networks;
import dev.elapse.whoa.observe.Journals;
import dev.elapse.whoa.protocol.Ending;
import dev.elapse.whoa.protocol.Partition;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A partition with its two simulators and its thread. */
final class Worker {
    final Partition partition;
    final NodeBlock block;
    private final ThreadFactory threads;
    final Traffic traffic = new Traffic();
    final ApplicationSimulator application;

    /** Null while the partition runs, and if it threw. */
    volatile @Nullable Ending ending;

    Worker(
            Partition partition,
            NodeBlock block,
            World world,
            Carriers carriers,
            int index,
            @Nullable Journals journals) {
        this.partition = partition;
        this.block = block;
        this.threads = carriers.workersOf(index);
        this.application = new ApplicationSimulator(
                world,
                block,
                carriers.ranksOf(index),
                partition,
                traffic,
                journals == null ? null : journals.watch(partition, block),
                endpoints -> Networks.create(world.machine(), block, world.timingSeed(), partition, endpoints));
        partition.attach(application, application.network());
    }

    Thread start(Runnable whenDone, Consumer<Throwable> trouble) {
        Thread thread = threads.newThread(() -> {
            try {
                ending = partition.run();
            } catch (RuntimeException | Error e) {
                trouble.accept(e);
            } finally {
                whenDone.run();
            }
        });
        thread.setName("elapse-worker");
        thread.start();
        return thread;
    }
}
