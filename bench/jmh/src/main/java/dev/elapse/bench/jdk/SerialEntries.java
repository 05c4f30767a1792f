package dev.elapse.bench.jdk;

import static dev.elapse.bench.jdk.Entry.fixed;
import static dev.elapse.bench.jdk.Entry.scaled;

import dev.elapse.appsim.runtime.Sizes;
import dev.elapse.bench.jdk.Entry.Sample;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;

/** Serialisation of a matrix with rows of 64 doubles, which is part objects and part bytes. Its size is its rows. */
final class SerialEntries {
    private static final int COLUMNS = 64;

    private SerialEntries() {}

    static List<Entry> all() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        return List.of(
                fixed("serial.open", (_, sink) -> {
                    bytes.reset();
                    sink.consume(new ObjectOutputStream(bytes));
                }),
                fixed("serial.end", 0, _ -> {
                    ObjectOutputStream out = new ObjectOutputStream(bytes);
                    return new Sample(0, (_, _) -> {
                        bytes.reset();
                        out.reset();
                    });
                }),
                scaled("serial.write", 1, 256, rows -> {
                    double[][] matrix = matrix(rows);
                    ObjectOutputStream out = new ObjectOutputStream(bytes);
                    return new Sample(Sizes.serial(matrix), (_, _) -> {
                        bytes.reset();
                        out.writeObject(matrix);
                        out.reset();
                    });
                }),
                scaled("serial.read", 1, 256, SerialEntries::reading));
    }

    private static Sample reading(int rows) throws IOException {
        double[][] matrix = matrix(rows);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(matrix);
        }
        byte[] written = bytes.toByteArray();
        return new Sample(
                Sizes.serial(matrix),
                (_, sink) -> sink.consume(new ObjectInputStream(new ByteArrayInputStream(written)).readObject()));
    }

    private static double[][] matrix(int rows) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, row -> Arrays.copyOfRange(Data.FRACTIONS, row * COLUMNS, (row + 1) * COLUMNS));
        return matrix;
    }
}
