package dev.elapse.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.elapse.whoa.Simulation;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.WeakReference;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LeakTest {
    private record Use(long threads, long classes, long heapBytes) {
        static Use now() {
            // The second collection takes what the first one's cleaners let go.
            System.gc();
            System.gc();
            return new Use(
                    ManagementFactory.getThreadMXBean().getThreadCount(),
                    ManagementFactory.getClassLoadingMXBean().getLoadedClassCount(),
                    heapAfterCollection());
        }

        /** The heap's present use would count the megabytes that threads have since set aside to allocate from. */
        private static long heapAfterCollection() {
            return ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getType() == MemoryType.HEAP)
                    .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                    .sum();
        }
    }

    /** A leak of one thread, one class or one rank's statics for each run would pass these bounds several times over. */
    private static void assertNoLeak(int runs, Runnable run) {
        for (int i = 0; i < runs / 10; i++) {
            run.run();
        }
        Use before = Use.now();
        for (int i = 0; i < runs; i++) {
            run.run();
        }
        Use after = Use.now();
        assertThat(after.threads - before.threads).as("threads").isLessThan(10);
        assertThat(after.classes - before.classes).as("classes").isLessThan(300);
        assertThat(after.heapBytes - before.heapBytes).as("heap").isLessThan(4 << 20);
    }

    @Test
    void aThousandSimulationsLeaveNothing() {
        assertNoLeak(1000, Simulation.of(Ring.class).ranks(16)::run);
    }

    @Test
    void testsLeaveNothing() {
        assertNoLeak(50, () -> Kit.measure(Map.of("elapse.ranks", "16")));
    }

    static final class Telltale extends RuntimeException {
        public static void main(String[] args) {
            Ring.main(args);
            throw new Telltale();
        }
    }

    /** Runs use the last one's classes again, so their count alone would not show that those are held. */
    @Test
    void aProgramsClassesCanBeCollected() {
        WeakReference<Class<?>> loaded =
                new WeakReference<>(catchThrowable(Simulation.of(Telltale.class).ranks(16)::run)
                        .getCause()
                        .getClass());
        for (int tries = 0; tries < 20 && !loaded.refersTo(null); tries++) {
            System.gc();
        }
        assertThat(loaded.get()).isNull();
    }
}
