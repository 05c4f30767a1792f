package dev.elapse.trace.replay;

import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.runtime.Accounts;
import dev.elapse.appsim.runtime.Meter;
import dev.elapse.appsim.runtime.Strand;
import dev.elapse.core.machine.Cpu;
import dev.elapse.trace.tape.Header;
import java.util.List;

/** Charges a rank for recorded work, at the prices of its present machine. It belongs to the rank's thread. */
final class Biller {
    private final Rank rank;

    /** This machine's account for each recorded one. */
    private final int[] accounts;

    Biller(Rank rank, Header header) {
        this.rank = rank;
        Cpu cpu = rank.machine().cpu();
        List<String> timed = cpu.metering().timedMethods();
        accounts = new int[1 + header.timedMethods().size()];
        for (int i = 1; i < accounts.length; i++) {
            accounts[i] = 1 + timed.indexOf(header.timedMethods().get(i - 1));
        }
        if (!timed.isEmpty()) {
            Strand.current().use(new Meter.ByMethod(cpu.paceOn(rank.placement().nodeOf(rank.id()))));
        }
    }

    void charge(long[] work) {
        for (int i = 0; i < accounts.length; i++) {
            if (accounts[i] == 0) {
                rank.charge(work[i]);
            } else {
                Accounts.add(Strand.current(), work[i], accounts[i]);
            }
        }
        if (work[accounts.length] > 0) {
            rank.compute(work[accounts.length]);
        }
    }
}
