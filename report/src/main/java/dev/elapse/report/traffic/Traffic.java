package dev.elapse.report.traffic;

import dev.elapse.core.observe.Flight;
import dev.elapse.core.time.Picos;
import dev.elapse.report.page.Groups;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Who sends to whom, and how large and how slow the messages are. */
public final class Traffic {
    private static final int MOST_GROUPS = 128;

    private final Groups groups;
    private final long[] messages;
    private final long[] bytes;
    private final double[] queuedByReceiverPs;
    private final Histogram sizes = Histogram.ofSizes();
    private final Histogram latencies = Histogram.ofTimes();

    /** What one group of ranks sent to another. */
    public record Cell(int from, int to, long messages, long bytes) {}

    /** The cells that are not empty, and the histograms. */
    public record Data(Groups groups, List<Cell> cells, List<Histogram.Bar> sizes, List<Histogram.Bar> latencies) {}

    public Traffic(int ranks) {
        groups = Groups.of(ranks, MOST_GROUPS);
        messages = new long[groups.count() * groups.count()];
        bytes = new long[messages.length];
        queuedByReceiverPs = new double[ranks];
    }

    public void sent(Flight.Message message) {
        sizes.add(message.sizeBytes());
        if (message.sender() < groups.ranks() && message.receiver() < groups.ranks()) {
            int cell = groups.groupOf(message.sender()) * groups.count() + groups.groupOf(message.receiver());
            messages[cell]++;
            bytes[cell] = Picos.add(bytes[cell], message.sizeBytes());
        }
    }

    public void arrived(Flight data) {
        latencies.add(data.completePs() - data.message().sentPs());
        if (data.destination() < groups.ranks()) {
            queuedByReceiverPs[data.destination()] += (double) data.completion().queuedPs();
        }
    }

    /** Returns the rank whose incoming messages do most of all queueing, if there is one. */
    public OptionalInt crowdedReceiver() {
        double allPs = 0;
        for (double queuedPs : queuedByReceiverPs) {
            allPs += queuedPs;
        }
        double mostPs = 0.75 * allPs;
        return IntStream.range(0, groups.ranks())
                .filter(rank -> queuedByReceiverPs[rank] > mostPs)
                .findFirst();
    }

    public Data data() {
        List<Cell> cells = new ArrayList<>();
        for (int cell = 0; cell < messages.length; cell++) {
            if (messages[cell] > 0) {
                cells.add(new Cell(cell / groups.count(), cell % groups.count(), messages[cell], bytes[cell]));
            }
        }
        return new Data(groups, cells, sizes.bars(), latencies.bars());
    }
}
