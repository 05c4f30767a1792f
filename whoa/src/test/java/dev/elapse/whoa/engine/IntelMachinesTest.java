package dev.elapse.whoa.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elapse.appsim.rank.Envelope;
import dev.elapse.core.RankResult;
import dev.elapse.core.Result;
import dev.elapse.whoa.machine.MachineLoader;
import dev.elapse.whoa.run.Run;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled Paragon and iPSC/860, under their own switching and with links that do not contend. */
class IntelMachinesTest {
    /** The times are those that the machines gave before they had switching of their own. */
    @ParameterizedTest
    @CsvSource({
        "paragon, delay, 84280772864, 836748584284",
        "paragon, loggp, 85554436436, 872482638570",
        "ipsc860, delay, 396454950000, 5766183575000",
        "ipsc860, loggp, 764986525000, 7863036400000",
    })
    void withoutSwitchingTheyKeepTheirTimes(String machine, String model, long predictedPs, long allFinishesPs) {
        Result result = shifts(machine, List.of(Map.entry("network.model", model)));
        assertThat(result.predictedPs()).isEqualTo(predictedPs);
        assertThat(result.ranks().stream().mapToLong(RankResult::finishPs).sum())
                .isEqualTo(allFinishesPs);
        assertThat(result.links()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"paragon, WORMHOLE, MESH", "ipsc860, CIRCUIT, HYPERCUBE"})
    void theirOwnLinksContend(String machine, String model, String topology) {
        assertThat(MachineLoader.load(machine, List.of(), 16).network())
                .extracting(
                        network -> network.model().name(),
                        network -> network.topology().kind().name())
                .containsExactly(model, topology);
        Result result = shifts(machine, List.of());
        assertThat(result.queuedPs()).isPositive();
        assertThat(result.predictedPs())
                .isGreaterThan(shifts(machine, List.of(Map.entry("network.model", "delay")))
                        .predictedPs());
    }

    /** Uneven shifts by every distance, eager and rendezvous, and then a gather. */
    static Result shifts(String machine, List<Map.Entry<String, String>> overrides) {
        return Run.execute(
                Engine.program(rank -> {
                    for (int step = 1; step < 16; step++) {
                        rank.charge(1000L * (rank.id() % 5));
                        Envelope envelope = new Envelope(700L * step * step + rank.id());
                        rank.exchange(0, (rank.id() + step) % 16, 0, envelope, (rank.id() + 16 - step) % 16, 0);
                    }
                    rank.release(rank.startSend(0, 0, 1, new Envelope(50_000), false));
                    for (int from = 0; rank.id() == 0 && from < 16; from++) {
                        rank.receive(0, from, 1);
                    }
                }),
                MachineLoader.load(machine, overrides, 16),
                Engine.settings(16, 2, 256));
    }
}
