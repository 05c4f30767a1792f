package dev.elapse.trace;

import static dev.elapse.trace.Fixtures.replay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.core.InputException;
import dev.elapse.core.Result;
import dev.elapse.trace.replay.Replay;
import dev.elapse.trace.tape.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingFileTest {
    private static final Path SAMPLE = Fixtures.RESOURCES.resolve("format-1-mpj.elapse");

    @TempDir
    Path folder;

    /** The figures are those of the recorded runs. The samples are never made again. */
    @ParameterizedTest
    @CsvSource({"mpj, 850777000, 141, 1562535", "polls, 8610769000, 64, 15914699", "pvm, 333811000, 63, 17117"})
    void versionOneIsStillRead(String api, long predictedPs, long messages, long instructions) {
        Result result = replay(Fixtures.RESOURCES.resolve("format-1-" + api + ".elapse"), "cpu.instruction_time=1ns");
        assertThat(new long[] {result.predictedPs(), result.messages(), result.instructions()})
                .containsExactly(predictedPs, messages, instructions);
    }

    @Test
    void aFileCutAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(SAMPLE);
        for (int length = 0; length < whole.length; length += length < 40 || length > whole.length - 40 ? 1 : 29) {
            assertRefused(Arrays.copyOf(whole, length), "is cut off");
        }
    }

    @Test
    void aChangedByteIsRefused() throws IOException {
        byte[] bytes = Files.readAllBytes(SAMPLE);
        bytes[bytes.length / 2] ^= 4;
        assertRefused(bytes, "Copy or record it again");
    }

    @Test
    void aLaterVersionIsRefused() throws IOException {
        byte[] bytes = Files.readAllBytes(SAMPLE);
        bytes[Recording.MAGIC.length()] = 2;
        assertRefused(bytes, "version 2");
    }

    @Test
    void aForeignFileIsRefused() throws IOException {
        assertRefused(Files.readAllBytes(Fixtures.EXAMPLE), "is not a recording");
        assertThatThrownBy(() -> Replay.open(Fixtures.EXAMPLE)).hasMessageContaining("is neither a recording");
        assertThatThrownBy(() -> Replay.open(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Replay.open(folder.resolve("none"))).hasMessageContaining("does not exist");
    }

    @Test
    void aRecordingIsKnownUnderAnyName() throws IOException {
        assertThat(replay(Files.copy(SAMPLE, folder.resolve("download"))).messages())
                .isEqualTo(replay(SAMPLE).messages());
    }

    private void assertRefused(byte[] bytes, String reason) throws IOException {
        Path file = Files.write(folder.resolve("bad.elapse"), bytes);
        assertThatThrownBy(() -> Replay.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
