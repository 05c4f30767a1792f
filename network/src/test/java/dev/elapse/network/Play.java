package dev.elapse.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.LinkResult;
import dev.elapse.core.time.Picos;
import dev.elapse.network.traffic.Parcel;
import dev.elapse.network.traffic.Testbed;
import java.util.ArrayList;
import java.util.List;

/** Sends a script of messages through a network. */
public final class Play {
    /** In the order of their hand-overs. */
    public final List<Parcel> sent = new ArrayList<>();

    public final Testbed testbed;
    public long events;

    private final List<Parcel> arrived = new ArrayList<>();
    private long steps;

    public Play(Design design, long seed) {
        this.testbed = new Testbed(design.machine(), design.ranks(), seed, arrived::add);
    }

    public Play(Design design) {
        this(design, 0);
    }

    public Play send(long atPs, int from, int to, long sizeBytes) {
        testbed.at(atPs, from, steps++, (_, _) -> sent.add(testbed.send(from, to, sizeBytes)));
        return this;
    }

    /** Runs until nothing can move, and requires that every message has then arrived, once. */
    public Play finish() {
        events = testbed.runUntil(Picos.LATEST);
        assertThat(testbed.isEmpty()).as("that nothing is stuck").isTrue();
        assertThat(arrived).hasSameSizeAs(sent).doesNotHaveDuplicates();
        assertThat(testbed.network().holdsMessages()).isFalse();
        return this;
    }

    public long endPs() {
        return sent.stream().mapToLong(Parcel::tailPs).max().orElseThrow();
    }

    public List<LinkResult> links() {
        return testbed.network().links(endPs());
    }

    /** Returns all that the network said, in a form that can be compared. */
    public List<Object> outcome() {
        List<Object> outcome = new ArrayList<>(links());
        for (Parcel parcel : sent) {
            outcome.add(
                    parcel + ": " + List.of(parcel.departedPs(), parcel.headPs(), parcel.tailPs()) + parcel.queueing());
        }
        return outcome;
    }
}
