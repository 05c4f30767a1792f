package dev.elapse.bench;

import dev.elapse.bench.programs.MergeSplit;
import dev.elapse.bench.programs.Twice;
import dev.elapse.workloads.Cg;
import dev.elapse.workloads.Lu;
import dev.elapse.workloads.PingPong;
import dev.elapse.workloads.Qr;
import dev.elapse.workloads.Sor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Calibrates on a small case, predicts other sizes, and compares them with real runs on two ranks of this host. */
final class Accuracy implements Suite {
    private static final int RANKS = 2;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** A program, the arguments that it is calibrated with, and those that are predicted. */
    private record Study(String name, Class<?> main, String calibrated, List<String> predicted) {}

    private record Calibration(Path machine, double instructionNs) {}

    /** One real JVM's two runs, and the last line that they printed. */
    private record Real(double coldSeconds, double warmSeconds, String answer) {}

    private static final List<Study> STUDIES = List.of(
            new Study("sor", Sor.class, "1500 --sweeps 100", List.of("2000 --sweeps 250", "3000 --sweeps 100")),
            new Study("lu", Lu.class, "1400", List.of("1900", "2300")),
            new Study("qr", Qr.class, "1000", List.of("1300", "1500")),
            new Study("cg", Cg.class, "150000", List.of("250000", "400000")),
            new Study("sort", MergeSplit.class, "200000 10", List.of("20000 600", "2000000 5")));

    @Override
    public String name() {
        return "accuracy";
    }

    @Override
    public String description() {
        return "Predictions after `calibrate cpu`, against the median of real runs on two ranks of MPJ Express";
    }

    @Override
    public List<Case> cases(Lab lab) {
        return STUDIES.stream()
                .map(study -> lab.size(1, 0) == 1 ? study : tiny(study))
                .map(study -> new Case(study.name, () -> measure(lab, study)))
                .toList();
    }

    private static Study tiny(Study study) {
        String args = study.main == MergeSplit.class ? "1000 2" : "100";
        return new Study(study.name, study.main, args, List.of(args));
    }

    private static List<Row> measure(Lab lab, Study study) throws IOException, InterruptedException {
        if (!MpjExpress.isInstalled()) {
            return List.of(new Row().with("note", MpjExpress.SKIPPED));
        }
        List<List<Real>> reals =
                study.predicted.stream().<List<Real>>map(_ -> new ArrayList<>()).toList();
        Path network = network(lab);
        List<Calibration> calibrations = new ArrayList<>();
        // They take turns, since a shared host's speed drifts.
        for (int repeat = 0; repeat < lab.repeats(); repeat++) {
            calibrations.add(calibrate(lab, study, network, lab.shell().scratchFile("fit" + repeat + ".toml")));
            for (int i = 0; i < reals.size(); i++) {
                reals.get(i).add(runForReal(lab, study.main, study.predicted.get(i)));
            }
        }
        calibrations.sort(Comparator.comparingDouble(Calibration::instructionNs));
        Path machine = calibrations.get(calibrations.size() / 2).machine;
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < reals.size(); i++) {
            String args = study.predicted.get(i);
            ElapseRun.Measured prediction = ElapseRun.program(lab, RANKS, study.main, (Object[]) args.split(" ", -1))
                    .option("--machine", machine)
                    .run();
            rows.add(compare(
                    new Row().with("calibrated", study.calibrated).with("predicted", args), prediction, reals.get(i)));
        }
        return rows;
    }

    private static Row compare(Row row, ElapseRun.Measured prediction, List<Real> reals) throws IOException {
        for (Real real : reals) {
            if (!prediction.output().endsWith(real.answer)) {
                throw new IOException(
                        "Elapse printed '" + prediction.output() + "' and MPJ Express '" + real.answer + "'");
            }
        }
        double predicted = prediction.totals().predictedPs() / 1e12;
        double[] warm = reals.stream().mapToDouble(Real::warmSeconds).sorted().toArray();
        double[] cold = reals.stream().mapToDouble(Real::coldSeconds).sorted().toArray();
        return row.with("predicted_s", predicted)
                .with("warm_s", median(warm))
                .with("warm_least_s", warm[0])
                .with("warm_most_s", warm[warm.length - 1])
                .with("warm_error_pct", 100 * (predicted / median(warm) - 1))
                .with("cold_s", median(cold))
                .with("cold_error_pct", 100 * (predicted / median(cold) - 1));
    }

    private static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static Real runForReal(Lab lab, Class<?> main, String args) throws IOException, InterruptedException {
        String output = MpjExpress.run(lab, PATIENCE, RANKS, List.of(Twice.class, main), (Object[])
                        (main.getName() + " " + args).split(" ", -1))
                .output();
        List<String> lines = output.lines().toList();
        double[] seconds = lines.stream()
                .filter(line -> line.startsWith(Twice.TOOK))
                .mapToDouble(line -> Double.parseDouble(line.substring(Twice.TOOK.length())))
                .toArray();
        if (seconds.length != 2) {
            throw new IOException("MPJ Express did not run " + main.getName() + " twice: " + output);
        }
        return new Real(seconds[0], seconds[1], lines.get(lines.size() - 2));
    }

    private static Calibration calibrate(Lab lab, Study study, Path network, Path machine)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(lab.elapse(), "calibrate", "cpu", "-o", machine.toString()));
        command.addAll(List.of("--machine", network.toString(), "--spend", lab.size(1000, 10) + "ms"));
        command.addAll(
                List.of("-np", Integer.toString(RANKS), "-cp", Lab.classPathOf(study.main), study.main.getName()));
        command.addAll(List.of(study.calibrated.split(" ", -1)));
        // The options of the real runs' JVM, which follow its command and class path.
        List<String> java = Lab.java("");
        lab.shell().run(command, Map.of("JAVA_OPTS", String.join(" ", java.subList(3, java.size()))));
        Matcher time =
                Pattern.compile("(?m)^instruction_time = \"([\\d.]+) ([pn])s").matcher(Files.readString(machine));
        if (!time.find()) {
            throw new IOException(machine + " has no instruction time in ns or ps");
        }
        return new Calibration(
                machine, Double.parseDouble(time.group(1)) / (time.group(2).equals("p") ? 1000 : 1));
    }

    /**
     * Writes a machine that goes through two points of a real ping-pong. Every send of the multicore device waits for its
     * receive, and such a message crosses the network three times.
     */
    private static Path network(Lab lab) throws IOException, InterruptedException {
        int large = 1 << 20;
        String table = MpjExpress.run(
                        lab, PATIENCE, RANKS, List.of(PingPong.class), large, "--rounds", lab.size(300, 2))
                .output();
        double latencyUs = oneWayUs(table, 1024);
        double bytesPerUs = large / Math.max(1, oneWayUs(table, large) - latencyUs);
        return Files.writeString(
                lab.shell().scratchFile("multicore.toml"), String.format(Locale.ROOT, """
                        [messaging]
                        eager_limit = "0 B"
                        [network]
                        latency = "%.1f us"
                        bandwidth = "%.0f MB/s"
                        """, latencyUs / 3, bytesPerUs));
    }

    private static double oneWayUs(String table, int bytes) throws IOException {
        return table.lines()
                .map(line -> line.strip().split(" +", -1))
                .filter(words -> words[0].equals(Integer.toString(bytes)))
                .map(words -> Double.valueOf(words[1]))
                .findFirst()
                .orElseThrow(
                        () -> new IOException("MPJ Express's ping-pong has no time for " + bytes + " bytes: " + table));
    }
}
