package dev.elapse.cluster;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.elapse.core.InputException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds and loads the MPI library. */
@SuppressWarnings("restricted") // Calling native code is this module's job.
final class Libraries {
    /** The drivers under MPI would otherwise take the signals that the JVM works by, as soon as they are loaded. */
    private static final Map<String, String> LEAVE_SIGNALS_ALONE =
            Map.of("UCX_ERROR_SIGNALS", "", "UCX_DEBUG_SIGNO", "0", "IPATH_NO_BACKTRACE", "1", "HFI_NO_BACKTRACE", "1");

    private Libraries() {}

    /** Loads the library that the user has named, or else the launcher's. */
    static SymbolLookup load(Launch launch, @Nullable String named) {
        LEAVE_SIGNALS_ALONE.forEach(Libraries::setIfAbsent);
        if (named != null) {
            SymbolLookup library = open(named)
                    .orElseThrow(() -> new InputException("--mpi-library " + named
                            + " is not an MPI library that can be loaded. Give the path of libmpi.so or libmpich.so."));
            Family family = Family.of(library);
            if (!launch.families().contains(family)) {
                throw new InputException("--mpi-library " + named + " is of " + family.title
                        + ", but the launcher is of " + launch.families().getFirst().title
                        + ". Use the library and the launcher of one MPI.");
            }
            return library;
        }
        Family wanted = launch.families().getFirst();
        return launch.libraries(Launch.ancestors()).stream()
                .flatMap(name -> open(name).stream())
                .filter(library -> launch.families().contains(Family.of(library)))
                .findFirst()
                .orElseThrow(() -> new InputException("--cluster cannot find the library of " + wanted.title + ", "
                        + wanted.libraryNames.getFirst() + ". " + Launch.WHAT_TO_INSTALL
                        + ", or give its path with --mpi-library."));
    }

    private static Optional<SymbolLookup> open(String name) {
        try {
            return Optional.of(SymbolLookup.libraryLookup(name, Arena.global()))
                    .filter(library -> library.find("MPI_Iallreduce").isPresent());
        } catch (IllegalArgumentException absent) {
            return Optional.empty();
        }
    }

    private static void setIfAbsent(String variable, String value) {
        Linker linker = Linker.nativeLinker();
        MethodHandle setenv = linker.downcallHandle(
                linker.defaultLookup().findOrThrow("setenv"), FunctionDescriptor.ofVoid(ADDRESS, ADDRESS, JAVA_INT));
        try (Arena arena = Arena.ofConfined()) {
            setenv.invokeExact(arena.allocateFrom(variable), arena.allocateFrom(value), 0);
        } catch (Throwable e) {
            throw new IllegalStateException("setenv failed", e);
        }
    }
}
