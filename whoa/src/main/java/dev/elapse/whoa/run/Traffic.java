package dev.elapse.whoa.run;

import dev.elapse.appsim.timing.MessageObserver;
import dev.elapse.core.time.Picos;
import dev.elapse.core.wire.Portable;

/** The totals and distributions of one partition's messages, or of all partitions'. */
final class Traffic implements MessageObserver, Portable {
    final Recorded sizes = new Recorded();
    final Recorded latencies = new Recorded();
    long bytes;

    @Override
    public void sent(long sizeBytes) {
        sizes.add(sizeBytes);
        bytes = Picos.add(bytes, sizeBytes);
    }

    @Override
    public void completed(long latencyPs) {
        latencies.add(latencyPs);
    }

    private record Crossing(Recorded sizes, Recorded latencies, long bytes) implements Form {
        @Override
        public Traffic restore() {
            Traffic traffic = new Traffic();
            traffic.sizes.addAll(sizes);
            traffic.latencies.addAll(latencies);
            traffic.bytes = bytes;
            return traffic;
        }
    }

    @Override
    public Form form() {
        return new Crossing(sizes, latencies, bytes);
    }

    void addAll(Traffic other) {
        sizes.addAll(other.sizes);
        latencies.addAll(other.latencies);
        bytes = Picos.add(bytes, other.bytes);
    }
}
