package dev.elapse.appsim.timing;

import dev.elapse.appsim.timeline.Call;
import dev.elapse.appsim.timeline.Failure;
import dev.elapse.appsim.timeline.Timeline;
import dev.elapse.appsim.timeline.TimelineReader;
import dev.elapse.core.event.EventKind;
import dev.elapse.core.event.Notice;
import dev.elapse.core.event.Surroundings;
import dev.elapse.core.machine.Messaging;
import dev.elapse.core.time.Picos;

/** What each call at a rank's cursor does in virtual time. A step returns false when the rank's walk must stop. */
final class Steps {
    private final Messaging costs;
    private final Transport transport;
    private final Surroundings surroundings;
    private final Questions questions;
    private int finishedRanks;
    private long lastTurnPs = -1;

    Steps(Messaging costs, Transport transport, Surroundings surroundings, Questions questions) {
        this.costs = costs;
        this.transport = transport;
        this.surroundings = surroundings;
        this.questions = questions;
    }

    int finishedRanks() {
        return finishedRanks;
    }

    /** Returns the processor time that a call takes before it has any effect. */
    long overheadBeforePs(TimelineReader timeline) {
        Call call = timeline.call();
        if (call == Call.SEND) {
            return costs.sendPs(timeline.amount());
        }
        if (call == Call.TEST || call == Call.PROBE_NOW || call == Call.PROBE) {
            return costs.pollOverheadPs();
        }
        return call == Call.POLLED ? timeline.amount() : 0;
    }

    boolean take(RankSimulator rank) {
        return switch (rank.timeline.call()) {
            case SEND -> send(rank);
            case POST -> post(rank);
            case WAIT -> await(rank);
            case RELEASE -> rank.close();
            case CANCEL -> questions.cancel(rank);
            case TEST -> questions.test(rank);
            case WAIT_ANY -> questions.awaitAny(rank);
            case PROBE_NOW -> questions.probeNow(rank);
            case PROBE -> questions.probe(rank);
            case SLEEP -> sleep(rank);
            case MARK, POLLED, PHASE -> true;
            case PROGRESS -> rank.timeline.amount() == 0 || rank.inTurn();
            case TURN -> takeTurn(rank);
            case PRINT -> rank.inTurn() && print(rank);
            case FINISH -> rank.inTurn() && finish(rank);
            case FAIL -> rank.inTurn() && fail(rank);
        };
    }

    private boolean send(RankSimulator rank) {
        TimelineReader timeline = rank.timeline;
        boolean eager = !timeline.has(Timeline.RENDEZVOUS);
        long nowPs = rank.processor.nowPs();
        if (!(eager && transport.takesEarly(nowPs)) && !rank.inTurn()) {
            return false;
        }
        Transfer transfer = transport.blankTransfer();
        transfer.become(
                eager ? Transfer.Role.EAGER : Transfer.Role.REQUEST,
                timeline.context(),
                rank.id,
                timeline.tag(),
                timeline.peer(),
                timeline.cursor(),
                timeline.amount());
        transfer.site = rank.site;
        if (!eager) {
            transport.openRendezvous(rank.open(false));
        }
        transport.send(transfer, nowPs);
        return true;
    }

    private boolean post(RankSimulator rank) {
        transport.post(rank.open(true));
        return true;
    }

    private boolean await(RankSimulator rank) {
        OpenRequest request = rank.request(rank.timeline.slot());
        if (request.completePs == Picos.NEVER) {
            return rank.block();
        }
        if (!rank.resumeAt(request.completePs, 0)) {
            return false;
        }
        if (request.receives) {
            rank.spendOwnOverhead(costs.receiveOverheadPs());
            rank.processor.spendOverhead(costs.receiveBytesPs(request.sizeBytes, request.unexpected));
        }
        return rank.recycle(request);
    }

    private static boolean sleep(RankSimulator rank) {
        long durationPs = rank.timeline.amount();
        return rank.resumeAt(Picos.add(rank.processor.nowPs(), durationPs), durationPs);
    }

    private boolean takeTurn(RankSimulator rank) {
        rank.phase = RankSimulator.Phase.TURN;
        if (!rank.inTurn()) {
            return false;
        }
        if (!surroundings.isEarliestEverywhere(rank.order())) {
            return rank.queueForTurn();
        }
        lastTurnPs = rank.processor.nowPs();
        return true;
    }

    /** What follows from a turn at its own instant is shown after what came before the turn. */
    private long noticeOrder(RankSimulator rank) {
        return (rank.processor.nowPs() == lastTurnPs ? EventKind.TURN : EventKind.PROGRAM)
                .order(rank.id, rank.timeline.cursor());
    }

    private boolean print(RankSimulator rank) {
        boolean error = rank.timeline.amount() != 0;
        String text = (String) rank.timeline.takeAttachment();
        surroundings.announce(new Notice.Printed(rank.processor.nowPs(), noticeOrder(rank), error, text));
        return true;
    }

    private boolean finish(RankSimulator rank) {
        rank.state = RankSimulator.State.ENDED;
        finishedRanks++;
        return false;
    }

    private boolean fail(RankSimulator rank) {
        rank.state = RankSimulator.State.ENDED;
        Object attachment;
        do {
            // A stack overflow can leave text attached whose entry was never appended.
            attachment = rank.timeline.takeAttachment();
        } while (attachment instanceof String);
        Failure failure = (Failure) attachment;
        surroundings.announce(new Notice.Failed(
                rank.processor.nowPs(), noticeOrder(rank), rank.id, failure.account(), failure.cause()));
        return false;
    }
}
