package dev.elapse.whoa.run;

import dev.elapse.core.event.Notice;
import dev.elapse.core.time.Picos;
import dev.elapse.whoa.protocol.Ending;
import dev.elapse.whoa.protocol.NoticeBoard;
import dev.elapse.whoa.spread.Stop;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended, as the first partition knows it.
 *
 * @param cutShort why a host stopped it, if one did
 */
record Finale(
        Ending ending,
        Notice.@Nullable Failed failure,
        @Nullable String cutShort) {
    /** Reads it off the stopped worker. Of a run that was cut short, it first shows the output that is still held. */
    static Finale of(Worker first, NoticeBoard board, @Nullable Stop stop) {
        if (stop == null) {
            return new Finale(Objects.requireNonNull(first.ending), board.failure(), null);
        }
        board.showBefore(Picos.NEVER, 0);
        Notice.Failed failure = board.failure() == null ? stop.overflow() : board.failure();
        return new Finale(new Ending(Ending.Reason.ABORTED, Picos.LATEST), failure, stop.reason());
    }

    Account.Terms terms() {
        return new Account.Terms(
                failure == null ? ending.timePs() : failure.timePs(), failure != null, cutShort != null);
    }
}
