package dev.elapse.cli;

import static dev.elapse.cli.Finished.elapse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code --trace}, {@code --report} and {@code replay} as commands. Their module tests what the files hold. */
@Timeout(120)
class TracesIT {
    @TempDir
    Path folder;

    private Path file(String name) {
        return folder.resolve(name);
    }

    @Test
    void aReplayWritesWhatTheRunWould() throws IOException {
        elapse("run", "-np", 4, "--trace", file("sor.elapse"), "sor", 32).assertCode(0);
        elapse(
                        "run",
                        "-np",
                        4,
                        "--machine",
                        "paragon",
                        "--json",
                        file("run.json"),
                        "--trace",
                        file("run.trf"),
                        "sor",
                        32)
                .assertCode(0);
        Finished replay = elapse(
                        "replay",
                        file("sor.elapse"),
                        "--machine",
                        "paragon",
                        "--json",
                        file("replay.json"),
                        "--trace",
                        file("replay.trf"),
                        "--report",
                        file("replay.html"))
                .assertCode(0);
        assertThat(replay.err()).startsWith("Predicted time").doesNotContain("warning");
        assertThat(withoutHost("replay.json")).contains("predicted_ps").isEqualTo(withoutHost("run.json"));
        assertThat(file("replay.trf")).isNotEmptyFile().hasSameBinaryContentAs(file("run.trf"));
        assertThat(file("replay.html")).content().contains("sor 32 (replayed)");

        byte[] whole = Files.readAllBytes(file("sor.elapse"));
        elapse("replay", Files.write(file("cut.elapse"), Arrays.copyOf(whole, whole.length / 2)))
                .assertRefused("is cut off");
        elapse("replay", file("run.json")).assertRefused("is neither a recording");
    }

    @Test
    void aRunThatIsStoppedGetsItsTracesButKeepsTheOldRecording() throws IOException {
        Files.writeString(file("old.elapse"), "kept");
        Finished run = elapse(
                        "run",
                        "-np",
                        4,
                        "--max-time",
                        "20us",
                        "--trace",
                        file("old.elapse"),
                        "--trace",
                        file("run.json"),
                        "sor",
                        32)
                .assertCode(ExitCode.LIMIT);
        assertThat(run.err()).contains("old.elapse was not written: only a run that completes");
        assertThat(file("old.elapse")).hasContent("kept");
        assertThat(file("run.json")).content().contains("\"outcome\":\"limit\"").endsWith("}\n");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old.elapse", "run.json");
    }

    @Test
    void badPathsAreRefusedBeforeTheRun() throws IOException {
        elapse("run", "--trace", file("run.txt"), "sor").assertRefused(".json for Perfetto");
        elapse("run", "--trace", file("run.trf"), "--trace", file("no/run.json"), "sor")
                .assertRefused("there is no folder");
        elapse("run", "--report", folder, "sor").assertRefused("--report", "it is a folder");
        elapse("run", "--json", file("a.json"), "--trace", file("./a.json"), "sor")
                .assertRefused("--json names it too");
        elapse("run", "--trace", file("a.elapse"), "--trace", file("b.elapse"), "sor")
                .assertRefused("one recording");
        assertThat(folder).isEmptyDirectory();

        Path graph = Files.writeString(file("design.goal"), "num_ranks 1");
        elapse("replay", "--json", graph, graph).assertRefused("it is an input");
        elapse("replay", "--trace", file("a.elapse"), graph).assertRefused("A replay cannot be recorded");
    }

    private String withoutHost(String name) throws IOException {
        return Files.readString(file(name)).replaceAll("(?s)\"host\": \\{.*?}", "");
    }
}
