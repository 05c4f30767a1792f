package dev.elapse.cli;

import java.io.IOException;
import java.nio.file.Path;

/** The distribution archive, unpacked once for all tests, under a name with a space in it. */
final class Unpacked {
    static final String VERSION = System.getProperty("elapse.version");
    static final Path HOME = unpack();
    static final Path LAUNCHER = HOME.resolve("bin/elapse");

    private Unpacked() {}

    private static Path unpack() {
        Path archive = Path.of(System.getProperty("elapse.archive"));
        Path folder = archive.resolveSibling("unpacked archive");
        try {
            Finished.shell(
                            archive.getParent(),
                            "rm -rf \"$1\" && mkdir \"$1\" && tar -xzf \"$2\" -C \"$1\"",
                            folder,
                            archive)
                    .assertCode(0);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return folder.resolve("elapse-" + VERSION);
    }
}
