package dev.elapse.appsim.runtime;

import dev.elapse.core.machine.Cpu;

/** Turns a rank's work into time, on a machine where one instruction time does not. It is called as its host is. */
public sealed interface Meter permits Meter.ByMethod, Stopwatch {
    /** Returns the time of all the rank's work so far. It never decreases. */
    long workPs(RankContext context);

    /** Prices each timed method's instructions at its own rate, and all others at the common one. */
    final class ByMethod implements Meter {
        private final Cpu.Pace pace;
        private final long[] instructions;
        private long reportedPs;

        public ByMethod(Cpu.Pace pace) {
            this.pace = pace;
            instructions = new long[1 + pace.methodTimes().size()];
        }

        @Override
        public long workPs(RankContext context) {
            context.readAccounts(instructions);
            // A tick may see an account dip, as it may the count.
            reportedPs = Math.max(reportedPs, pace.psFor(instructions));
            return reportedPs;
        }
    }
}
