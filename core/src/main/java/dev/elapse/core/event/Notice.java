package dev.elapse.core.event;

import dev.elapse.core.InputException;
import dev.elapse.core.wire.Portable;
import org.jspecify.annotations.Nullable;

/** What a rank shows to the outside. Notices take effect in the order of their events, across all partitions. */
public sealed interface Notice {
    long timePs();

    /** Returns the event's key from {@link EventKind#order}. */
    long order();

    /** Text for standard output or error. */
    record Printed(long timePs, long order, boolean error, String text) implements Notice {}

    /** The end of a rank by an exception, an abort, an exit status or a misuse of its API. */
    record Failed(
            long timePs,
            long order,
            int rank,
            String account,
            @Nullable Throwable cause) implements Notice, Portable {
        /** The account tells of the cause. Only one that is Elapse's refusal of the program matters beyond that. */
        private record Crossing(
                long timePs,
                long order,
                int rank,
                String account,
                @Nullable String refusal) implements Form {
            @Override
            public Failed restore() {
                return new Failed(timePs, order, rank, account, refusal == null ? null : new InputException(refusal));
            }
        }

        @Override
        public Form form() {
            return new Crossing(
                    timePs, order, rank, account, cause instanceof InputException ? cause.getMessage() : null);
        }
    }
}
