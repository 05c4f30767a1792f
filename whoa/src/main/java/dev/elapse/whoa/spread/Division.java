package dev.elapse.whoa.spread;

import dev.elapse.whoa.wire.Pause;
import dev.elapse.whoa.wire.Peers;
import java.util.Arrays;

/** Which process has which partitions. The first has the first. With fewer nodes than processes, some have none. */
public final class Division {
    /** Each process's first partition, and then the number of all. */
    private final int[] firsts;

    private final int[] owners;
    private final boolean observed;

    Division(long[] workers, int nodes, boolean observed) {
        int[] counts = new int[workers.length];
        for (int round = 0, dealt = 0;
                dealt < Math.min(nodes, Arrays.stream(workers).sum());
                round++) {
            for (int process = 0; process < workers.length && dealt < nodes; process++) {
                if (round < workers[process]) {
                    counts[process]++;
                    dealt++;
                }
            }
        }
        this.firsts = new int[workers.length + 1];
        this.owners = new int[Arrays.stream(counts).sum()];
        for (int process = 0; process < workers.length; process++) {
            firsts[process + 1] = firsts[process] + counts[process];
            Arrays.fill(owners, firsts[process], firsts[process + 1], process);
        }
        this.observed = observed;
    }

    /** Returns the division for one process alone. */
    public static Division alone(int workers, int nodes, boolean observed) {
        return new Division(new long[] {workers}, nodes, observed);
    }

    /** Waits for all processes to say how many workers they have, and whether they observe the run. */
    public static Division agree(Peers peers, int workers, int nodes, boolean observed) {
        long[] own = new long[peers.count() + 1];
        Arrays.fill(own, Long.MAX_VALUE);
        own[peers.index()] = workers;
        own[peers.count()] = observed ? 0 : 1;
        peers.startMinimum(own);
        Pause pause = new Pause();
        long[] all;
        while ((all = peers.takeMinimum()) == null) {
            pause.take();
        }
        return new Division(Arrays.copyOf(all, peers.count()), nodes, all[peers.count()] == 0);
    }

    public int partitions() {
        return owners.length;
    }

    public int firstOf(int process) {
        return firsts[process];
    }

    public int countOf(int process) {
        return firsts[process + 1] - firsts[process];
    }

    int ownerOf(int partition) {
        return owners[partition];
    }

    public boolean isObserved() {
        return observed;
    }
}
