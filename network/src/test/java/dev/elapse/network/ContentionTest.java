package dev.elapse.network;

import static dev.elapse.network.Design.NS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.LinkResult;
import dev.elapse.core.event.Queueing;
import dev.elapse.core.machine.Interconnect.Model;
import dev.elapse.core.machine.Switching.Injection;
import dev.elapse.core.machine.Switching.Routing;
import dev.elapse.network.traffic.Parcel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Small cases whose outcome can be worked out by hand. */
class ContentionTest {
    /** Ten packets, so 1280 ns on a link, or 1120 ns as a circuit. */
    private static final long SIZE = 1120;

    @ParameterizedTest
    @EnumSource(names = {"STORE_AND_FORWARD", "CUT_THROUGH", "WORMHOLE", "CIRCUIT"})
    void aShiftBySevenOnARingOfSixteenTakesSevenWireTimes(Model model) {
        Design design = new Design(model, "ring:16");
        Play play = new Play(design);
        for (int node = 0; node < 16; node++) {
            play.send(0, node, (node + 7) % 16, 10 * SIZE);
        }
        assertThat(play.finish().endPs() - design.latencyPs).isGreaterThanOrEqualTo(7 * 10 * SIZE * NS);
        assertThat(play.links().subList(0, 16))
                .allMatch(link -> link.name().startsWith("router")
                        && link.bytes() == 7L * (model == Model.CIRCUIT ? 11_200 : 12_800));
    }

    @ParameterizedTest
    @EnumSource(names = {"STORE_AND_FORWARD", "CUT_THROUGH", "WORMHOLE", "CIRCUIT"})
    void aBusCarriesOneMessageAtATime(Model model) {
        Play play = new Play(new Design(model, "bus:4"))
                .send(0, 0, 1, 112)
                .send(0, 2, 3, 112)
                .finish();
        long wirePs = (model == Model.CIRCUIT ? 16 + 112 : 128) * NS;
        assertThat(play.sent.getFirst().queueing()).isNull();
        assertThat(play.sent.getLast().queueing()).isEqualTo(new Queueing(wirePs, 0, "bus"));
    }

    @Test
    void theLinkThatTwoRoutesShareIsBusiestAndBlamed() {
        Play play = new Play(new Design(Model.WORMHOLE, "mesh:4x1"))
                .send(0, 0, 2, 100 * SIZE)
                .send(0, 1, 3, 100 * SIZE)
                .finish();
        LinkResult busiest = play.links().getFirst();
        assertThat(busiest.name()).isEqualTo("router 1 > router 2");
        assertThat(busiest.busyPs()).isEqualTo(2 * 128_000 * NS);
        assertThat(busiest.utilisation()).isBetween(0.99, 1.0);
        assertThat(play.sent).allSatisfy(parcel -> {
            assertThat(parcel.queueing().link()).isEqualTo(busiest.name());
            assertThat(parcel.queueing().lostPs()).isBetween(127_000 * NS, 128_000 * NS);
            assertThat(parcel.departedPs()).as("back-pressure").isGreaterThan(250_000 * NS);
        });
    }

    @Test
    void trafficInTransitGoesFirstWhenAskedTo() {
        Design design = new Design(Model.CUT_THROUGH, "mesh:4x1");
        design.injection = Injection.IN_TRANSIT_FIRST;
        List<Parcel> sent =
                new Play(design).send(0, 0, 2, SIZE).send(50 * NS, 1, 3, SIZE).finish().sent;
        assertThat(sent.getFirst().queueing()).isNull();
        // It finds the link taken 10 ns after the other's head passed.
        assertThat(sent.getLast().queueing().lostPs()).isEqualTo(1270 * NS);
    }

    /** Node 1's worm to node 3 is stuck behind node 2's, and lies across the link that node 0 needs. */
    @Test
    void aVirtualChannelLetsAPacketPassABlockedWorm() {
        assertThat(passingPs(1)).isGreaterThan(10_000 * NS);
        assertThat(passingPs(2)).isLessThan(1000 * NS);
    }

    private static long passingPs(int channels) {
        Design design = new Design(Model.WORMHOLE, "mesh:4x1");
        design.packetBytes = 100_000;
        design.virtualChannels = channels;
        Parcel passing = new Play(design)
                .send(0, 2, 3, 20_000)
                .send(0, 1, 3, 20_000)
                .send(2000 * NS, 0, 2, 16)
                .finish()
                .sent
                .getLast();
        return passing.tailPs() - passing.sentPs();
    }

    @Test
    void aBufferOfOneFlitSendsOneForEachRoundTripOfItsCredit() {
        Design design = new Design(Model.WORMHOLE, "ring:8");
        design.bufferBytes = 16;
        // 80 flits, each 16 ns on the wire, and 40 ns each way.
        assertThat(new Play(design).send(0, 0, 3, SIZE).finish().endPs())
                .isEqualTo((500 + 3 * 40 + 79 * (16 + 2 * 40) + 16) * NS);
    }

    @Test
    void aTaperSharesALeafsLinksUp() {
        assertThat(acrossLeavesPs(1)).isEqualTo((500 + 3 * 40 + 1280) * NS);
        assertThat(acrossLeavesPs(2)).isEqualTo((500 + 3 * 40 + 2 * 1280) * NS);
        assertThat(acrossLeavesPs(4)).isEqualTo((500 + 3 * 40 + 4 * 1280) * NS);
    }

    private static long acrossLeavesPs(int taper) {
        Design design = new Design(Model.CUT_THROUGH, "fat-tree:4x2");
        design.taper = taper;
        Play play = new Play(design);
        for (int node = 0; node < 4; node++) {
            play.send(0, node, node + 4, SIZE);
        }
        return play.finish().endPs();
    }

    @Test
    void theSeedChoosesValiantsRoutesAndNoOthers() {
        assertThat(acrossGroups(Routing.VALIANT, 1)).isEqualTo(acrossGroups(Routing.VALIANT, 1));
        assertThat(acrossGroups(Routing.VALIANT, 1)).isNotEqualTo(acrossGroups(Routing.VALIANT, 2));
        assertThat(acrossGroups(Routing.MINIMAL, 1)).isEqualTo(acrossGroups(Routing.MINIMAL, 2));
    }

    private static List<Object> acrossGroups(Routing routing, long seed) {
        return new Play(new Design(Model.WORMHOLE, "dragonfly:2x2x5", routing), seed)
                .send(0, 0, 19, SIZE)
                .finish()
                .outcome();
    }

    @Test
    void aRunThatIsCutShortCountsWhatALongMessageHasSent() {
        Play play = new Play(new Design(Model.WORMHOLE, "ring:8")).send(0, 0, 1, 1L << 30);
        play.testbed.runUntil(1_000_000 * NS);
        assertThat(play.testbed.network().holdsMessages()).isTrue();
        assertThat(play.testbed.network().links(1_000_000 * NS))
                .hasSize(3)
                .allMatch(link -> link.utilisation() > 0.99 && link.utilisation() <= 1);
    }
}
