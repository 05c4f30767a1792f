package dev.elapse.appsim.timing;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.appsim.report.Standing;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.appsim.timeline.TimelineReader;
import dev.elapse.core.time.Picos;
import org.jspecify.annotations.Nullable;

/** A posted receive or a rendezvous send, in virtual time. For a send, the source is the destination. */
class OpenRequest extends Matchable {
    final RankSimulator owner;
    boolean receives;
    long sequence;
    long startedPs;
    int site;

    /** The slot to report the match under if the rank cannot find it by itself, or else -1. */
    int deferredSlot;

    boolean synchronous;
    boolean matched;
    boolean unexpected;
    long sizeBytes;
    long completePs;

    @Nullable
    OpenRequest nextSpare;

    OpenRequest(RankSimulator owner) {
        this.owner = owner;
    }

    /** Becomes the request of the call at the owner's cursor. */
    void open(boolean receives) {
        TimelineReader timeline = owner.timeline;
        this.receives = receives;
        sequence = timeline.cursor();
        startedPs = owner.processor.nowPs();
        site = owner.site;
        address(timeline.context(), timeline.peer(), timeline.tag());
        deferredSlot = timeline.has(Timeline.DEFERRED) ? timeline.slot() : -1;
        synchronous = timeline.has(Timeline.SYNCHRONOUS);
        matched = false;
        unexpected = false;
        sizeBytes = timeline.amount();
        completePs = Picos.NEVER;
    }

    Standing.Wish wish() {
        Standing.Verb sends = synchronous ? Standing.Verb.SEND_SYNCHRONOUSLY : Standing.Verb.SEND;
        return new Standing.Wish(receives ? Standing.Verb.RECEIVE : sends, context(), source(), tag(), sizeBytes, site);
    }
}
