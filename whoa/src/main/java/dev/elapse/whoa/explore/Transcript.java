package dev.elapse.whoa.explore;

import dev.elapse.appsim.rank.Witness;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** What each rank printed in one run, and how it could have noticed the timing. Ranks write it; read it after the run. */
final class Transcript extends Witness {
    private final Clocks clocks;
    private final Map<Output.Channel, StringBuilder> texts = new ConcurrentHashMap<>();
    private final Set<Integer> askers = ConcurrentHashMap.newKeySet();
    private volatile boolean polled;
    private volatile boolean usedFiles;
    private volatile boolean readClocks;

    Transcript(Clocks clocks) {
        this.clocks = clocks;
    }

    @Override
    protected void printed(int rank, boolean error, String text) {
        texts.computeIfAbsent(new Output.Channel(rank, error), _ -> new StringBuilder())
                .append(text);
    }

    @Override
    protected void asked(int rank, boolean polls) {
        askers.add(rank);
        if (polls) {
            polled = true;
        }
    }

    @Override
    protected void tookTurn() {
        usedFiles = true;
    }

    @Override
    protected long clockPs(int rank, long nowPs) {
        readClocks = true;
        return clocks.showPs(rank, nowPs);
    }

    Output output(List<Pattern> ignored) {
        return Output.of(texts, ignored);
    }

    /** Returns, in order, the ranks that receive from any source, poll, cancel or wait for any of several requests. */
    List<Integer> askers() {
        return askers.stream().sorted().toList();
    }

    boolean polled() {
        return polled;
    }

    /** Returns whether the order of messages, or of the ranks' turns at files, could make a difference. */
    boolean sawOrder() {
        return usedFiles || !askers.isEmpty();
    }

    boolean readClocks() {
        return readClocks;
    }
}
