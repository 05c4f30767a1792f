package dev.elapse.trace;

import static dev.elapse.trace.Fixtures.scene;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.elapse.core.InputException;
import dev.elapse.core.Result;
import dev.elapse.whoa.Simulation;
import dev.elapse.whoa.SimulationException;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import programs.Gang;
import programs.Medley;
import programs.Scenes;

class FormatsTest {
    private static final Simulation MEDLEY =
            Simulation.of(Medley.class).api("mpj").ranks(5).args("3").machine("paragon");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run.json", "run.paje", "run.trf"})
    void aTraceIsTheSameForAnyWorkersAndChangesNothing(String name) throws IOException {
        Path file = folder.resolve(name);
        Result traced = Traces.run(MEDLEY.workers(1), file);
        byte[] expected = Files.readAllBytes(file);
        Traces.run(MEDLEY.workers(3).runAhead(2), file);
        assertThat(file).hasBinaryContent(expected);
        assertThat(Fixtures.fingerprint(traced)).isEqualTo(Fixtures.fingerprint(MEDLEY.run()));
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void perfettoHasSlicesAndFlows() throws IOException {
        Traces.run(scene("pair", 2), folder.resolve("pair.json"));
        assertThat(events("pair.json").stream()
                        .filter(event -> event.get("tid").equals("2") && event.containsKey("ts"))
                        .map(event -> String.join(
                                " ",
                                event.get("ph"),
                                event.get("name"),
                                event.get("ts"),
                                event.getOrDefault("dur", "#" + event.get("id")))))
                .containsExactly(
                        "X compute 0.000 20.000",
                        "X receive in Recv 20.000 2.500",
                        "f message 20.000 #0",
                        "X send in Send 22.500 1.000",
                        "s message 22.500 #1",
                        "X wait in Send 23.500 20.000",
                        "X " + Scenes.AWKWARD_NAME + " 0.000 43.500");
    }

    @Test
    void perfettoHasBothEndsOfEveryMessage() throws IOException {
        Result result = Traces.run(MEDLEY, folder.resolve("run.json"));
        List<Map<String, String>> events = events("run.json");
        assertThat(idsOf(events, "s"))
                .hasSize((int) result.messages())
                .doesNotHaveDuplicates()
                .isEqualTo(idsOf(events, "f"));
    }

    @Test
    void piclHasBlockingSendsAndReceivesInOrderOfTime() throws IOException {
        Traces.run(scene("pair", 2), folder.resolve("pair.trf"));
        assertThat(folder.resolve("pair.trf")).hasContent("""
                -3 -901 0.000000000000 0 0 0
                -3 -901 0.000000000000 1 0 0
                -3 -21 0.000000000000 0 0 4 2 1000 7 1 0
                -4 -21 0.000001000000 0 0 0
                -3 -52 0.000001000000 0 0 3 2 8 1 0
                -3 -51 0.000020000000 1 0 3 2 7 0 0
                -4 -51 0.000022500000 1 0 4 2 1000 7 0 0
                -3 -21 0.000022500000 1 0 4 2 10000 8 0 0
                -4 -21 0.000023500000 1 0 0
                -3 -601 0.000023500000 1 0 0
                -4 -601 0.000043500000 1 0 0
                -4 -901 0.000043500000 1 0 0
                -4 -52 0.000050500000 0 0 4 2 10000 8 1 0
                -4 -901 0.000050500000 0 0 0
                """);
    }

    @Test
    void pajeHasALinkForEveryMessageAndStatesThatAddUp() throws Exception {
        Result result = Traces.run(MEDLEY, folder.resolve("run.paje"));
        List<String> dump = dump("run.paje");
        assertThat(dump).filteredOn(line -> line.startsWith("Link")).hasSize((int) result.messages());
        BigDecimal computed = dump.stream()
                .filter(line -> line.startsWith("State, rank 3, Activity") && line.endsWith("compute"))
                .map(line -> new BigDecimal(line.split(", ", -1)[5]))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(computed.movePointRight(12).longValueExact())
                .isEqualTo(result.rank(3).computePs());
    }

    @Test
    void pajeKeepsOddNamesTheDaemonAndADeadlock() throws Exception {
        Traces.run(scene("pair", 2), folder.resolve("pair.paje"));
        assertThat(dump("pair.paje"))
                .anyMatch(line -> line.startsWith("State, rank 1, Phase") && line.contains("a 'b' \\ # </script>"));

        Result gang = Traces.run(Simulation.of(Gang.class).ranks(3).args("1"), folder.resolve("gang.paje"));
        assertThat(dump("gang.paje"))
                .anyMatch(line -> line.startsWith("State, daemon"))
                .filteredOn(line -> line.startsWith("Link"))
                .hasSize((int) gang.messages());

        assertThatThrownBy(() -> Traces.run(scene("stuck", 2), folder.resolve("stuck.paje")))
                .isInstanceOf(SimulationException.class);
        List<String> stuck = dump("stuck.paje");
        assertThat(stuck).filteredOn(line -> line.endsWith("stuck")).hasSize(2);
        assertThat(stuck).filteredOn(line -> line.startsWith("Link")).hasSize(2);
    }

    @Test
    void aBadPathIsRefusedBeforeTheRun() {
        Simulation neverRun = Simulation.of("Missing", List.of());
        assertThatThrownBy(() -> Traces.run(neverRun, folder.resolve("run.txt")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(".paje");
        assertThatThrownBy(() -> Traces.run(neverRun, folder.resolve("no/run.json")))
                .isInstanceOf(IOException.class);
    }

    private static List<String> idsOf(List<Map<String, String>> events, String kind) {
        return events.stream()
                .filter(event -> event.get("ph").equals(kind))
                .map(event -> event.get("id"))
                .sorted()
                .toList();
    }

    /** Returns each event's own fields. */
    private List<Map<String, String>> events(String name) throws IOException {
        List<Map<String, String>> events = new ArrayList<>();
        try (JsonParser json =
                new JsonFactory().createParser(folder.resolve(name).toFile())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                boolean inEvent = json.getParsingContext().getNestingDepth() == 3;
                if (inEvent && token == JsonToken.START_OBJECT) {
                    events.add(new HashMap<>());
                } else if (inEvent && token.isScalarValue()) {
                    events.getLast().put(json.currentName(), json.getText());
                }
            }
        }
        return events;
    }

    private List<String> dump(String name) throws Exception {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "pj_dump"))),
                "pj_dump is missing: install Debian's pajeng");
        Process process = new ProcessBuilder(
                        "pj_dump", "--float-precision=12", folder.resolve(name).toString())
                .redirectErrorStream(true)
                .start();
        List<String> lines = process.inputReader().lines().toList();
        assertThat(process.waitFor()).as("%s", lines).isZero();
        return lines;
    }
}
