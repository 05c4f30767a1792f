package dev.elapse.bench;

import dev.elapse.bench.programs.Collective;
import dev.elapse.bench.programs.Patterns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run in two JVMs on this host, with a core each, against the same run in one. */
final class Hosts implements Suite {
    private static final Path LAUNCHER = Path.of("/usr/bin/mpirun.openmpi");
    private static final String SHARED_MEMORY = "vader";
    private static final String TCP = "tcp";

    @Override
    public String name() {
        return "cluster";
    }

    @Override
    public String description() {
        return "--cluster with two one-core JVMs: speedup, a run too large for one heap, and the costs of talking";
    }

    @Override
    public List<Case> cases(Lab lab) {
        return List.of(
                ifInstalled("sor", () -> speedups(lab, 1000)),
                ifInstalled("short", () -> speedups(lab, 125)),
                ifInstalled("heap", () -> heap(lab)),
                ifInstalled("window", () -> cost(lab, 2, "ring", lab.rounds(20_000, 5))),
                ifInstalled("crossing", () -> cost(lab, lab.size(1024, 16), "doubling", lab.rounds(300, 2))));
    }

    /** Returns a command that runs another in two processes, which talk on this host alone. */
    static List<String> twice(List<String> command, String transport) throws IOException {
        List<String> whole = new ArrayList<>(List.of(LAUNCHER.toString(), "--allow-run-as-root", "--bind-to", "none"));
        whole.addAll(List.of("--oversubscribe", "--mca", "pml", "ob1", "--mca", "btl", "self," + transport));
        whole.addAll(List.of("--mca", "btl_tcp_if_include", "lo", "--mca", "oob_tcp_if_include", "lo"));
        for (String core : Processors.first(2).split(",", -1)) {
            whole.addAll(List.of("-np", "1", "taskset", "-c", core));
            whole.addAll(command);
            whole.add(":");
        }
        whole.removeLast();
        return whole;
    }

    private static Case ifInstalled(String name, Lab.Trial<List<Row>> trial) {
        return new Case(
                name,
                () -> Files.isExecutable(LAUNCHER)
                        ? trial.run()
                        : List.of(new Row().with("note", "skipped: install Debian's openmpi-bin")));
    }

    private static List<Row> speedups(Lab lab, int sweeps) throws IOException, InterruptedException {
        Object[] args = {lab.size(4096, 32), "--sweeps", lab.rounds(sweeps, 32)};
        List<ElapseRun.Measured> runs = lab.medians(
                List.of(
                        ElapseRun.workload(lab, 16, "sor", args).pinnedTo(1),
                        ElapseRun.workload(lab, 16, "sor", args).splitOver(SHARED_MEMORY),
                        ElapseRun.workload(lab, 16, "sor", args).splitOver(TCP)),
                ElapseRun.Measured::seconds);
        List<Row> rows = new ArrayList<>();
        for (int index = 1; index < runs.size(); index++) {
            runs.getFirst().requireSameResult(runs.get(index));
            rows.add(row(index == 1 ? SHARED_MEMORY : TCP, runs.get(index))
                    .with("one_jvm_s", runs.getFirst().seconds())
                    .with("speedup", runs.getFirst().seconds() / runs.get(index).seconds()));
        }
        return rows;
    }

    private static List<Row> heap(Lab lab) throws IOException, InterruptedException {
        int ranks = lab.size(524_288, 64);
        String cap = "-Xmx1300m";
        String alone;
        try {
            ElapseRun.program(lab, ranks, Collective.class, "barrier")
                    .javaOption(cap)
                    .run();
            alone = "finishes";
        } catch (IOException e) {
            if (!String.valueOf(e.getMessage()).contains("ran out of memory")) {
                throw e;
            }
            alone = "runs out of memory";
        }
        ElapseRun.Measured split = ElapseRun.program(lab, ranks, Collective.class, "barrier")
                .javaOption(cap)
                .splitOver(SHARED_MEMORY)
                .run();
        return List.of(row(SHARED_MEMORY, split).with("note", ranks + " ranks with " + cap + "; one JVM " + alone));
    }

    private static List<Row> cost(Lab lab, int ranks, String pattern, int rounds)
            throws IOException, InterruptedException {
        List<Row> rows = new ArrayList<>();
        for (String transport : List.of(SHARED_MEMORY, TCP)) {
            ElapseRun.Measured run = ElapseRun.program(lab, ranks, Patterns.class, pattern, rounds)
                    .splitOver(transport)
                    .median();
            double seconds = run.totals().host().wallSeconds();
            rows.add(row(transport, run)
                    .with("us_per_window", seconds * 1e6 / run.totals().host().windows())
                    .with("messages_per_s", run.totals().messages() / seconds));
        }
        return rows;
    }

    private static Row row(String transport, ElapseRun.Measured run) {
        return new Row()
                .with("transport", transport.equals(TCP) ? "loopback TCP" : "shared memory")
                .with("two_jvms_s", run.seconds())
                .with("windows", run.totals().host().windows());
    }
}
