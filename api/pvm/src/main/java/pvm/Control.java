package pvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elapse.appsim.match.Matchable;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.core.wire.Portable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message to or from the daemon. It is timed as a header, its text, and four bytes for each task that it lists. */
final class Control extends Envelope {
    static final int CONTEXT = 1;
    private static final int HEADER_BYTES = 16;

    sealed interface Body {
        long extraBytes();
    }

    record Spawn(String mainClass, List<String> args, int count) implements Body {
        @Override
        public long extraBytes() {
            return commandBytes(mainClass, args);
        }
    }

    /** Tells a free rank what to run. The tasks of one spawn have consecutive ranks. */
    record Start(String mainClass, List<String> args, int parentTid, int firstRank, int siblings) implements Body {
        @Override
        public long extraBytes() {
            return commandBytes(mainClass, args);
        }
    }

    /** The one request that has no reply. */
    record Exit() implements Body {
        @Override
        public long extraBytes() {
            return 0;
        }
    }

    enum Verb {
        JOIN,
        LEAVE,
        SIZE,
        TID_OF_INSTANCE,
        INSTANCE_OF_RANK,
        MEMBERS,
        BARRIER,
        /** Finds the root of a reduce or gather, or lists the members if the caller is that root. */
        COLLECT,
        /** As {@link #COLLECT}, for a scatter. */
        DISTRIBUTE
    }

    /** A group call. The number is its instance, rank, count or root, if it has one. */
    record GroupCall(Verb verb, String group, int number) implements Body {
        @Override
        public long extraBytes() {
            return bytesOf(group);
        }
    }

    /** An answer: what the call returns, the ranks that it must deal with, and the caller's mistake if it made one. */
    record Reply(int value, List<Integer> ranks, @Nullable String mistake) implements Body {
        static Reply of(int value) {
            return new Reply(value, List.of(), null);
        }

        static Reply refusal(String mistake) {
            return new Reply(Pvm.PvmOk, List.of(), mistake);
        }

        @Override
        public long extraBytes() {
            return (long) Integer.BYTES * ranks.size();
        }
    }

    private final Body body;

    private Control(Body body) {
        super(HEADER_BYTES + body.extraBytes());
        this.body = body;
    }

    static int daemon(Rank rank) {
        return rank.size();
    }

    static Body bodyOf(Envelope envelope) {
        return ((Control) envelope).body;
    }

    static void post(Rank rank, int destination, Body body) {
        Task.dispatch(rank, destination, CONTEXT, 0, new Control(body));
    }

    /** Sends a request to the daemon and waits for the reply. */
    static Reply ask(Body request) {
        Rank rank = Rank.current();
        post(rank, daemon(rank), request);
        // Only the daemon answers, but a report should not blame it for a barrier that other tasks never reach.
        boolean barrier = request instanceof GroupCall call && call.verb() == Verb.BARRIER;
        Reply reply = (Reply) bodyOf(rank.receive(CONTEXT, barrier ? Matchable.ANY : daemon(rank), 0));
        String mistake = reply.mistake();
        if (mistake != null) {
            throw rank.fail(mistake);
        }
        return reply;
    }

    private static long commandBytes(String mainClass, List<String> args) {
        return bytesOf(mainClass) + args.stream().mapToLong(Control::bytesOf).sum();
    }

    private static long bytesOf(String text) {
        return text.getBytes(UTF_8).length;
    }

    private record Crossing(Body body) implements Portable.Form {
        @Override
        public Control restore() {
            return new Control(body);
        }
    }

    @Override
    public Portable.Form form() {
        return new Crossing(body);
    }
}
