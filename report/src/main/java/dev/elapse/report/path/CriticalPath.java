package dev.elapse.report.path;

import dev.elapse.core.observe.Cause;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Site;
import dev.elapse.core.observe.Span;
import dev.elapse.core.time.Picos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows the path that leads to each rank's present, and so in the end has the one that sets the run's time. */
public final class CriticalPath {
    /** A route is a list, not a sum, so routes are kept only while the run is small enough to draw them. */
    private static final int MOST_HOPS = 200_000;

    private final Places places;
    private final int ranks;
    private final long gapPs;
    private final Path[] paths;
    private final @Nullable Route[] routes;

    /** When each rank's port would be free, if only its own messages used it. */
    private final long[] portFreePs;

    private long hops;

    private record Route(@Nullable Route before, Hop hop) {}

    /** What a flight takes along. {@code behindOwnPs} is how long its source's earlier flights need the port. */
    private record Departure(Path path, @Nullable Route route, Place place, long behindOwnPs) {}

    /** Follows a run of some ranks, and perhaps a daemon after them, whose ports take a message every {@code gapPs}. */
    public CriticalPath(Places places, int ranks, long gapPs) {
        this.places = places;
        this.ranks = ranks;
        this.gapPs = gapPs;
        this.paths = new Path[ranks + 1];
        this.routes = new Route[ranks + 1];
        this.portFreePs = new long[ranks + 1];
        Arrays.fill(paths, Path.EMPTY);
    }

    public void span(Span span, Place place) {
        int rank = span.rank();
        Cause cause = span.cause();
        if (cause != null) {
            paths[rank] = through(cause);
            routes[rank] = routeThrough(cause, rank);
            departureOf(cause).place().line().awaitedIn(span);
        }
        paths[rank] = paths[rank].then(place, Cost.of(span.activity()), span.endPs() - paths[rank].endPs());
        if (rank < ranks) {
            place.line().add(span);
        }
    }

    /** Takes a flight, and the place at which its message was sent. */
    public void sent(Flight flight, Place place) {
        int source = flight.source();
        long behindOwnPs = Math.max(0, portFreePs[source] - flight.handOverPs());
        portFreePs[source] = Picos.add(flight.handOverPs() + behindOwnPs, Math.max(gapPs, flight.idleTransferPs()));
        Cause cause = flight.cause();
        flight.note(
                cause == null
                        ? new Departure(paths[source], routes[source], place, behindOwnPs)
                        : new Departure(through(cause), routeThrough(cause, source), place, behindOwnPs));
        if (flight.role().isFirst()) {
            place.line().sent().add(flight.message().sizeBytes());
        }
    }

    public void received(Flight data, Site site) {
        places.lineOf(site).received().add(data.message().sizeBytes());
    }

    /** Returns the lowest rank whose time ends last. */
    public int lastRank() {
        int last = 0;
        for (int rank = 1; rank < ranks; rank++) {
            last = paths[rank].endPs() > paths[last].endPs() ? rank : last;
        }
        return last;
    }

    /** Returns the parts, which add up to the time of {@link #lastRank}, in the order in which their places appeared. */
    public List<Part> parts() {
        return paths[lastRank()].parts(places.all());
    }

    /** Returns the path's moves from rank to rank, unless the run was too large to keep them. */
    public Optional<List<Hop>> route() {
        List<Hop> backwards = new ArrayList<>();
        for (Route route = routes[lastRank()]; route != null; route = route.before()) {
            backwards.add(route.hop());
        }
        return hops > MOST_HOPS ? Optional.empty() : Optional.of(backwards.reversed());
    }

    /** Queueing behind the sender's own messages is not contention: it is the price of their bytes, or of their number. */
    private Path through(Cause cause) {
        Departure departure = departureOf(cause);
        Place place = departure.place();
        long ownPs = Math.min(cause.queuedPs(), departure.behindOwnPs());
        long gapsPs = gapPs > cause.flight().idleTransferPs() ? ownPs : 0;
        return departure
                .path()
                .then(place, Cost.LATENCY, cause.latencyPs())
                .then(place, Cost.BANDWIDTH, cause.transferPs() + ownPs - gapsPs)
                .then(place, Cost.CONTENTION, cause.queuedPs() - ownPs)
                .then(place, Cost.OVERHEAD, cause.receptionPs() + gapsPs);
    }

    private @Nullable Route routeThrough(Cause cause, int rank) {
        if (++hops > MOST_HOPS) {
            return null;
        }
        Flight flight = cause.flight();
        return new Route(
                departureOf(cause).route(), new Hop(flight.source(), flight.handOverPs(), rank, cause.timePs()));
    }

    private static Departure departureOf(Cause cause) {
        return (Departure) Objects.requireNonNull(cause.flight().note());
    }
}
