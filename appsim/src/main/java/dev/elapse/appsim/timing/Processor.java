package dev.elapse.appsim.timing;

import dev.elapse.core.time.Picos;

/** One rank's clock, and the account of where its time goes. */
class Processor {
    /** When the work or wait under way will end, unless a reception gets in its way. */
    private long nowPs;

    private long computePs;
    private long overheadPs;
    private boolean waiting;

    private long receptionsEndPs;
    private long receptionsWhileBlockedPs;

    long nowPs() {
        return nowPs;
    }

    long receptionsEndPs() {
        return receptionsEndPs;
    }

    long computePs() {
        return computePs;
    }

    long overheadPs() {
        return overheadPs;
    }

    void compute(long durationPs) {
        computePs += work(durationPs);
    }

    void spendOverhead(long durationPs) {
        overheadPs += work(durationPs);
    }

    /** Waits until a time that has become known, and then for any receptions under way. */
    void waitUntil(long timePs) {
        nowPs = Math.max(nowPs, Math.max(resumptionPs(timePs), receptionsEndPs));
        overheadPs += receptionsWhileBlockedPs;
        receptionsWhileBlockedPs = 0;
        waiting = true;
    }

    /**
     * Takes the processor for arriving data, and returns when the data is complete.
     *
     * @param blocked whether the program waits for something with no time yet, or has finished
     */
    long interrupt(long headPs, long durationPs, boolean blocked) {
        long startPs = Math.max(headPs, receptionsEndPs);
        receptionsEndPs = endPs(startPs, durationPs);
        long takenPs = Picos.add(startPs, durationPs) - startPs;
        if (blocked) {
            receptionsWhileBlockedPs += takenPs;
        } else if (waiting) {
            overheadPs += takenPs;
            nowPs = Math.max(nowPs, receptionsEndPs);
        } else {
            spendOverhead(takenPs);
        }
        return receptionsEndPs;
    }

    /** Returns the account, cut back to a time at which the run was stopped. */
    RankTimes times(long instructions, long stopPs) {
        long finishPs = Math.min(nowPs, stopPs);
        long excessPs = nowPs - finishPs;
        if (waiting) {
            excessPs -= Math.min(excessPs, nowPs - computePs - overheadPs);
        }
        long fromComputePs = Math.min(excessPs, computePs);
        long fromOverheadPs = Math.min(excessPs - fromComputePs, overheadPs);
        return new RankTimes(finishPs, instructions, computePs - fromComputePs, overheadPs - fromOverheadPs);
    }

    private long work(long durationPs) {
        long startPs = nowPs;
        nowPs = endPs(startPs, durationPs);
        waiting = false;
        return Picos.add(startPs, durationPs) - startPs;
    }

    /** Returns when the rank can go on after work that starts at a time. */
    long endPs(long startPs, long workPs) {
        return Picos.add(startPs, workPs);
    }

    /** Returns when the rank can go on after a wait that ends at a time. */
    long resumptionPs(long timePs) {
        return timePs;
    }
}
