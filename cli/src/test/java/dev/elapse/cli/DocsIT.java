package dev.elapse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands that the README and the docs show. {@code docs/development.md} gives the convention. */
class DocsIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)([^\n]*)\n(.*?)^```");
    private static final Pattern TITLE = Pattern.compile("title=\"([^\"]+)\"");
    private static final Pattern PUBLIC_CLASS = Pattern.compile("(?m)^public (?:final )?class (\\w+)");
    private static final Pattern NOT_RUN = Pattern.compile("bin/mvn|\\.ci/run|git clone|# not run");

    /** The runs are too short to repay the optimising compiler. */
    private static final String PRELUDE =
            "exec 2>&1; set -o pipefail; export PATH=$PWD/bin:$PATH JAVA_OPTS=-XX:TieredStopAtLevel=1\n";

    @TempDir
    Path folder;

    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Pom.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Pom.ROOT.resolve("README.md")), docs)
                    .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
                    .map(page -> Pom.ROOT.relativize(page).toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsDoWhatThePageShows(String page) throws Exception {
        Finished.shell(
                        folder,
                        "ln -s \"$1/bin\" bin && if [[ -d $1/examples ]]; then cp -R \"$1/examples\" .; fi",
                        Unpacked.HOME)
                .assertCode(0);
        String text = Files.readString(Pom.ROOT.resolve(page));
        assertThat(text.lines().filter(line -> line.startsWith("```")).count())
                .as("fences in %s", page)
                .isEven();
        Matcher block = BLOCK.matcher(text);
        while (block.find()) {
            Matcher title = TITLE.matcher(block.group(2));
            Matcher publicClass = PUBLIC_CLASS.matcher(block.group(3));
            if (title.find()) {
                Sources.write(folder.resolve(title.group(1)), block.group(3));
            } else if (block.group(1).equals("java") && publicClass.find()) {
                Sources.write(folder.resolve(publicClass.group(1) + ".java"), block.group(3));
            } else if (block.group(1).equals("console")) {
                for (DocumentedCommand command : DocumentedCommand.in(block.group(3))) {
                    check(page, command);
                }
            }
        }
    }

    /** JUnit warns of each link that leads out of a temporary folder. */
    @AfterEach
    void removeLink() throws IOException {
        Files.deleteIfExists(folder.resolve("bin"));
    }

    private void check(String page, DocumentedCommand command) throws Exception {
        if (NOT_RUN.matcher(command.command()).find()) {
            return;
        }
        Finished run = Finished.shell(folder, PRELUDE + command.command());
        String account = "%s shows%n$ %s%n%s%nbut it exits with %d and prints%n%s"
                .formatted(page, command.command(), String.join("\n", command.shown()), run.code(), run.out());
        assertThat(run.code() == command.exitCode() && command.agreesWith(run.out()))
                .withFailMessage("%s", account)
                .isTrue();
    }
}
