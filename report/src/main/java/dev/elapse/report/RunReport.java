package dev.elapse.report;

import dev.elapse.core.Result;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Observer;
import dev.elapse.core.observe.Site;
import dev.elapse.core.observe.Span;
import dev.elapse.core.observe.Stuck;
import dev.elapse.report.page.Page;
import dev.elapse.report.path.CriticalPath;
import dev.elapse.report.path.Place;
import dev.elapse.report.path.Places;
import dev.elapse.report.timeline.Timeline;
import dev.elapse.report.traffic.Traffic;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The page of one run. It observes the run, in memory that does not grow with its length, and is then written. */
public final class RunReport implements Observer {
    private final String title;

    // Those of a run with no ranks, until one starts.
    private Places places = new Places(0);
    private CriticalPath path = new CriticalPath(places, 0, 0);
    private Timeline timeline = new Timeline(0);
    private Traffic traffic = new Traffic(0);
    private List<Stuck> stuck = List.of();

    /** Takes the program and its arguments. */
    public RunReport(String title) {
        this.title = title;
    }

    @Override
    public void started(Machine machine, int ranks, boolean hasDaemon) {
        places = new Places(ranks);
        path = new CriticalPath(places, ranks, machine.network().gapPs());
        timeline = new Timeline(ranks);
        traffic = new Traffic(ranks);
    }

    @Override
    public void span(Span span) {
        Place place = places.of(span.site(), span.phase());
        path.span(span, place);
        timeline.span(span, place);
    }

    @Override
    public void sent(Flight flight) {
        Flight.Message message = flight.message();
        Place place = places.of(message.site(), message.phase());
        path.sent(flight, place);
        timeline.sent(flight, place);
        if (flight.role().isFirst()) {
            traffic.sent(message);
        }
    }

    @Override
    public void arrived(Flight flight) {
        if (flight.role().carriesData()) {
            timeline.arrived(flight);
            traffic.arrived(flight);
        }
    }

    @Override
    public void received(Flight data, long timePs, Site site) {
        path.received(data, site);
    }

    @Override
    public void ended(Result result, List<Stuck> unfinished) {
        stuck = unfinished;
    }

    /** Writes the page for any outcome, even of a run that was never heard to end, and leaves the stream open. */
    public void write(Result result, OutputStream out) throws IOException {
        Findings findings = findings(result);
        Page.RUN.write(Verdict.of(title, findings), RunData.of(findings), out);
    }

    Findings findings(Result result) {
        return new Findings(result, stuck, places, path, timeline, traffic);
    }
}
