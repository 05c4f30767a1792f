package dev.elapse.calibrate.network.read;

import dev.elapse.core.InputException;
import dev.elapse.whoa.machine.SavedText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that some files measure, in an order that does not depend on theirs.
 *
 * @param ranksPerNode as the user or the files give it, or 0
 * @param notes what was skipped or assumed
 */
public record Measurements(List<Series> series, int ranksPerNode, List<String> notes) {
    private static final int MAX_FILE_BYTES = 20_000_000;
    private static final String EXPECTED =
            "Expected the output of the Intel MPI Benchmarks (\"# Benchmarking PingPong\")"
                    + " or the OSU Micro-Benchmarks (\"# OSU MPI Latency Test\"), or a CSV file with columns such as"
                    + " \"bytes\" and \"time (us)\".";

    private record Kind(Benchmark benchmark, Layout layout, int window) {}

    private static final Comparator<Kind> ORDER = Comparator.comparing(Kind::benchmark)
            .thenComparingInt(kind -> kind.layout().nodes())
            .thenComparingInt(kind -> kind.layout().ranks())
            .thenComparingInt(kind -> kind.layout().ranksPerNode())
            .thenComparing(kind -> kind.layout().far())
            .thenComparingInt(Kind::window);

    /**
     * Reads files, and those directly in folders. A file with nothing usable is an error only if all are so.
     *
     * @param maxBytes rows of larger sizes are left out
     */
    public static Measurements read(List<Path> inputs, Hints hints, long maxBytes) {
        List<Path> files = filesOf(inputs);
        hints.check(files.stream().map(Path::toString).toList());
        Notes notes = new Notes();
        Map<Table, String> paths = new LinkedHashMap<>();
        Map<String, Long> namesakes =
                files.stream().collect(Collectors.groupingBy(Measurements::name, Collectors.counting()));
        for (Path file : files) {
            boolean unique = namesakes.getOrDefault(name(file), 0L) == 1;
            tablesIn(file, unique ? name(file) : file.toString(), maxBytes, notes)
                    .forEach(table -> paths.put(table, file.toString()));
        }
        int ranksPerNode = hints.ranksPerNode() > 0
                ? hints.ranksPerNode()
                : paths.entrySet().stream()
                        .mapToInt(entry -> hints.impliedRanksPerNode(entry.getValue(), entry.getKey()))
                        .max()
                        .orElse(0);
        Hints informed = ranksPerNode > 0 ? hints.withUsualRanksPerNode(ranksPerNode) : hints;
        Map<Kind, List<Table>> repeats = new TreeMap<>(ORDER);
        paths.forEach((table, path) -> informed.layoutOf(path, table, notes)
                .ifPresent(layout -> repeats.computeIfAbsent(
                                new Kind(table.benchmark, layout, table.window), _ -> new ArrayList<>())
                        .add(table)));
        if (repeats.isEmpty()) {
            String where = inputs.size() == 1 ? inputs.getFirst() + " has" : "These " + files.size() + " files have";
            List<String> lines = new ArrayList<>(List.of(where + " nothing usable. " + EXPECTED));
            notes.lines().forEach(line -> lines.add("  " + line));
            throw new InputException(String.join("\n", lines));
        }
        List<Series> series = new ArrayList<>();
        repeats.forEach((kind, tables) -> series.add(Series.of(kind.layout(), tables)));
        return new Measurements(List.copyOf(series), ranksPerNode, notes.lines());
    }

    /** Returns the files that the inputs name or hold, each once. A folder's hidden files and machines are left out. */
    public static List<Path> filesOf(List<Path> inputs) {
        List<Path> files = new ArrayList<>();
        for (Path input : inputs) {
            if (Files.isDirectory(input)) {
                try (Stream<Path> inside = Files.list(input)) {
                    inside.filter(file ->
                                    Files.isRegularFile(file) && !name(file).matches("\\..*|.*\\.toml"))
                            .forEach(files::add);
                } catch (IOException e) {
                    throw unreadable(input, e);
                }
            } else {
                files.add(input);
            }
        }
        return files.stream().distinct().sorted().toList();
    }

    /** Returns the series of one benchmark, fewest nodes first. */
    public List<Series> of(Benchmark benchmark) {
        return series.stream().filter(one -> one.benchmark() == benchmark).toList();
    }

    private static List<Table> tablesIn(Path file, String label, long maxBytes, Notes notes) {
        List<String> lines = SavedText.decode(bytesOf(file)).text().lines().toList();
        List<Table> tables = new ArrayList<>(
                SuiteOutput.isIn(lines)
                        ? SuiteOutput.read(label, lines, notes)
                        : Spreadsheet.read(label, lines, notes));
        if (tables.isEmpty()) {
            notes.add("Skipped file: it has no table that Elapse fits to", label);
        }
        for (Table table : tables) {
            table.rows.removeIf(row -> row.sizeBytes() > maxBytes);
            if (table.rows.isEmpty()) {
                notes.add("Skipped table: it has no usable row", label + ":" + table.line);
            }
        }
        tables.removeIf(table -> table.rows.isEmpty());
        return tables;
    }

    private static byte[] bytesOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length > MAX_FILE_BYTES) {
                throw new InputException(
                        file + " is over the limit of 20 MB for benchmark output. Cut the tables out of it.");
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static InputException unreadable(Path file, IOException e) {
        return new InputException(
                switch (e) {
                    case NoSuchFileException _ -> "There is no file named " + file + ".";
                    case AccessDeniedException _ -> file + " cannot be read: permission denied.";
                    default -> file + " cannot be read: " + e.getMessage() + ".";
                });
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
