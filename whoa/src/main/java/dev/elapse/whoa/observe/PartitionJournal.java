package dev.elapse.whoa.observe;

import dev.elapse.appsim.observe.Fact;
import dev.elapse.core.event.Journal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** One partition's facts. It sends the {@link Observation} only lists of them and floors, which could cross a network. */
final class PartitionJournal implements Journal, Consumer<Fact> {
    private static final int FACTS_IN_A_WINDOW = 1 << 14;
    private static final int MOST_AHEAD_OF_THE_FLOOR = 1 << 17;

    private record Flushed(long clockPs, int facts) {}

    private final Journals journals;
    private final Deque<Flushed> aheadOfFloor = new ArrayDeque<>();
    private final List<Fact> noted = new ArrayList<>();
    private long factsAheadOfFloor;

    PartitionJournal(Journals journals) {
        this.journals = journals;
    }

    @Override
    public void accept(Fact fact) {
        noted.add(fact);
    }

    @Override
    public boolean isDue() {
        return noted.size() >= FACTS_IN_A_WINDOW;
    }

    @Override
    public boolean isFull() {
        return factsAheadOfFloor + noted.size() >= MOST_AHEAD_OF_THE_FLOOR;
    }

    @Override
    public void flush(long nowPs) {
        if (!noted.isEmpty()) {
            aheadOfFloor.addLast(new Flushed(nowPs, noted.size()));
            factsAheadOfFloor += noted.size();
            journals.facts.accept(noted);
            noted.clear();
        }
    }

    @Override
    public void floorReached(long floorPs) {
        // The partition that holds the floor is thus never full for long.
        while (!aheadOfFloor.isEmpty() && aheadOfFloor.getFirst().clockPs <= floorPs) {
            factsAheadOfFloor -= aheadOfFloor.removeFirst().facts;
        }
        journals.floors.accept(floorPs);
    }
}
