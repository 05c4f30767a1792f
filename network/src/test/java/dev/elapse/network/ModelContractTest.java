package dev.elapse.network;

import static dev.elapse.network.Design.NS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.LinkResult;
import dev.elapse.core.machine.Interconnect.Model;
import dev.elapse.core.machine.Switching.Routing;
import dev.elapse.network.traffic.Parcel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What every model must do, on every topology and under every routing. */
@ParameterizedClass
@EnumSource
class ModelContractTest {
    @Parameter
    Model model;

    @Test
    void anIdleNetworkGivesTheTextbookLatency() {
        for (Design design : Design.all(model)) {
            // Adaptive routing spreads even one message's packets, and Valiant's hops are a matter of chance.
            long[] sizes = design.routing == Routing.MINIMAL ? new long[] {0, 1, 112, 113, 20_000} : new long[] {112};
            for (int to = 1; to < design.nodes() && design.routing != Routing.VALIANT; to += 2) {
                for (long sizeBytes : sizes) {
                    Parcel parcel = new Play(design)
                            .send(7, 0, to, sizeBytes)
                            .finish()
                            .sent
                            .getFirst();
                    assertThat(parcel.tailPs() - 7)
                            .as("%s on %s", parcel, design)
                            .isEqualTo(textbookPs(design.topology().hops(0, to), sizeBytes));
                    assertThat(parcel.queueing()).isNull();
                }
            }
        }
    }

    /** Packets are 112 B, headers and flits 16 B, the latency 500 ns and a hop 40 ns. */
    private long textbookPs(int hops, long sizeBytes) {
        long packets = Math.max(1, Math.ceilDiv(sizeBytes, 112));
        long framedBytes = sizeBytes + 16 * packets;
        long bytesInTurn = switch (model) {
            case DELAY, LOGGP -> sizeBytes;
            case STORE_AND_FORWARD -> framedBytes + (hops - 1) * Math.min(128, framedBytes);
            case CUT_THROUGH -> framedBytes;
            case WORMHOLE -> 16 * Math.ceilDiv(framedBytes, 16);
            case CIRCUIT -> 16L * hops + sizeBytes;
        };
        return (500 + 40L * hops + bytesInTurn) * NS;
    }

    @Test
    void theLastByteLeavesAfterItsTimeOnTheWire() {
        Design design = new Design(model, "ring:8");
        design.headerBytes = 0;
        assertThat(new Play(design)
                        .send(0, 0, 1, 11_200)
                        .finish()
                        .sent
                        .getFirst()
                        .departedPs())
                .isEqualTo(11_200 * NS);
    }

    @Test
    void atSaturationEverythingArrivesOnceAndInOrder() {
        for (Design design : Design.all(model)) {
            design.ranksPerNode = 2;
            Play play = flood(design).finish();
            Map<List<Integer>, Long> lastHeadsPs = new HashMap<>();
            for (Parcel parcel : play.sent) {
                Long earlierPs = lastHeadsPs.put(List.of(parcel.source(), parcel.destination()), parcel.headPs());
                assertThat(parcel.headPs())
                        .as("%s on %s", parcel, design)
                        .isBetween(Objects.requireNonNullElse(earlierPs, 0L), parcel.tailPs());
                assertThat(parcel.tailPs()).isGreaterThanOrEqualTo(parcel.departedPs());
            }
            assertThat(flood(design).finish().outcome()).isEqualTo(play.outcome());
        }
    }

    @Test
    void linksAccountForWhatMessagesLose() {
        for (Design design : Design.all(model)) {
            Play play = flood(design).finish();
            List<LinkResult> links = play.links();
            assertThat(links.isEmpty()).isEqualTo(!design.network().hasFabric());
            assertThat(links)
                    .isSortedAccordingTo((one, other) -> Long.compare(other.busyPs(), one.busyPs()))
                    .allMatch(link -> link.utilisation() <= 1 && link.busyPs() == link.bytes() * NS);
            Map<String, Long> lostPs = new HashMap<>();
            play.sent.stream()
                    .map(Parcel::queueing)
                    .filter(Objects::nonNull)
                    .forEach(queueing -> lostPs.merge(queueing.link(), queueing.lostPs(), Long::sum));
            assertThat(lostPs.isEmpty()).isEqualTo(links.isEmpty());
            links.forEach(link -> assertThat(link.queuedPs()).isEqualTo(lostPs.getOrDefault(link.name(), 0L)));
        }
    }

    private static Play flood(Design design) {
        Random random = new Random(design.nodes());
        Play play = new Play(design);
        for (int message = 0; message < 12 * design.ranks(); message++) {
            int from = random.nextInt(design.ranks());
            int to = random.nextInt(design.ranks());
            play.send(random.nextInt(3) * NS, from, to, random.nextBoolean() ? 0 : random.nextInt(700));
        }
        return play;
    }
}
