package dev.elapse.cluster;

import dev.elapse.core.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What the launcher has told this process.
 *
 * @param families those whose libraries can talk to the launcher, the likeliest first
 * @param processes how many it has started, if it says
 */
record Launch(List<Family> families, OptionalInt processes) {
    static final String WHAT_TO_INSTALL =
            "Install Open MPI or MPICH (on Debian or Ubuntu, openmpi-bin or mpich), or load"
                    + " the cluster's MPI module";

    /** Reads it off the environment. */
    static Launch of(Map<String, String> environment) {
        if (environment.containsKey("OMPI_COMM_WORLD_SIZE")) {
            return new Launch(List.of(Family.OPEN_MPI), count(environment, "OMPI_COMM_WORLD_SIZE"));
        }
        if (environment.containsKey("PMI_SIZE")) {
            return new Launch(List.of(Family.MPICH, Family.OPEN_MPI), count(environment, "PMI_SIZE"));
        }
        if (Stream.of("PMIX_RANK", "PMI_RANK", "SLURM_STEP_NUM_TASKS").anyMatch(environment::containsKey)) {
            List<Family> families = environment.containsKey("PMIX_RANK")
                    ? List.of(Family.OPEN_MPI, Family.MPICH)
                    : List.of(Family.MPICH, Family.OPEN_MPI);
            return new Launch(families, count(environment, "SLURM_STEP_NUM_TASKS"));
        }
        throw new InputException(
                "--cluster needs an MPI launcher to start Elapse, as in `mpirun -np 2 elapse run --cluster"
                        + " ...`, or srun. " + WHAT_TO_INSTALL + ".");
    }

    private static OptionalInt count(Map<String, String> environment, String name) {
        String text = environment.getOrDefault(name, "");
        return text.matches("\\d{1,9}") ? OptionalInt.of(Integer.parseInt(text)) : OptionalInt.empty();
    }

    /** Returns the libraries to try: those installed with the programs that started this one, and then the system's choice. */
    List<String> libraries(List<Path> ancestors) {
        List<String> libraries = new ArrayList<>();
        for (Family family : families) {
            for (Path program : ancestors) {
                for (String folder : List.of("../lib", "../lib64", "../lib/release")) {
                    family.libraryNames.forEach(name -> libraries.add(program.resolveSibling(folder)
                            .resolve(name)
                            .normalize()
                            .toString()));
                }
            }
            libraries.addAll(family.libraryNames);
        }
        return libraries.stream().distinct().toList();
    }

    /** Returns the programs of this process's parent, its parent, and so on. */
    static List<Path> ancestors() {
        return Stream.iterate(
                        ProcessHandle.current().parent(),
                        Optional::isPresent,
                        step -> step.flatMap(ProcessHandle::parent))
                .flatMap(step -> step.flatMap(process -> process.info().command()).stream())
                .map(Path::of)
                .toList();
    }
}
