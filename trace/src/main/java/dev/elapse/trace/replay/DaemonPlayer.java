package dev.elapse.trace.replay;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.trace.tape.Header;
import dev.elapse.trace.tape.Op;
import dev.elapse.trace.tape.TapeReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Stands for PVM's daemon, which serves requests as they come. Its tape has them in the order of another machine, so it
 * is read for which replies belong to which requests. A barrier shows as a request that is answered only together with
 * a later one; all its tasks are answered in their new order, once the last has come.
 */
final class DaemonPlayer {
    private record Reply(int context, int destination, int tag, long sizeBytes) {}

    /** Requests that are answered together. */
    private static final class Service {
        final long number;
        final List<Reply> replies = new ArrayList<>(1);
        final Map<Integer, Integer> arrivals = new HashMap<>(2);
        int requests = 1;

        Service(long number) {
            this.number = number;
        }
    }

    private final Rank rank;
    private final Doubts doubts;
    private final Map<Integer, Deque<Service>> byCaller = new HashMap<>();
    private int context;
    private int tag;

    DaemonPlayer(Rank rank, TapeReader in, Header header, Doubts doubts) {
        this.rank = rank;
        this.doubts = doubts;
        Service service = new Service(0);
        int caller = Matchable.ANY;
        while (in.hasMore()) {
            Op op = in.op();
            switch (op) {
                case IDLE -> {
                    context = in.integer(0, Integer.MAX_VALUE);
                    in.integer(Matchable.ANY, Matchable.ANY);
                    tag = in.integer();
                }
                case WOKEN -> {
                    caller = in.integer(0, rank.size() - 1);
                    service = new Service(service.number + 1);
                    byCaller.computeIfAbsent(caller, _ -> new ArrayDeque<>(2)).addLast(service);
                }
                case SEND -> add(readReply(in), service, caller);
                case RELEASE, SITE -> in.integer();
                default -> throw in.damaged("the daemon of " + header.title() + " makes the call " + op);
            }
        }
    }

    /** Never returns: the run ends around it. */
    void serve() {
        long latestAlone = 0;
        while (true) {
            int caller = rank.receiveIdly(context, Matchable.ANY, tag).source();
            Deque<Service> services = byCaller.get(caller);
            if (services == null || services.isEmpty()) {
                throw new IllegalArgumentException("rank " + caller + " has one request too many");
            }
            Service service = services.removeFirst();
            service.arrivals.put(caller, service.arrivals.size());
            if (service.requests > 1 && service.arrivals.size() == service.requests) {
                service.replies.sort(
                        Comparator.comparingInt(reply -> service.arrivals.getOrDefault(reply.destination, 0)));
            } else if (service.requests > 1 || service.replies.isEmpty()) {
                continue;
            } else if (service.number < latestAlone) {
                doubts.aboutDaemon(rank);
            } else {
                latestAlone = service.number;
            }
            for (Reply reply : service.replies) {
                rank.release(rank.startSend(
                        reply.destination, reply.context, reply.tag, new Envelope(reply.sizeBytes), false));
            }
        }
    }

    private Reply readReply(TapeReader in) {
        in.integer();
        Reply reply = new Reply(
                in.integer(0, Integer.MAX_VALUE),
                in.integer(0, rank.size() - 1),
                in.integer(0, Integer.MAX_VALUE),
                in.amount());
        in.flag();
        return reply;
    }

    private void add(Reply reply, Service service, int caller) {
        service.replies.add(reply);
        Deque<Service> theirs = byCaller.get(reply.destination);
        if (reply.destination != caller
                && theirs != null
                && theirs.getLast().replies.isEmpty()) {
            theirs.removeLast();
            theirs.addLast(service);
            service.requests++;
        }
    }
}
