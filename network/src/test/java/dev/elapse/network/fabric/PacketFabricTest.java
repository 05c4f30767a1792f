package dev.elapse.network.fabric;

import static dev.elapse.network.Design.NS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.core.machine.Interconnect.Model;
import dev.elapse.core.machine.Switching;
import dev.elapse.core.machine.Switching.Injection;
import dev.elapse.network.Design;
import dev.elapse.network.Play;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PacketFabricTest {
    @Property(tries = 4, seed = "1987", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void underAnySettingsEachFlitArrivesOnceAndNoBufferOverflows(@ForAll long seed) {
        Random random = new Random(seed);
        for (Model model : List.of(Model.STORE_AND_FORWARD, Model.CUT_THROUGH, Model.WORMHOLE)) {
            for (Design design : Design.all(model)) {
                vary(design, random);
                Play play = new Play(design, seed);
                // Shifts by nearly half fill rings, and random pairs all else.
                int shift = pick(random, 0, design.ranks() / 2 - 1, design.ranks() / 3);
                for (int message = 0; message < 15 * design.ranks(); message++) {
                    int from = message % design.ranks();
                    int to = shift == 0 || random.nextInt(4) == 0 ? random.nextInt(design.ranks()) : from + shift;
                    play.send(0, from, to % design.ranks(), random.nextInt(3 * design.packetBytes));
                }
                audit(design, play);
            }
        }
    }

    /** An audited fabric simulates every burst, so this compares cruising with its absence. */
    @Property(tries = 400, seed = "2007", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void skippingOverLongMessagesChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Design design = new Design(
                pick(random, Model.STORE_AND_FORWARD, Model.CUT_THROUGH, Model.WORMHOLE, Model.WORMHOLE),
                pick(random, "ring:8", "mesh:3x3", "fat-tree:2x2", "crossbar:4", "bus:4"));
        vary(design, random);
        boolean longWorms = design.model == Model.WORMHOLE && random.nextBoolean();
        if (longWorms) {
            design.bufferBytes = design.flitBytes * pick(random, 1, 2, 3);
            design.packetBytes = design.flitBytes * pick(random, 600, 100_000);
        }
        int longBytes = longWorms ? 1500 * design.flitBytes : 120 * design.packetBytes;
        Supplier<Play> script = () -> {
            Random sends = new Random(seed);
            Play play = new Play(design);
            for (int message = pick(sends, 1, 3, 6); message > 0; message--) {
                // Times are whole flits, so that interruptions fall on instants at which links are served.
                long atPs = sends.nextInt(longBytes / 8) * 16L * NS;
                long sizeBytes = message <= 2 ? longBytes - sends.nextInt(200) : pick(sends, 0, 100, longBytes / 3);
                play.send(atPs, sends.nextInt(design.ranks()), sends.nextInt(design.ranks()), sizeBytes);
            }
            return play;
        };
        Play cruising = script.get().finish();
        Play plain = audit(design, script.get());
        assertThat(cruising.outcome()).as("%s", design).isEqualTo(plain.outcome());
        Statistics.collect(longWorms, cruising.events < plain.events / 2);
        Statistics.coverage(coverage -> {
            coverage.check(false, true).count(count -> count > 80);
            coverage.check(true, true).count(count -> count > 20);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "WORMHOLE, 1024, 0",
        "WORMHOLE, 1024, 16",
        "WORMHOLE, 1073741824, 0",
        "WORMHOLE, 1073741824, 16",
        "CUT_THROUGH, 1024, 0",
        "STORE_AND_FORWARD, 1024, 0",
        "CIRCUIT, 1024, 0"
    })
    void aGibibyteOnAnIdlePathTakesFewEvents(Model model, int packetBytes, int bufferBytes) {
        Design design = new Design(model, "torus:4x4");
        design.packetBytes = packetBytes;
        design.bufferBytes = bufferBytes;
        assertThat(new Play(design).send(0, 0, 10, 1L << 30).finish().events).isLessThan(5000);
    }

    private static Play audit(Design design, Play play) {
        Framing framing = new Framing(design.network());
        Auditor auditor = new Auditor(framing);
        ((FabricNetwork) play.testbed.network()).showTo(auditor);
        try {
            play.finish();
        } catch (AssertionError e) {
            throw new AssertionError(design.toString(), e);
        }
        long flits = play.sent.stream()
                .filter(parcel -> parcel.source() / design.ranksPerNode != parcel.destination() / design.ranksPerNode)
                .mapToLong(parcel -> framing.wirePs(parcel.wireBytes()) / framing.flitPs)
                .sum();
        assertThat(auditor.deliveredFlits).isEqualTo(flits);
        assertThat(auditor.underWay.values()).allMatch(left -> left == 0);
        return play;
    }

    private static void vary(Design design, Random random) {
        boolean worms = design.model == Model.WORMHOLE;
        design.latencyPs = pick(random, 0L, 96 * NS);
        design.hopPs = pick(random, 0L, 16 * NS, 50 * NS);
        design.packetBytes = worms ? pick(random, 16, 100, 240) : pick(random, 5, 12);
        design.headerBytes = worms ? pick(random, 0, 16) : pick(random, 0, 4);
        int leastBytes = new Framing(design.network()).leastBufferBytes();
        design.bufferBytes = pick(random, Switching.AUTO, leastBytes, leastBytes, 5 * leastBytes / 2, 9 * leastBytes);
        design.virtualChannels =
                Channels.fewest(design.network().switching(), design.topology()) + pick(random, 0, 0, 1, 3);
        design.injection = pick(random, Injection.values());
        design.taper = pick(random, 1, 2);
        design.ranksPerNode = pick(random, 1, 1, 2);
        design.ports = pick(random, 1, 2);
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
