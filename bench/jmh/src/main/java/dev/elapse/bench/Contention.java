package dev.elapse.bench;

import dev.elapse.bench.programs.Patterns;
import dev.elapse.bench.programs.Stencil;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** What it costs to simulate a wormhole torus: beside SMPI's flow model, and in one partition and two. */
final class Contention implements Suite {
    private static final int ELAPSE_ROUNDS_PER_SMPI_ROUND = 60;

    /** The model that {@code smpirun} uses unless told otherwise. */
    private static final String FLOW_MODEL = "SMPI";

    @Override
    public String name() {
        return "contention";
    }

    @Override
    public String description() {
        return "A wormhole torus, beside SMPI's flow model, and divided between two partitions";
    }

    @Override
    public List<Case> cases(Lab lab) {
        int many = lab.size(1024, 16);
        return List.of(
                new Case("halo", () -> List.of(besideSmpi(lab, lab.size(32, 4), lab.rounds(10, 1)))),
                byPartitions(lab, "bps", () -> ElapseRun.workload(lab, 16, "bps", "--ratio", "low")),
                byPartitions(lab, "cg", () -> ElapseRun.workload(lab, lab.size(64, 4), "cg", lab.size(20_000, 500))),
                byPartitions(
                        lab,
                        "stencil",
                        () -> ElapseRun.program(
                                lab, lab.size(64, 4), Stencil.class, lab.rounds(300, 5), lab.size(50_000, 100))),
                byPartitions(
                        lab, "wide", () -> ElapseRun.program(lab, many, Patterns.class, "halo", lab.rounds(200, 2))));
    }

    /** As in {@link MessageRate}, a run at SMPI's rounds must print its checksum, and counts the messages for it. */
    private static Row besideSmpi(Lab lab, int side, int smpiRounds) throws IOException, InterruptedException {
        int ranks = side * side;
        String torus = """
                <cluster id="torus" topology="TORUS" topo_parameters="%d,%d" prefix="host" suffix="" radical="0-%d"
                  speed="1Gf" bw="100Gbps" lat="40ns"/>
                """.formatted(side, side, ranks - 1);
        List<String> command = Smpi.prepare(lab, ranks, "halo", smpiRounds, FLOW_MODEL, torus);
        Shell.Timed smpi = lab.median(() -> lab.shell().run(command), Shell.Timed::seconds);
        ElapseRun.Measured twin = onTorus(ElapseRun.program(lab, ranks, Patterns.class, "halo", smpiRounds))
                .run();
        twin.requireOutput("SMPI", smpi.output());
        int rounds = Math.multiplyExact(smpiRounds, ELAPSE_ROUNDS_PER_SMPI_ROUND);
        ElapseRun.Measured elapse = onTorus(ElapseRun.program(lab, ranks, Patterns.class, "halo", rounds))
                .median();
        double smpiRate = twin.totals().messages() / smpi.seconds();
        double rate = elapse.totals().messages() / elapse.seconds();
        return new Row()
                .with("smpi_rounds", smpiRounds)
                .with("smpi_s", smpi.seconds())
                .with("smpi_messages_per_s", smpiRate)
                .with("same_rounds_s", twin.seconds())
                .with("rounds", rounds)
                .with("elapse_s", elapse.seconds())
                .with("messages_per_s", rate)
                .with("times_smpi", rate / smpiRate);
    }

    private static Case byPartitions(Lab lab, String name, Supplier<ElapseRun> run) {
        return new Case(name, () -> {
            List<ElapseRun.Measured> medians = lab.medians(
                    List.of(
                            onTorus(run.get()),
                            onTorus(run.get()).option("--workers", 2).javaOption("-Delapse.divideFabric=true")),
                    ElapseRun.Measured::seconds);
            medians.getFirst().requireSameResult(medians.getLast());
            return List.of(new Row()
                    .with("one_partition_s", medians.getFirst().seconds())
                    .with("two_partitions_s", medians.getLast().seconds())
                    .with(
                            "their_events_per_window",
                            medians.getLast().totals().host().eventsPerWindow()));
        });
    }

    private static ElapseRun onTorus(ElapseRun run) {
        return run.option("--set", "network.model=wormhole")
                .option("--set", "network.topology=torus")
                .option("--set", "network.bandwidth=100Gbit/s")
                .option("--set", "network.hop_latency=40ns");
    }
}
