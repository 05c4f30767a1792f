package dev.elapse.report.timeline;

import static java.util.stream.Collectors.groupingBy;

import dev.elapse.core.observe.Activity;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Span;
import dev.elapse.core.time.Picos;
import dev.elapse.report.path.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.stream.IntStream;

/** Every span and message of the first few ranks, for as long a time as a bound on their number allows. */
public final class Excerpt {
    /** The time of what has not happened. */
    private static final long NOT_YET = -1;

    private static final int SPANS_PER_MESSAGE = 4;

    /** Which end of the run is kept, if not all of it can be. */
    enum Keep {
        START,
        END
    }

    private final Keep keep;
    private final int ranks;
    private final int mostMessages;
    private final int mostSpans;
    private final Deque<Stretch> spans = new ArrayDeque<>();
    private final SequencedMap<Long, Arrow> arrows = new LinkedHashMap<>();

    // Nothing between these times has been dropped.
    private long fromPs;
    private long untilPs = Picos.NEVER;

    private long latestPs;

    private record Stretch(int rank, long startPs, long endPs, Activity activity, int place) {}

    /** A message. Its data leaves when it is sent or, in a rendezvous, once it is granted. */
    private record Arrow(Flight.Message message, int place, long leftPs, long arrivedPs) {
        long[] columns() {
            int tag = message.collective() ? -1 : message.tag();
            return new long[] {
                message.sender(),
                message.receiver(),
                message.sizeBytes(),
                tag,
                place,
                message.sentPs(),
                leftPs,
                arrivedPs
            };
        }
    }

    /** One rank's spans, which follow each other without a gap. An activity is its index in {@link Activity}. */
    @SuppressWarnings("ArrayRecordComponent") // Only written out.
    public record Row(long startPs, long[] durationsPs, int[] activities, int[] places) {}

    /**
     * What was kept.
     *
     * @param messages each as sender, receiver, bytes, tag, place and the times at which it was sent, left and arrived
     */
    public record Data(String name, long fromPs, long toPs, List<Row> rows, List<long[]> messages, List<Stop> stops) {}

    Excerpt(Keep keep, int ranks, int mostMessages) {
        this.keep = keep;
        this.ranks = ranks;
        this.mostMessages = mostMessages;
        this.mostSpans = SPANS_PER_MESSAGE * mostMessages;
    }

    int ranks() {
        return ranks;
    }

    boolean isWhole() {
        return fromPs == 0 && untilPs == Picos.NEVER;
    }

    void span(Span span, Place place) {
        if (span.rank() >= ranks || !admits(span.startPs(), spans.size(), mostSpans)) {
            return;
        }
        latestPs = Math.max(latestPs, span.endPs());
        spans.add(new Stretch(span.rank(), span.startPs(), span.endPs(), span.activity(), place.id()));
        if (keep == Keep.END && spans.size() > mostSpans) {
            fromPs = Math.max(fromPs, spans.removeFirst().endPs());
        }
    }

    void sent(Flight flight, Place place) {
        Flight.Message message = flight.message();
        if (!concerns(message)) {
            return;
        }
        if (flight.role() == Flight.Role.DATA) {
            arrows.computeIfPresent(
                    message.number(), (_, _) -> new Arrow(message, place.id(), flight.handOverPs(), NOT_YET));
        } else if (flight.role().isFirst() && admits(message.sentPs(), arrows.size(), mostMessages)) {
            long leftPs = flight.role().carriesData() ? message.sentPs() : NOT_YET;
            arrows.put(message.number(), new Arrow(message, place.id(), leftPs, NOT_YET));
            if (keep == Keep.END && arrows.size() > mostMessages) {
                Arrow dropped = arrows.pollFirstEntry().getValue();
                fromPs = Math.max(fromPs, dropped.arrivedPs() == NOT_YET ? message.sentPs() : dropped.arrivedPs());
            }
        }
    }

    void arrived(Flight data) {
        if (concerns(data.message()) && data.message().sentPs() <= untilPs) {
            arrows.computeIfPresent(
                    data.message().number(),
                    (_, arrow) -> new Arrow(arrow.message(), arrow.place(), arrow.leftPs(), data.completePs()));
        }
    }

    Data data(String name, List<Stop> stops) {
        Map<Integer, List<Stretch>> byRank = spans.stream().collect(groupingBy(Stretch::rank));
        List<Row> rows = IntStream.range(0, ranks)
                .mapToObj(rank -> row(byRank.getOrDefault(rank, List.of())))
                .toList();
        List<long[]> messages = arrows.values().stream().map(Arrow::columns).toList();
        long toPs = Math.min(untilPs, latestPs);
        return new Data(name, Math.min(fromPs, toPs), toPs, rows, messages, stops);
    }

    private boolean concerns(Flight.Message message) {
        return message.sender() < ranks || message.receiver() < ranks;
    }

    /** Once the start is full it ends, but there is still some room for what began earlier and is told of late. */
    private boolean admits(long startPs, int kept, int most) {
        if (keep == Keep.START && kept >= most) {
            untilPs = Math.min(untilPs, kept >= most + most / 8 ? startPs : latestPs);
        }
        return startPs < untilPs;
    }

    @SuppressWarnings("EnumOrdinal") // The page is given the activities in the same order.
    private static Row row(List<Stretch> spans) {
        return new Row(
                spans.isEmpty() ? 0 : spans.getFirst().startPs(),
                spans.stream().mapToLong(span -> span.endPs() - span.startPs()).toArray(),
                spans.stream().mapToInt(span -> span.activity().ordinal()).toArray(),
                spans.stream().mapToInt(Stretch::place).toArray());
    }
}
