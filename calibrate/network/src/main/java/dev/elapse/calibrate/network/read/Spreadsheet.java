package dev.elapse.calibrate.network.read;

import dev.elapse.whoa.machine.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a ping-pong's sizes and one-way times from a CSV file, with any of the usual separators. */
final class Spreadsheet {
    private static final int MOST_LINES = 100_000;
    private static final Pattern SPACES = Pattern.compile("[\\h\\uFEFF]+");
    private static final Pattern SIZE_HEADING = Pattern.compile("size|bytes|length|^[kmg]i?b$");
    private static final Pattern TIME_HEADING =
            Pattern.compile("time|latenc|rtt|round.?trip|^t(?![a-z])|sec|^[nu\u00B5\u03BCm]?s$");
    private static final Pattern NOT_A_TIME = Pattern.compile("/s|stamp|date|times\\b|dev");
    private static final Pattern EXTREME = Pattern.compile("(?<![a-z])(min|max)");
    private static final Pattern ROUND_TRIP = Pattern.compile("^(?!.*(half|one.?way|/ ?2)).*(rtt|round.?trip)");

    private record Line(int number, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        long numbers() {
            return cells.stream().filter(NumberColumn::isNumber).count();
        }
    }

    private Spreadsheet() {}

    /** Returns the file's one table, or none if it has no columns of sizes and times. */
    static List<Table> read(String file, List<String> text, Notes notes) {
        if (text.size() > MOST_LINES) {
            notes.add(
                    "Skipped file: it has more lines than the limit of " + Words.grouped(MOST_LINES)
                            + " for a CSV file",
                    file);
            return List.of();
        }
        List<Line> lines = split(text);
        int heading = IntStream.range(0, lines.size())
                .filter(i ->
                        lines.get(i).numbers() == 0 && sizeColumn(lines.get(i)) >= 0 && timeColumn(lines.get(i)) >= 0)
                .findFirst()
                .orElse(-1);
        if (heading >= 0) {
            Line names = lines.get(heading);
            return read(
                    file, names, sizeColumn(names), timeColumn(names), lines.subList(heading + 1, lines.size()), notes);
        }
        // With no heading that it knows, only a file of exactly two columns can be read for certain.
        List<Line> numeric = lines.stream().filter(line -> line.numbers() > 1).toList();
        if (numeric.size() < 2
                || numeric.stream().anyMatch(line -> line.numbers() > 2 || !NumberColumn.isNumber(line.cell(0)))) {
            return List.of();
        }
        int first = lines.indexOf(numeric.getFirst());
        Line names = first == 0 ? new Line(0, List.of()) : lines.get(first - 1);
        if (NOT_A_TIME.matcher(lower(names.cell(1))).find()
                || lower(names.cell(1)).contains("bandwidth")) {
            return List.of();
        }
        notes.add("Assumed: the two columns are size and time, as no heading names them", file);
        return read(file, names, 0, 1, lines.subList(first, lines.size()), notes);
    }

    private static List<Table> read(String file, Line names, int sizeAt, int timeAt, List<Line> body, Notes notes) {
        List<Line> rows = body.stream()
                .filter(line -> !line.cells().equals(names.cells()))
                .toList();
        NumberColumn sizes = NumberColumn.ofSizes(
                names.cell(sizeAt), rows.stream().map(row -> row.cell(sizeAt)).toList());
        NumberColumn times = NumberColumn.ofTimes(
                names.cell(timeAt), rows.stream().map(row -> row.cell(timeAt)).toList(), note -> notes.add(note, file));
        double ways = ROUND_TRIP.matcher(lower(names.cell(timeAt))).find() ? 2 : 1;
        Table table = new Table(file, Math.max(1, names.number()), Benchmark.PING_PONG);
        for (Line row : rows) {
            double sizeBytes = sizes.valueOf(row.cell(sizeAt));
            double us = times.valueOf(row.cell(timeAt));
            if (Double.isNaN(sizeBytes) || Double.isNaN(us)) {
                notes.skippedRow(file, row.number(), "it lacks a size or a time");
            } else {
                table.add(new Table.Row(Math.round(sizeBytes), us / ways, Double.NaN), row.number(), notes);
            }
        }
        return List.of(table);
    }

    private static int sizeColumn(Line names) {
        return IntStream.range(0, names.cells().size())
                .filter(i -> SIZE_HEADING.matcher(lower(names.cell(i))).find()
                        && !lower(names.cell(i)).contains("/s"))
                .findFirst()
                .orElse(-1);
    }

    /** Prefers an average to the least or greatest time. */
    private static int timeColumn(Line names) {
        return IntStream.range(0, names.cells().size())
                .filter(i -> i != sizeColumn(names))
                .filter(i -> TIME_HEADING.matcher(lower(names.cell(i))).find())
                .filter(i -> !NOT_A_TIME.matcher(lower(names.cell(i))).find())
                .boxed()
                .min(Comparator.comparing(
                        i -> EXTREME.matcher(lower(names.cell(i))).find()))
                .orElse(-1);
    }

    /** Takes the first separator that gives most of the rows that any does, since a comma may also be decimal. */
    private static List<Line> split(List<String> text) {
        List<Line> best = List.of();
        long bestRows = 0;
        for (char separator : ";\t|, ".toCharArray()) {
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreSurroundingSpaces(separator != ' ')
                    .get();
            List<Line> lines = new ArrayList<>();
            for (int i = 0; i < text.size(); i++) {
                List<String> cells = cells(Normalizer.normalize(text.get(i), Normalizer.Form.NFKC), format, separator);
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    lines.add(new Line(i + 1, cells));
                }
            }
            long rows = lines.stream().filter(line -> line.numbers() > 1).count();
            if (rows > 2 * bestRows) {
                best = lines;
                bestRows = rows;
            }
        }
        return best;
    }

    /** A line at a time, so that one stray quote costs one row. */
    private static List<String> cells(String line, CSVFormat format, char separator) {
        String bare = separator == ' ' ? line.replaceAll("^[#\\h]+", "").replaceAll("\\h+", " ") : line;
        if (bare.indexOf(separator) < 0) {
            return List.of(bare.strip());
        }
        try (CSVParser parser = CSVParser.parse(bare, format)) {
            return parser.stream()
                    .flatMap(CSVRecord::stream)
                    .map(cell -> SPACES.matcher(cell).replaceAll(" ").strip())
                    .toList();
        } catch (IOException | UncheckedIOException strayQuote) {
            return List.of(bare);
        }
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
