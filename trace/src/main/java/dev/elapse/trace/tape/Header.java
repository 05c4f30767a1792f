package dev.elapse.trace.tape;

import dev.elapse.appsim.runtime.CallSite;
import dev.elapse.core.machine.Machine;
import dev.elapse.core.machine.Metering;
import dev.elapse.core.machine.Placement;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a recording holds besides its tapes, in the order stored.
 *
 * @param title the program and its arguments
 * @param timedMethods those whose instructions have accounts of their own, from 1
 * @param jdkCosts a digest of the costs of the JDK's methods, which are inside the counts of instructions
 * @param placement a digest of which ranks shared nodes
 */
public record Header(
        String title,
        String machineName,
        int ranks,
        boolean hasDaemon,
        long timingSeed,
        List<String> timedMethods,
        int jdkCosts,
        int placement,
        Set<Hazard> hazards,
        Map<Integer, CallSite> sites,
        Communicators communicators,
        OperatorCosts operatorCosts) {

    public static int digestOfJdkCosts(Metering metering) {
        return metering.jdkCosts().stream()
                .map(cost -> cost.method() + " " + cost.perCall() + " " + cost.perThousandUnits())
                .collect(Collectors.joining(",", metering.jdkTable() + ":", ""))
                .hashCode();
    }

    public static int digestOf(Placement placement, int ranks) {
        int digest = 0;
        for (int rank = 0; rank < ranks; rank++) {
            digest = 31 * digest + placement.nodeOf(rank);
        }
        return digest;
    }

    /** Returns how many numbers an {@link Op#WORK} has. */
    public int workLength() {
        return timedMethods.size() + 2;
    }

    int tapes() {
        return hasDaemon ? ranks + 1 : ranks;
    }

    void write(TapeWriter out) {
        out.put(title)
                .put(machineName)
                .put(ranks)
                .put(hasDaemon)
                .put(timingSeed)
                .put(timedMethods.size());
        timedMethods.forEach(out::put);
        out.put(jdkCosts).put(placement).put(hazards.size());
        hazards.stream().sorted().forEach(out::put);
        out.put(sites.size());
        new TreeMap<>(sites).forEach((id, site) -> out.put(id).put(site.call()).put(site.location()));
        communicators.writeLists(out);
        operatorCosts.write(out);
    }

    static Header read(TapeReader in) {
        String title = in.text();
        String machineName = in.text();
        int ranks = in.integer(1, Machine.MAX_RANKS);
        boolean hasDaemon = in.flag();
        long timingSeed = in.number();
        List<String> timedMethods = new ArrayList<>();
        for (int left = in.length(); left > 0; left--) {
            timedMethods.add(in.text());
        }
        int jdkCosts = in.integer();
        int placement = in.integer();
        Set<Hazard> hazards = EnumSet.noneOf(Hazard.class);
        for (int left = in.length(); left > 0; left--) {
            hazards.add(in.oneOf(Hazard.values()));
        }
        Map<Integer, CallSite> sites = new TreeMap<>();
        for (int left = in.length(); left > 0; left--) {
            sites.put(in.integer(), new CallSite(in.text(), in.text()));
        }
        return new Header(
                title,
                machineName,
                ranks,
                hasDaemon,
                timingSeed,
                timedMethods,
                jdkCosts,
                placement,
                hazards,
                sites,
                new Communicators().readLists(in, ranks),
                new OperatorCosts().read(in, timedMethods.size() + 2));
    }
}
