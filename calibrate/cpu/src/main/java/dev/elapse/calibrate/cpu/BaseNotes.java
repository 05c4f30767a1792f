package dev.elapse.calibrate.cpu;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elapse.core.InputException;
import dev.elapse.whoa.machine.MachineLoader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;

/** Carries a machine's comments, which hold its sources, residuals and credits, into a file that is made from it. */
final class BaseNotes {
    private static final String HEADING = "# The comments of the machine that this one was made from:";
    private static final String QUOTED = "#| ";

    private BaseNotes() {}

    /** Of an earlier calibration, only what that carried over is kept. */
    static String of(String base) {
        String text = read(base);
        boolean calibrated = text.contains(HEADING);
        return text.lines()
                .filter(line -> calibrated ? line.startsWith(QUOTED) : line.contains("#"))
                .map(line -> (calibrated ? "" : QUOTED) + line.replaceAll("[\\p{Cc}\\uFEFF]", " ") + "\n")
                .collect(Collectors.joining("", "\n" + HEADING + "\n", ""));
    }

    private static String read(String base) {
        try (InputStream in = MachineLoader.bundled().containsKey(base)
                ? Objects.requireNonNull(MachineLoader.class.getResourceAsStream(base + ".toml"))
                : Files.newInputStream(Path.of(base))) {
            byte[] bytes = in.readAllBytes();
            boolean wide = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
            return new String(bytes, wide ? UTF_16 : UTF_8);
        } catch (IOException e) {
            throw new InputException("The machine file " + base + " can no longer be read: " + e.getMessage(), e);
        }
    }
}
