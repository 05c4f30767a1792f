package dev.elapse.cluster;

import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.util.List;

/** The two binary interfaces that MPI libraries have. */
enum Family {
    OPEN_MPI("Open MPI", List.of("libmpi.so.40", "libmpi.40.dylib")),

    /** Also that of Intel MPI, MVAPICH and Cray MPICH. */
    MPICH("MPICH", List.of("libmpich.so.12", "libmpi.so.12", "libmpi_cray.so.12", "libmpi.12.dylib"));

    private static final String OPEN_MPI_WORLD = "ompi_mpi_comm_world";

    /**
     * What {@code mpi.h} defines.
     *
     * @param handle the layout of the five handles that follow, named so that it differs from that of a number
     * @param sourceOffset where a status has its source, in bytes. The tag follows it
     */
    record Constants(
            ValueLayout handle,
            long world,
            long bytes,
            long int64,
            long minimum,
            long errorsReturn,
            int anySource,
            int sourceOffset) {}

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // They come from List.of.
    final List<String> libraryNames;

    Family(String title, List<String> libraryNames) {
        this.title = title;
        this.libraryNames = libraryNames;
    }

    static Family of(SymbolLookup library) {
        return library.find(OPEN_MPI_WORLD).isPresent() ? OPEN_MPI : MPICH;
    }

    /** Open MPI's handles are the addresses of its own objects, and MPICH's are fixed numbers. */
    Constants constants(SymbolLookup library) {
        return switch (this) {
            case OPEN_MPI ->
                new Constants(
                        ValueLayout.JAVA_LONG.withName("handle"),
                        library.findOrThrow(OPEN_MPI_WORLD).address(),
                        library.findOrThrow("ompi_mpi_byte").address(),
                        library.findOrThrow("ompi_mpi_int64_t").address(),
                        library.findOrThrow("ompi_mpi_op_min").address(),
                        library.findOrThrow("ompi_mpi_errors_return").address(),
                        -1,
                        0);
            case MPICH ->
                new Constants(
                        ValueLayout.JAVA_INT.withName("handle"),
                        0x44000000,
                        0x4c00010d,
                        0x4c00083a,
                        0x58000002,
                        0x54000001,
                        -2,
                        8);
        };
    }
}
