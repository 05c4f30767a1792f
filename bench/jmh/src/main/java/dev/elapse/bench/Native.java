package dev.elapse.bench;

import dev.elapse.bench.programs.Stencil;
import dev.elapse.workloads.Sor;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The simulation's time over a real run on MPJ Express's multicore device, both as whole processes. */
final class Native implements Suite {
    private static final int PATIENCE_SECONDS = 20;

    @Override
    public String name() {
        return "native";
    }

    @Override
    public String description() {
        return "Simulation time over a real run under MPJ Express";
    }

    @Override
    public List<Case> cases(Lab lab) {
        int ranks = lab.size(16, 4);
        return List.of(
                stencil(lab, "compute", ranks, lab.rounds(2000, 5), lab.size(50_000, 100)),
                stencil(lab, "messages", ranks, lab.rounds(10_000, 5), 4),
                new Case("sor-high", () -> sor(lab, "high")),
                new Case("sor-low", () -> sor(lab, "low")));
    }

    private static Case stencil(Lab lab, String name, int ranks, int steps, int points) {
        return new Case(name, () -> List.of(compare(lab, ranks, Stencil.class, steps, points)));
    }

    private static List<Row> sor(Lab lab, String ratio) throws IOException, InterruptedException {
        List<Row> rows = new ArrayList<>();
        for (int ranks : List.of(4, 16, 64).subList(0, lab.size(3, 1))) {
            // The grid grows with the ranks, so the work stays the same.
            rows.add(compare(lab, ranks, Sor.class, "--ratio", ratio, "--sweeps", lab.rounds(24_000 / ranks, 32)));
        }
        return rows;
    }

    private static Row compare(Lab lab, int ranks, Class<?> main, Object... args)
            throws IOException, InterruptedException {
        Row row = new Row().with("ranks", ranks);
        if (!MpjExpress.isInstalled()) {
            return row.with("note", MpjExpress.SKIPPED);
        }
        ElapseRun simulation = ElapseRun.program(lab, ranks, main, args);
        Duration patience = Duration.ofSeconds(lab.rounds(PATIENCE_SECONDS, PATIENCE_SECONDS));
        Pair pair;
        try {
            pair = lab.median(
                    () -> new Pair(MpjExpress.run(lab, patience, ranks, List.of(main), args), simulation.run()),
                    Pair::ratio);
        } catch (Shell.TooSlow e) {
            return withSimulation(row, simulation.median())
                    .with("note", "MPJ Express was stopped after " + patience.toSeconds() + " s");
        }
        pair.elapse().requireOutput("MPJ Express", pair.peer().output());
        return withSimulation(row, pair.elapse())
                .with("mpj_express_s", pair.peer().seconds())
                .with("times_native", pair.ratio());
    }

    private static Row withSimulation(Row row, ElapseRun.Measured elapse) {
        return row.with("messages", elapse.totals().messages()).with("elapse_s", elapse.seconds());
    }
}
