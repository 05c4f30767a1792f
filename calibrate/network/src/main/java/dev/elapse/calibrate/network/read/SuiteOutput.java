package dev.elapse.calibrate.network.read;

import dev.elapse.whoa.machine.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the tables of the Intel MPI Benchmarks and the OSU Micro-Benchmarks among whatever else a job printed. */
final class SuiteOutput {
    private static final int LONGEST_LINE = 1000;
    private static final int LARGEST_WINDOW = 1 << 16;

    /** What {@code srun --label} and {@code mpirun --tag-output} put before each line. */
    private static final Pattern RANK_LABEL = Pattern.compile("^(\\d+:( |$)|\\[\\d+(,\\d+)?](<std(out|err)>:)?)");

    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*m");
    private static final Pattern SPACES = Pattern.compile("[\\h\\uFEFF]+");
    private static final Pattern ROW = Pattern.compile("\\d+([.,]\\d+)?( .*)?");
    private static final Pattern INTEL_TITLE = Pattern.compile("# ?Benchmarking (\\S+)");
    private static final Pattern OSU_TITLE = Pattern.compile("# ?OSU (?:MPI(?:-[A-Za-z]+)? )?(.+?) Test\\b");
    private static final Pattern PROCESSES = Pattern.compile("#processes ?= ?(\\d{1,7})\\b");
    private static final Pattern IDLE = Pattern.compile("(\\d{1,7}) additional process");
    private static final Pattern PAIRS = Pattern.compile("pairs: (\\d{1,7}) ?] ?\\[ ?window size: (\\d{1,7})");
    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d*)?([eE][-+]?\\d+)?");

    /** Where a row's values stand. An index is -1 for a value that the table lacks. */
    private record Columns(int least, int size, int value, int slowest, Meaning meaning) {}

    private enum Meaning {
        MICROSECONDS,
        MEGABYTES_A_SECOND,
        MESSAGES_A_SECOND
    }

    private final String file;
    private final Notes notes;
    private final List<Table> tables = new ArrayList<>();
    private @Nullable Table table;
    private @Nullable Columns columns;
    private List<String> previousRow = List.of();

    private SuiteOutput(String file, Notes notes) {
        this.file = file;
        this.notes = notes;
    }

    /** Returns whether any line is the title of a table. */
    static boolean isIn(List<String> lines) {
        return lines.stream()
                .filter(line -> line.contains("#"))
                .map(SuiteOutput::tidy)
                .anyMatch(line -> title(line) != null);
    }

    static List<Table> read(String file, List<String> lines, Notes notes) {
        SuiteOutput output = new SuiteOutput(file, notes);
        for (int i = 0; i < lines.size(); i++) {
            output.take(tidy(lines.get(i)), i + 1);
        }
        return output.tables;
    }

    private static String tidy(String line) {
        String start = line.substring(0, Math.min(line.length(), LONGEST_LINE));
        String spaced = SPACES.matcher(COLOUR.matcher(start).replaceAll("")).replaceAll(" ");
        return RANK_LABEL.matcher(spaced.strip()).replaceFirst("").strip();
    }

    private static @Nullable String title(String line) {
        Matcher intel = INTEL_TITLE.matcher(line);
        Matcher osu = OSU_TITLE.matcher(line);
        return intel.find() ? intel.group(1) : osu.find() ? osu.group(1) : null;
    }

    private void take(String line, int number) {
        String title = title(line);
        if (title != null) {
            begin(title, number);
        } else if (table != null && line.startsWith("#")) {
            takeHeading(table, line);
        } else if (table != null && ROW.matcher(line).matches()) {
            takeRow(table, List.of(line.split(" ")), number);
        }
    }

    private void begin(String title, int number) {
        columns = null;
        previousRow = List.of();
        table = Benchmark.titled(title)
                .map(known -> new Table(file, number, known))
                .orElse(null);
        if (table == null) {
            notes.add("Skipped table: Elapse does not fit to " + Words.shown(title), file + ":" + number);
        } else {
            tables.add(table);
        }
    }

    private void takeHeading(Table open, String line) {
        Matcher processes = PROCESSES.matcher(line);
        Matcher idle = IDLE.matcher(line);
        Matcher pairs = PAIRS.matcher(line);
        String lower = line.toLowerCase(Locale.ROOT);
        if (processes.find()) {
            open.ranks = Integer.parseInt(processes.group(1));
        } else if (idle.find()) {
            open.idleRanks = Integer.parseInt(idle.group(1));
        } else if (pairs.find()) {
            open.ranks = 2 * Integer.parseInt(pairs.group(1));
            open.window = Math.clamp(Integer.parseInt(pairs.group(2)), 1, LARGEST_WINDOW);
        } else if (lower.startsWith("#bytes") || lower.startsWith("#repetitions")) {
            columns = intelColumns(List.of(lower.split(" ")));
            previousRow = List.of();
        } else if (lower.matches("# ?(size|avg latency).*")) {
            columns = osuColumns(open.benchmark, lower);
            previousRow = List.of();
        } else if (lower.contains("entering mpi_finalize")) {
            table = null;
        }
    }

    private static @Nullable Columns intelColumns(List<String> names) {
        int time = Math.max(names.indexOf("t_avg[usec]"), names.indexOf("t[usec]"));
        int value = time < 0 ? names.indexOf("msg/sec") : time;
        int slowest = names.indexOf("t_max[usec]");
        Meaning meaning = time < 0 ? Meaning.MESSAGES_A_SECOND : Meaning.MICROSECONDS;
        return value < 0
                ? null
                : new Columns(Math.max(value, slowest) + 1, names.indexOf("#bytes"), value, slowest, meaning);
    }

    /** The value follows the size. Full statistics add the least and the greatest latency after it. */
    private static Columns osuColumns(Benchmark benchmark, String heading) {
        int value = heading.matches("# ?size.*") ? 1 : 0;
        int slowest = heading.contains("max latency") ? value + 2 : -1;
        Meaning meaning = benchmark.isStream() ? Meaning.MEGABYTES_A_SECOND : Meaning.MICROSECONDS;
        return new Columns(Math.max(value, slowest) + 1, value - 1, value, slowest, meaning);
    }

    private void takeRow(Table open, List<String> cells, int number) {
        Columns layout = columns;
        String fault = layout == null ? "its table has no heading that names a time or a rate" : faultOf(cells, layout);
        if (fault != null) {
            notes.skippedRow(file, number, fault);
        } else if (layout != null) {
            previousRow = cells;
            long sizeBytes = layout.size() < 0 ? 0 : (long) number(cells.get(layout.size()));
            double value = number(cells.get(layout.value()));
            double us = switch (layout.meaning()) {
                case MICROSECONDS -> value;
                case MEGABYTES_A_SECOND -> sizeBytes / value;
                case MESSAGES_A_SECOND -> 1e6 / value;
            };
            double slowestUs = layout.slowest() < 0 ? Double.NaN : number(cells.get(layout.slowest()));
            open.add(new Table.Row(sizeBytes, us, slowestUs >= us ? slowestUs : Double.NaN), number, notes);
        }
    }

    private @Nullable String faultOf(List<String> cells, Columns layout) {
        String line = String.join(" ", cells);
        if (line.contains("out-of-mem")) {
            return "the benchmark ran out of memory (out-of-mem.)";
        }
        if (line.contains("time-out")) {
            return "the benchmark timed out (time-out.)";
        }
        if (cells.size() < layout.least()
                || !cells.subList(0, layout.least()).stream().allMatch(NUMBER.asMatchPredicate())) {
            return "it is cut off, or is not all numbers";
        }
        if (previousRow.isEmpty()) {
            return null;
        }
        if (layout.size() < 0 || number(cells.getFirst()) <= number(previousRow.getFirst())) {
            return "it comes after the end of its table";
        }
        // Both suites print a fixed number of decimals, so fewer at the end of a line mean that it was cut there.
        int last = cells.size() - 1;
        boolean cut = last < layout.least() && decimals(cells.getLast()) < decimals(previousRow.get(last));
        return cut ? "it is cut off, or is not all numbers" : null;
    }

    private static int decimals(String cell) {
        int point = Math.max(cell.indexOf('.'), cell.indexOf(','));
        return point < 0 ? -1 : cell.length() - point;
    }

    private static double number(String cell) {
        return Double.parseDouble(cell.replace(',', '.'));
    }
}
