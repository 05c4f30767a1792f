package dev.elapse.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elapse.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All that is decided before a run: which library to load, and whether the processes agree. */
class StartTest {
    @TempDir
    Path folder;

    @Test
    void theLaunchersOwnLibraryComesFirst() {
        List<Path> ancestors = List.of(Path.of("/opt/mpi/bin/launcher"));
        Launch openMpi = Launch.of(Map.of("OMPI_COMM_WORLD_SIZE", "3", "PMIX_RANK", "0"));
        assertThat(openMpi.processes()).hasValue(3);
        assertThat(openMpi.libraries(ancestors))
                .startsWith("/opt/mpi/lib/libmpi.so.40")
                .contains("libmpi.so.40")
                .doesNotContain("libmpich.so.12");
        assertThat(Launch.of(Map.of("PMI_SIZE", "2")).libraries(ancestors)).startsWith("/opt/mpi/lib/libmpich.so.12");
        Launch slurm = Launch.of(Map.of("PMIX_RANK", "5", "SLURM_STEP_NUM_TASKS", "64"));
        assertThat(slurm.families()).startsWith(Family.OPEN_MPI);
        assertThat(slurm.processes()).hasValue(64);
    }

    @Test
    void aFileThatIsNoMpiLibraryIsRefused() {
        Launch launch = Launch.of(Map.of("PMI_SIZE", "2"));
        assertThatThrownBy(
                        () -> Libraries.load(launch, folder.resolve("libmpi.so").toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is not an MPI library");
    }

    @Test
    void aChangedClassIsNamedWhereverTheProgramLies() throws IOException {
        Path here = copyOfProgram("here");
        Path there = copyOfProgram("there");
        Files.writeString(there.resolve("Unrelated.class"), "not part of it");
        assertThat(objection(ofProgram(here), ofProgram(there))).isEmpty();
        Files.writeString(there.resolve(fileOf(Helper.class)), "an older build");
        assertThat(objection(ofProgram(here), ofProgram(there)).orElseThrow())
                .contains("the program's class " + Helper.class.getName(), "in process 0 on a", "in process 1 on b");
    }

    @Test
    void aDifferentBuildOrOptionIsNamed() throws Exception {
        Path jar = Path.of(
                Test.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Fingerprint plain = new Fingerprint(List.of());
        assertThat(objection(plain, new Fingerprint(List.of(jar))).orElseThrow())
                .contains("the version of Elapse");
        assertThat(objection(plain, new Fingerprint(List.of()).add("the option --seed", "4"))
                        .orElseThrow())
                .contains("the option --seed: it is absent in process 0 on a, but 4 in process 1 on b");
    }

    @Test
    void aRefusalIsGivenOnceAndSaysWhereIfItIsNotEverywhere() {
        Agreement.Claim ready = new Agreement.Claim("a", Map.of(), null);
        Agreement.Claim refused = new Agreement.Claim("b", Map.of(), "my.toml does not exist.");
        assertThat(Agreement.objection(List.of(refused, refused))).hasValue("my.toml does not exist.");
        assertThat(Agreement.objection(List.of(ready, ready, refused)))
                .hasValue("Only in process 2 on b: my.toml does not exist.");
    }

    private static Optional<String> objection(Fingerprint first, Fingerprint second) {
        return Agreement.objection(
                List.of(new Agreement.Claim("a", first.facts(), null), new Agreement.Claim("b", second.facts(), null)));
    }

    private static Fingerprint ofProgram(Path classes) {
        return new Fingerprint(List.of()).addProgram(Sample.class.getName(), List.of(classes));
    }

    private Path copyOfProgram(String name) throws IOException {
        for (Class<?> type : List.of(Sample.class, Helper.class)) {
            Path copy = folder.resolve(name).resolve(fileOf(type));
            Files.createDirectories(copy.getParent());
            try (InputStream bytes = type.getResourceAsStream("/" + fileOf(type))) {
                Files.copy(bytes, copy);
            }
        }
        return folder.resolve(name);
    }

    private static String fileOf(Class<?> type) {
        return type.getName().replace('.', '/') + ".class";
    }

    record Sample() {
        Object helper() {
            return new Helper();
        }
    }

    record Helper() {}
}
