package dev.elapse.calibrate.network.read;

import dev.elapse.core.machine.Collectives.Operation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a table measures. The time of a stream is that of one message, with all its pairs taken together. */
public enum Benchmark {
    PING_PONG("ping-pong", null, "PingPong|Latency"),
    STREAM("bandwidth", null, "Uniband|Bandwidth|Multiple Bandwidth / Message Rate"),
    TWO_WAY_STREAM("two-way bandwidth", null, "Bi-Directional Bandwidth"),
    SEND_RECEIVE("sendrecv", null, "Sendrecv"),
    BARRIER("barrier", Operation.BARRIER, "Barrier|Barrier Latency"),
    BROADCAST("broadcast", Operation.BROADCAST, "Bcast|Broadcast Latency"),
    GATHER("gather", Operation.GATHER, "Gather|Gather Latency"),
    SCATTER("scatter", Operation.SCATTER, "Scatter|Scatter Latency"),
    REDUCE("reduce", Operation.REDUCE, "Reduce|Reduce Latency"),
    ALLREDUCE("allreduce", Operation.ALLREDUCE, "Allreduce|Allreduce Latency"),
    ALLGATHER("allgather", Operation.ALLGATHER, "Allgather|Allgather Latency"),
    ALLTOALL("alltoall", Operation.ALLTOALL, "Alltoall|All-to-All Personalized Exchange Latency");

    private final String label;
    private final @Nullable Operation operation;
    private final String titles;

    Benchmark(String label, @Nullable Operation operation, String titles) {
        this.label = label;
        this.operation = operation;
        this.titles = titles.toLowerCase(Locale.ROOT);
    }

    /** Finds a benchmark by its title in Intel's or OSU's output. */
    static Optional<Benchmark> titled(String title) {
        return Arrays.stream(values())
                .filter(benchmark -> List.of(benchmark.titles.split("\\|")).contains(title.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** Returns the collective that it times, if it times one. */
    public Optional<Operation> operation() {
        return Optional.ofNullable(operation);
    }

    /** Returns whether its ranks work in pairs, one half of them with the other. */
    public boolean isPaired() {
        return this == PING_PONG || isStream();
    }

    public boolean isStream() {
        return this == STREAM || this == TWO_WAY_STREAM;
    }

    @Override
    public String toString() {
        return label;
    }
}
