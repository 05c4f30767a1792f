package dev.elapse.appsim.mpi;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.appsim.mpi.data.Note;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.appsim.mpi.error.Mistake;
import dev.elapse.appsim.mpi.request.Activity;
import dev.elapse.appsim.mpi.request.Progress;
import dev.elapse.appsim.mpi.request.Receipt;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import org.jspecify.annotations.Nullable;

/** Sends, receives and probes. Ranks and tags may be the special ones of the session's {@link Dialect}. */
public final class PointToPoint {
    private PointToPoint() {}

    public static void send(Communicator comm, Region data, int destination, int tag, SendMode mode) {
        Progress progress = comm.session().progress();
        if (destination >= 0 && mode != SendMode.BUFFERED && progress.isIdle()) {
            int target = destination(comm, destination, tag);
            Message message = Message.of(comm, data);
            Rank.current().send(target, comm.context(), tag, message, mode == SendMode.SYNCHRONOUS);
        } else {
            progress.finish(Rank.current(), sending(comm, data, destination, tag, mode));
        }
    }

    public static Receipt receive(Communicator comm, Region target, int source, int tag) {
        Session session = comm.session();
        if (source != session.dialect().procNull() && session.progress().isIdle()) {
            Envelope message = Rank.current().receive(comm.context(), source(comm, source), wantedTag(comm, tag));
            return ((Message) message).deliverTo(target);
        }
        Transfer transfer = receiving(comm, target, source, tag);
        session.progress().finish(Rank.current(), transfer);
        return transfer.receipt();
    }

    public static Pending startSend(Communicator comm, Region data, int destination, int tag, SendMode mode) {
        return new Pending(comm, sending(comm, data, destination, tag, mode));
    }

    public static Pending startReceive(Communicator comm, Region target, int source, int tag) {
        return new Pending(comm, receiving(comm, target, source, tag));
    }

    public static Pending persistentSend(Communicator comm, Region data, int destination, int tag, SendMode mode) {
        checkSend(comm, destination, tag);
        return Pending.persistent(comm, () -> sending(comm, data, destination, tag, mode));
    }

    public static Pending persistentReceive(Communicator comm, Region target, int source, int tag) {
        if (source != comm.session().dialect().procNull()) {
            source(comm, source);
        }
        wantedTag(comm, tag);
        return Pending.persistent(comm, () -> receiving(comm, target, source, tag));
    }

    /** Posts the receive, starts the send, and completes them in that order. The two regions may be the same. */
    public static Receipt sendReceive(
            Communicator comm, Region data, int destination, int sendTag, Region target, int source, int receiveTag) {
        checkSend(comm, destination, sendTag);
        if (destination >= 0 && source >= 0 && comm.session().progress().isIdle()) {
            int from = source(comm, source);
            int wanted = wantedTag(comm, receiveTag);
            int to = destination(comm, destination, sendTag);
            Message message = Message.of(comm, data);
            return ((Message) Rank.current().exchange(comm.context(), to, sendTag, message, from, wanted))
                    .deliverTo(target);
        }
        Transfer in = receiving(comm, target, source, receiveTag);
        Transfer out = sending(comm, data, destination, sendTag, SendMode.STANDARD);
        Rank rank = Rank.current();
        Progress progress = comm.session().progress();
        try {
            progress.finish(rank, in);
        } catch (Mistake mistake) {
            out.abandon(rank);
            throw mistake;
        }
        progress.finish(rank, out);
        return in.receipt();
    }

    /** Swaps notes with a peer, for the layer's own use. */
    public static Note swap(Communicator comm, Note note, int peer, int tag) {
        int other = destination(comm, peer, tag);
        Rank rank = Rank.current();
        Progress progress = comm.session().progress();
        Request sent = rank.startSend(other, comm.context(), tag, new Message(comm.rank(), note), false);
        Transfer out = new Transfer(sent, null, comm.session().dialect().emptyReceipt());
        Request request = rank.startReceive(comm.context(), other, tag);
        if (!progress.isIdle()) {
            progress.awaitAny(rank, new Activity[] {new Transfer(request, null, out.receipt())});
        }
        Envelope received = rank.await(request);
        progress.finish(rank, out);
        if (received instanceof Message message && message.payload() instanceof Note theirs) {
            return theirs;
        }
        throw ErrorClass.TAG.mistake("Tag %d is in use by one of the program's own messages. Choose another.", tag);
    }

    /** Waits for a message, and leaves it to be received. */
    public static Receipt probe(Communicator comm, int source, int tag) {
        Session session = comm.session();
        if (source == session.dialect().procNull()) {
            return fromNobody(session.dialect());
        }
        Envelope found =
                session.progress().probe(Rank.current(), comm.context(), source(comm, source), wantedTag(comm, tag));
        return ((Message) found).preview();
    }

    public static @Nullable Receipt probeNow(Communicator comm, int source, int tag) {
        Session session = comm.session();
        if (source == session.dialect().procNull()) {
            return fromNobody(session.dialect());
        }
        Envelope found =
                session.progress().probeNow(Rank.current(), comm.context(), source(comm, source), wantedTag(comm, tag));
        return found instanceof Message message ? message.preview() : null;
    }

    private static Transfer sending(Communicator comm, Region data, int destination, int tag, SendMode mode) {
        Session session = comm.session();
        Receipt receipt = session.dialect().emptyReceipt();
        if (destination == session.dialect().procNull()) {
            return new Transfer(null, null, receipt);
        }
        int target = destination(comm, destination, tag);
        Message message = Message.of(comm, data);
        if (mode == SendMode.BUFFERED) {
            session.bufferedSends().send(target, comm.context(), tag, message);
            return new Transfer(null, null, receipt);
        }
        Request request = Rank.current().startSend(target, comm.context(), tag, message, mode == SendMode.SYNCHRONOUS);
        return new Transfer(request, null, receipt);
    }

    private static Transfer receiving(Communicator comm, Region target, int source, int tag) {
        Dialect dialect = comm.session().dialect();
        if (source == dialect.procNull()) {
            return new Transfer(null, null, fromNobody(dialect));
        }
        Request request = Rank.current().startReceive(comm.context(), source(comm, source), wantedTag(comm, tag));
        return new Transfer(request, target, dialect.emptyReceipt());
    }

    private static Receipt fromNobody(Dialect dialect) {
        return Receipt.empty(dialect.procNull(), dialect.anyTag());
    }

    private static void checkSend(Communicator comm, int destination, int tag) {
        if (destination != comm.session().dialect().procNull()) {
            destination(comm, destination, tag);
        }
    }

    /** Checks the address of a send, and returns the world rank that it goes to. */
    private static int destination(Communicator comm, int destination, int tag) {
        if (tag < 0) {
            throw ErrorClass.TAG.mistake(
                    "The tag is %d. A message's tag must be 0 or more; MPI.ANY_TAG is only for receives and probes.",
                    tag);
        }
        return comm.worldRankOf(destination, "destination", ErrorClass.RANK);
    }

    private static int source(Communicator comm, int source) {
        return source < 0 && source == comm.session().dialect().anySource()
                ? Matchable.ANY
                : comm.worldRankOf(source, "source", ErrorClass.RANK);
    }

    private static int wantedTag(Communicator comm, int tag) {
        if (tag >= 0) {
            return tag;
        }
        if (tag != comm.session().dialect().anyTag()) {
            throw ErrorClass.TAG.mistake("The tag is %d. It must be 0 or more, or MPI.ANY_TAG.", tag);
        }
        return Matchable.ANY;
    }
}
