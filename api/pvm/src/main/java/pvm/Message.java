package pvm;

import dev.elapse.appsim.rank.Envelope;
import dev.elapse.core.wire.Portable;

/** A program's message to one task. */
final class Message extends Envelope {
    final Contents contents;

    Message(Contents contents) {
        super(contents.sizeBytes());
        this.contents = contents;
    }

    private record Crossing(Contents contents) implements Portable.Form {
        @Override
        public Message restore() {
            return new Message(contents);
        }
    }

    @Override
    public Portable.Form form() {
        return new Crossing(contents);
    }
}
