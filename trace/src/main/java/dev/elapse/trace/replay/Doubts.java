package dev.elapse.trace.replay;

import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.runtime.CallSite;
import dev.elapse.core.machine.Metering;
import dev.elapse.trace.tape.Hazard;
import dev.elapse.trace.tape.Header;
import java.util.HashSet;
import java.util.Set;

/** Warns, for one rank, of each reason why a replay may differ from running the program. */
final class Doubts {
    private static final String SO_RUN_IT = " Running the program on this machine may give another time.";

    private final Header header;
    private final Set<Integer> timedSites = new HashSet<>(2);
    private final Set<Integer> estimatedSites = new HashSet<>(2);

    Doubts(Header header) {
        this.header = header;
    }

    /** Says that a call has got another answer than when recorded, or has been held to the recorded one. */
    void aboutAnswer(Rank rank, int site) {
        if (timedSites.add(site)) {
            catchUp(rank);
            rank.warn("The answer to " + describe(site)
                    + " depends on timing, but the replay keeps to the recorded path." + SO_RUN_IT);
        }
    }

    void aboutClock(Rank rank) {
        rank.warn("The program read the clock, so its path may depend on timing. The replay keeps to the recorded path,"
                + " which does little harm if the readings are only printed.");
    }

    void aboutDaemon(Rank rank) {
        rank.warn("The order in which tasks reach PVM's daemon depends on timing, and decides their tids and instances,"
                + " but the replay keeps to the recorded path." + SO_RUN_IT);
    }

    void aboutOperator(Rank rank, int site) {
        if (!estimatedSites.add(site)) {
            return;
        }
        catchUp(rank);
        rank.warn("The cost of the program's own operation in " + describe(site) + " is an estimate: it varies with the"
                + " data, or this machine's algorithm cuts the data otherwise." + SO_RUN_IT);
    }

    /** Gives the warnings that need no call to show them. */
    void aboutMachine(Rank rank) {
        Metering metering = rank.machine().cpu().metering();
        if (metering.measured()) {
            rank.warn(
                    "cpu.model is measured, but a replay has nothing to measure, and prices the recorded instructions.");
        }
        if (Header.digestOfJdkCosts(metering) != header.jdkCosts()) {
            rank.warn("This machine gives the JDK's methods other costs than " + header.machineName() + " did, but the"
                    + " recorded instructions include those. Record on this machine to use its own.");
        }
        if (!header.timedMethods().containsAll(metering.timedMethods())) {
            rank.warn("This machine's cpu.method_times has methods that were not counted apart when recording, so they"
                    + " take cpu.instruction_time. Record on this machine to use their own.");
        }
        if (has(Hazard.ASKS_FOR_NODE) && Header.digestOf(rank.placement(), rank.size()) != header.placement()) {
            rank.warn("The program asked which node it was on, and the ranks are placed otherwise here, but the replay"
                    + " keeps to the recorded path." + SO_RUN_IT);
        }
        if (has(Hazard.THREADS)) {
            rank.warn("The program had threads of its own, whose work is recorded where the host's timing put it."
                    + SO_RUN_IT);
        } else if (has(Hazard.SERIALIZES_IN_COLLECTIVE)) {
            rank.warn("The program's own code serialises objects inside a collective, and is replayed after it."
                    + SO_RUN_IT);
        }
        if (has(Hazard.SHARES_FILES)) {
            rank.warn(
                    "Several ranks opened files. If one reads what another writes, the path depends on timing, but the"
                            + " replay keeps to the recorded one.");
        }
        if (has(Hazard.REDUCES_OBJECTS)) {
            rank.warn("The program reduces objects, and the sizes of the partial results are estimates." + SO_RUN_IT);
        }
    }

    /** Only a rank that gets here in virtual time may warn. A turn would tell that too, but moves events at its instant. */
    private static void catchUp(Rank rank) {
        rank.nowPs();
    }

    private boolean has(Hazard hazard) {
        return header.hazards().contains(hazard);
    }

    private String describe(int id) {
        CallSite site = header.sites().getOrDefault(id, CallSite.UNKNOWN);
        return site.call() + " at " + site.location();
    }
}
