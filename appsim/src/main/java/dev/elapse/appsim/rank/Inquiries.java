package dev.elapse.appsim.rank;

import static dev.elapse.appsim.timeline.Timeline.NO_SLOT;

import dev.elapse.appsim.timeline.Call;
import dev.elapse.appsim.timeline.Query;
import dev.elapse.core.machine.Messaging;
import dev.elapse.core.time.Picos;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A rank's calls whose answers depend on timing. Each is answered from what the simulator has already told, if that
 * settles it, and else by asking. It belongs to the rank's thread, and only ranks that make such calls have one.
 */
final class Inquiries {
    private final Recorder recorder;
    private final Mailbox mailbox;
    private final PayloadMatcher matcher;
    private final Messaging costs;
    private final KnownArrivals arrivals = new KnownArrivals();
    private final PollMemory memory = new PollMemory();

    Inquiries(Recorder recorder, Mailbox mailbox, PayloadMatcher matcher, Messaging costs) {
        this.recorder = recorder;
        this.mailbox = mailbox;
        this.matcher = matcher;
        this.costs = costs;
    }

    /** Returns a receive that is already matched, if the message that it must take is known. */
    @Nullable
    Request claimArrival(int context, int source, int tag) {
        if (!arrivals.nextFits(context, source, tag)) {
            arrivals.forgetIfTouched(context, source, tag);
            return null;
        }
        Request request = matcher.openMatched(context, arrivals.nextSource(), arrivals.nextTag());
        arrivals.takeNext();
        return request;
    }

    /** Waits for a receive, and learns which message it has taken. */
    void await(Request receive, int flags) {
        Query query = arrivals.question(receive.context(), receive.source(), receive.tag());
        ask(Call.WAIT, flags, query, receive.slot, 0, costs.receiveOverheadPs());
        arrivals.learn(query);
    }

    boolean[] test(Request[] requests) {
        long endPs = recorder.endOfLocalPollPs();
        boolean known =
                endPs != Picos.NEVER && (costs.reception() == Messaging.Reception.OFFLOAD || memory.isQuietAt(endPs));
        for (int i = 0; known && i < requests.length; i++) {
            known = requests[i].kind == Request.Kind.DONE || memory.knows(requests[i], endPs);
        }
        if (!known) {
            return askAbout(requests, Call.TEST, 0, costs.pollOverheadPs());
        }
        recorder.pollLocally();
        return completeBy(requests, endPs);
    }

    boolean[] awaitAny(Request[] requests, long patiencePs) {
        return askAbout(requests, Call.WAIT_ANY, patiencePs, 0);
    }

    @Nullable
    Envelope probeNow(int context, int source, int tag) {
        Envelope found = knownArrival(context, source, tag);
        if (found != null
                ? recorder.mayPollLocally()
                : memory.mustFail(context, source, tag, recorder.endOfLocalPollPs())) {
            recorder.pollLocally();
            return found;
        }
        found = askProbe(Call.PROBE_NOW, context, source, tag);
        if (found == null) {
            memory.rememberVainProbe(context, source, tag);
        }
        return found;
    }

    /** Returns the message that a probe must find, if it is known to have arrived. */
    @Nullable
    Envelope knownArrival(int context, int source, int tag) {
        return arrivals.nextFits(context, source, tag)
                ? Objects.requireNonNull(matcher.peek(context, arrivals.nextSource(), arrivals.nextTag()))
                : null;
    }

    @Nullable
    Envelope askProbe(Call call, int context, int source, int tag) {
        Query query = arrivals.question(context, source, tag);
        ask(call, 0, query, NO_SLOT, 0, costs.pollOverheadPs());
        arrivals.learn(query);
        return knownArrival(context, source, tag);
    }

    boolean cancel(Request receive) {
        Query query = new Query();
        ask(Call.CANCEL, 0, query, receive.slot, 0, 0);
        if (query.cancelled) {
            matcher.cancel(receive);
        }
        return query.cancelled;
    }

    private boolean[] askAbout(Request[] requests, Call call, long amount, long leastCostPs) {
        int[] slots = new int[requests.length];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = requests[i].kind == Request.Kind.DONE ? NO_SLOT : requests[i].slot;
        }
        Query query = new Query(slots);
        ask(call, 0, query, NO_SLOT, amount, leastCostPs);
        for (int i = 0; i < slots.length; i++) {
            if (slots[i] != NO_SLOT) {
                memory.rememberCompletion(requests[i], query.completePs[i]);
            }
        }
        return completeBy(requests, query.nowPs);
    }

    private static boolean[] completeBy(Request[] requests, long timePs) {
        boolean[] complete = new boolean[requests.length];
        for (int i = 0; i < complete.length; i++) {
            complete[i] = requests[i].kind == Request.Kind.DONE || requests[i].completePs <= timePs;
        }
        return complete;
    }

    private void ask(Call call, int flags, Query query, int slot, long amount, long leastCostPs) {
        boolean continues = recorder.onlyPolledSinceAnswer();
        recorder.ask(call, flags, query, slot, amount, leastCostPs);
        memory.learn(query, continues);
        mailbox.collect(matcher);
        matcher.resolve(query.matches);
    }
}
