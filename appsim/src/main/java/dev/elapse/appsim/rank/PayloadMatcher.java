package dev.elapse.appsim.rank;

import dev.elapse.appsim.match.MatchQueue;
import dev.elapse.appsim.match.Matchable;
import dev.elapse.appsim.timeline.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A rank's open requests and uncollected payloads, matched ahead of virtual time wherever timing cannot change the
 * pairs. It belongs to the rank's thread.
 */
final class PayloadMatcher {
    private final MatchQueue<Envelope> unmatched = new MatchQueue<>();
    private final MatchQueue<Request> direct = new MatchQueue<>();
    private @Nullable MatchQueue<Request> deferred;

    private @Nullable Request[] bySlot = new Request[2];
    private int[] freeSlots = {1, 0};
    private int freeCount = 2;
    private @Nullable Request spare;

    /** Returns whether timing could decide what a receive or probe with this address finds. */
    boolean dependsOnTiming(int context, int source, int tag) {
        return source == Matchable.ANY || (deferred != null && deferred.find(context, source, tag) != null);
    }

    Request openSend(Envelope envelope) {
        Request request = open(Request.Kind.RENDEZVOUS_SEND);
        request.envelope = envelope;
        return request;
    }

    Request openReceive(int context, int source, int tag, long sequence) {
        boolean defer = dependsOnTiming(context, source, tag);
        Request request = open(defer ? Request.Kind.DEFERRED_RECEIVE : Request.Kind.DIRECT_RECEIVE);
        request.expect(context, source, tag);
        request.sequence = sequence;
        if (defer) {
            deferred().add(request);
        } else {
            post(request);
        }
        return request;
    }

    /** Opens a receive that is known to take the oldest message with this address. */
    Request openMatched(int context, int source, int tag) {
        Request request = open(Request.Kind.DEFERRED_RECEIVE);
        pair(request, Objects.requireNonNull(unmatched.take(context, source, tag)));
        return request;
    }

    /** Frees a request's slot. */
    void close(Request request) {
        bySlot[request.slot] = null;
        freeSlots[freeCount++] = request.slot;
        request.kind = Request.Kind.DONE;
    }

    /** Takes back a closed request that was never polled, and that nothing refers to. */
    void recycle(Request request) {
        spare = request;
    }

    void deliver(Envelope envelope) {
        Request request = direct.take(envelope.context(), envelope.source(), envelope.tag());
        if (request == null) {
            unmatched.add(envelope);
        } else {
            pair(request, envelope);
        }
    }

    @Nullable
    Envelope peek(int context, int source, int tag) {
        return unmatched.find(context, source, tag);
    }

    /** Applies the simulator's choices. Their payloads were posted before their sends reached any timeline. */
    void resolve(List<Query.Match> matches) {
        for (int i = 0; i < matches.size(); i++) {
            Query.Match match = matches.get(i);
            Request request = Objects.requireNonNull(bySlot[match.slot()]);
            deferred().remove(request);
            pair(request, Objects.requireNonNull(unmatched.take(request.context(), match.source(), match.tag())));
        }
    }

    /** Closes a receive that was unmatched in virtual time, though a payload may have reached it early. */
    void cancel(Request request) {
        boolean tookPayload = request.envelope != null;
        if (tookPayload) {
            rematchWithout(request);
        } else {
            (request.kind == Request.Kind.DIRECT_RECEIVE ? direct : deferred()).remove(request);
        }
        close(request);
    }

    /** Undoes every open pair with the cancelled receive's source, and makes the pairs again without it. */
    private void rematchWithout(Request cancelled) {
        int context = cancelled.context();
        int source = cancelled.source();
        List<Request> receives = new ArrayList<>();
        List<Envelope> payloads = new ArrayList<>();
        for (Request request : bySlot) {
            if (request != null
                    && request.kind == Request.Kind.DIRECT_RECEIVE
                    && request.overlaps(context, source, Matchable.ANY)) {
                receives.add(request);
                if (request.envelope == null) {
                    direct.remove(request);
                } else {
                    payloads.add(request.envelope);
                    request.envelope = null;
                }
            }
        }
        for (Envelope waiting; (waiting = unmatched.take(context, source, Matchable.ANY)) != null; ) {
            payloads.add(waiting);
        }
        receives.remove(cancelled);
        receives.sort(Comparator.comparingLong(request -> request.sequence));
        payloads.sort(Comparator.comparingLong(envelope -> envelope.sequence));
        receives.forEach(direct::add);
        payloads.forEach(this::deliver);
    }

    private MatchQueue<Request> deferred() {
        if (deferred == null) {
            deferred = new MatchQueue<>();
        }
        return deferred;
    }

    private void post(Request request) {
        Envelope envelope = unmatched.take(request.context(), request.source(), request.tag());
        if (envelope == null) {
            direct.add(request);
        } else {
            pair(request, envelope);
        }
    }

    private static void pair(Request request, Envelope envelope) {
        request.envelope = envelope;
        envelope.releaseSender();
    }

    private Request open(Request.Kind kind) {
        if (freeCount == 0) {
            int used = bySlot.length;
            bySlot = Arrays.copyOf(bySlot, 2 * used);
            freeSlots = new int[2 * used];
            for (int slot = 2 * used - 1; slot >= used; slot--) {
                freeSlots[freeCount++] = slot;
            }
        }
        Request request = spare == null ? new Request() : spare;
        spare = null;
        request.kind = kind;
        request.slot = freeSlots[--freeCount];
        bySlot[request.slot] = request;
        return request;
    }
}
