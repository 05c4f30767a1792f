package dev.elapse.appsim.timing;

import dev.elapse.appsim.observe.Fact;
import dev.elapse.appsim.rank.World;
import dev.elapse.appsim.runtime.CallSite;
import dev.elapse.appsim.runtime.Program;
import dev.elapse.core.event.Network;
import dev.elapse.core.event.Queueing;
import dev.elapse.core.machine.NodeBlock;
import dev.elapse.core.observe.Flight;
import dev.elapse.core.observe.Site;
import dev.elapse.core.time.Picos;
import dev.elapse.core.time.Rate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Notes the facts of one partition's ranks and messages, on its worker. A run that nobody observes has none. */
public final class Watcher {
    private static final Fact.Departed DEPARTED = new Fact.Departed();

    private final Program program;
    private final NodeBlock block;
    private final Rate byteTime;
    private final Consumer<Fact> facts;
    private final @Nullable RankWatcher[] ranks;
    private final Map<Integer, Site> sites = new HashMap<>(Map.of(0, Site.UNKNOWN));

    public Watcher(World world, NodeBlock block, Consumer<Fact> facts) {
        this.program = world.program();
        this.block = block;
        this.byteTime = world.machine().network().byteTime();
        this.facts = facts;
        this.ranks = new RankWatcher[block.ranks()];
    }

    static boolean isCollective(int context) {
        return (context & 1) != 0;
    }

    RankWatcher of(RankSimulator rank) {
        int local = block.localOf(rank.id);
        RankWatcher watcher = ranks[local];
        if (watcher == null) {
            watcher = new RankWatcher(this, rank);
            ranks[local] = watcher;
        }
        return watcher;
    }

    Site site(int id) {
        return sites.computeIfAbsent(id, _ -> {
            CallSite site = program.site(id);
            return new Site(site.call(), site.location());
        });
    }

    void note(Fact fact) {
        facts.accept(fact);
    }

    /** Makes a request that can be watched. */
    OpenRequest request(RankSimulator rank) {
        return new WatchedRequest(rank);
    }

    void opened(OpenRequest request) {
        ((WatchedRequest) request).depth = of(request.owner).depth();
    }

    void completed(OpenRequest request) {
        of(request.owner).completed((WatchedRequest) request);
    }

    Transfer transfer() {
        return new WatchedTransfer();
    }

    /** Hands a flight over for a rank. */
    void handOver(Transfer transfer, RankSimulator source, long timePs, Network network) {
        WatchedTransfer flight = (WatchedTransfer) transfer;
        flight.handOverPs = timePs;
        flight.enters(timePs, Picos.NEVER, byteTime.psFor(flight.wireBytes()));
        if (!flight.isReply()) {
            flight.depth = of(source).depth();
        }
        network.send(flight, timePs);
        // Nothing can arrive, or leave for another thread, before the present event is over.
        Fact.Launch launch = new Fact.Launch(role(flight), flight.latencyPs, flight.wirePs);
        if (flight.isReply()) {
            note(new Fact(timePs, Fact.tier(flight.depth, Fact.Kind.REPLY), flight.name(), launch));
        } else {
            boolean collective = isCollective(flight.context());
            of(source)
                    .note(new Fact.Sent(
                            flight.name(), flight.destination(), flight.tag(), flight.sizeBytes, collective, launch));
        }
    }

    /** Takes a receive, the request that it has matched, and the grant that follows from the later of the two. */
    void grants(OpenRequest receive, Transfer request, Transfer grant) {
        long timePs = Math.max(receive.startedPs, request.headPs);
        int postDepth = timePs == receive.startedPs ? ((WatchedRequest) receive).depth : 0;
        ((WatchedTransfer) grant).depth = Math.max(postDepth, ((WatchedTransfer) request).depthOfEffectAt(timePs));
    }

    /** Takes a send, its grant, and the data whose departure will complete it. */
    void granted(OpenRequest send, Transfer grant, Transfer data) {
        WatchedTransfer flight = (WatchedTransfer) data;
        flight.depth = ((WatchedTransfer) grant).depthOfEffectAt(grant.headPs);
        ((WatchedRequest) send).completesWith(flight.name(), grant.headPs, flight.depth);
    }

    void departed(OpenRequest send) {
        WatchedRequest request = (WatchedRequest) send;
        int depth = request.depthOfEffectAt(request.completePs);
        note(new Fact(request.completePs, Fact.tier(depth, Fact.Kind.DEPARTURE), request.message, DEPARTED));
    }

    void headArrived(Transfer transfer) {
        WatchedTransfer flight = (WatchedTransfer) transfer;
        flight.tailPs = flight.completePs;
        if (flight.expectsReply()) {
            arrived(flight, flight.headPs, flight.headPs);
        }
    }

    /** Takes data that has a time of completion, and whose tail had one when its head arrived. */
    void arrived(Transfer data) {
        arrived(data, ((WatchedTransfer) data).tailPs, data.completePs);
    }

    void arrived(Transfer transfer, long tailPs, long completePs) {
        WatchedTransfer flight = (WatchedTransfer) transfer;
        Queueing queueing = flight.queueing();
        long lostPs = queueing == null ? 0 : queueing.lostPs();
        long spreadPs = queueing == null ? 0 : queueing.spreadPs();
        long transferPs = Math.max(0, tailPs - flight.headPs - spreadPs);
        long latencyPs = flight.knowsLatency()
                ? flight.latencyPs
                : Math.max(0, tailPs - flight.handOverPs - lostPs - transferPs);
        note(new Fact(
                completePs,
                Fact.tier(flight.depthOfEffectAt(completePs), Fact.Kind.ARRIVAL),
                flight.name(),
                new Fact.Arrived(
                        flight.entryPs,
                        flight.headPs,
                        tailPs,
                        latencyPs,
                        transferPs,
                        queueing == null ? null : queueing.link())));
    }

    /** Takes a receive, and the flight that brings its data. */
    void paired(OpenRequest receive, Transfer data) {
        WatchedTransfer flight = (WatchedTransfer) data;
        ((WatchedRequest) receive).completesWith(flight.name(), flight.handOverPs, flight.depth);
    }

    private static Flight.Role role(Transfer transfer) {
        return switch (transfer.role) {
            case EAGER -> Flight.Role.EAGER;
            case REQUEST -> Flight.Role.REQUEST;
            case GRANT -> Flight.Role.GRANT;
            case DATA -> Flight.Role.DATA;
        };
    }
}
