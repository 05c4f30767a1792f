package dev.elapse.cluster;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.elapse.core.InputException;
import dev.elapse.whoa.spread.PeerLost;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** The few calls of MPI that Elapse makes, on the world's communicator. One thread at a time may make them. */
@SuppressWarnings("restricted") // Calling native code is this module's job.
final class Mpi {
    /** Enough for a request of either family. */
    static final int REQUEST_BYTES = 8;

    private static final int THREAD_SERIALIZED = 2;
    private static final int ANY_TAG = -1;
    private static final int STATUS_BYTES = 64;
    private static final int TEXT_BYTES = 1024;

    /** A message that has come and has not been received. */
    record Waiting(int source, int tag, int bytes) {}

    private final SymbolLookup library;
    private final Family.Constants constants;
    private final MemorySegment number = Arena.ofAuto().allocate(JAVA_INT);
    private final MemorySegment status = Arena.ofAuto().allocate(STATUS_BYTES, Long.BYTES);
    private final MethodHandle issend;
    private final MethodHandle iprobe;
    private final MethodHandle getCount;
    private final MethodHandle recv;
    private final MethodHandle iallreduce;
    private final MethodHandle test;

    /** Initialises the library. */
    Mpi(SymbolLookup library) {
        this.library = library;
        this.constants = Family.of(library).constants(library);
        MemoryLayout handle = constants.handle();
        issend = function("MPI_Issend", ADDRESS, JAVA_INT, handle, JAVA_INT, JAVA_INT, handle, ADDRESS);
        iprobe = function("MPI_Iprobe", JAVA_INT, JAVA_INT, handle, ADDRESS, ADDRESS);
        getCount = function("MPI_Get_count", ADDRESS, handle, ADDRESS);
        recv = function("MPI_Recv", ADDRESS, JAVA_INT, handle, JAVA_INT, JAVA_INT, handle, ADDRESS);
        iallreduce = function("MPI_Iallreduce", ADDRESS, ADDRESS, JAVA_INT, handle, handle, handle, ADDRESS);
        test = function("MPI_Test", ADDRESS, ADDRESS, ADDRESS);
        MethodHandle init = function("MPI_Init_thread", ADDRESS, ADDRESS, JAVA_INT, ADDRESS);
        call(() -> (int) init.invoke(MemorySegment.NULL, MemorySegment.NULL, THREAD_SERIALIZED, number));
        if (number() < THREAD_SERIALIZED) {
            throw new InputException("This MPI library cannot be called from a second thread. Use one that has"
                    + " MPI_THREAD_SERIALIZED, as Open MPI and MPICH do by default.");
        }
        MethodHandle setHandler = function("MPI_Comm_set_errhandler", handle, handle);
        call(() -> (int) setHandler.invoke(constants.world(), constants.errorsReturn()));
    }

    int rank() {
        return askWorld("MPI_Comm_rank");
    }

    String hostName() {
        MemorySegment text = Arena.ofAuto().allocate(TEXT_BYTES);
        MethodHandle name = function("MPI_Get_processor_name", ADDRESS, ADDRESS);
        call(() -> (int) name.invoke(text, number));
        return text.getString(0);
    }

    int size() {
        return askWorld("MPI_Comm_size");
    }

    /** Starts a send that is complete only once its receive has begun. */
    void startSend(MemorySegment data, int to, int tag, MemorySegment request) {
        int bytes = (int) data.byteSize();
        call(() -> (int) issend.invoke(data, bytes, constants.bytes(), to, tag, constants.world(), request));
    }

    @Nullable
    Waiting probe() {
        call(() -> (int) iprobe.invoke(constants.anySource(), ANY_TAG, constants.world(), number, status));
        if (number() == 0) {
            return null;
        }
        call(() -> (int) getCount.invoke(status, constants.bytes(), number));
        int at = constants.sourceOffset();
        return new Waiting(status.get(JAVA_INT, at), status.get(JAVA_INT, at + Integer.BYTES), number());
    }

    void receive(Waiting message, MemorySegment into) {
        call(() -> (int) recv.invoke(
                into, message.bytes(), constants.bytes(), message.source(), message.tag(), constants.world(), status));
    }

    /** Starts an all-reduce to the least of each 64-bit number. */
    void startMinimum(MemorySegment own, MemorySegment least, MemorySegment request) {
        int count = (int) (own.byteSize() / Long.BYTES);
        call(() -> (int) iallreduce.invoke(
                own, least, count, constants.int64(), constants.minimum(), constants.world(), request));
    }

    boolean isComplete(MemorySegment request) {
        call(() -> (int) test.invoke(request, number, status));
        return number() != 0;
    }

    void finish() {
        MethodHandle finalize = function("MPI_Finalize");
        call(() -> (int) finalize.invoke());
    }

    private int askWorld(String name) {
        MethodHandle question = function(name, constants.handle(), ADDRESS);
        call(() -> (int) question.invoke(constants.world(), number));
        return number();
    }

    private int number() {
        return number.get(JAVA_INT, 0);
    }

    /** Returns a function that takes a long for each handle, whatever its size in this library. */
    private MethodHandle function(String name, MemoryLayout... parameters) {
        MethodHandle exact = Linker.nativeLinker()
                .downcallHandle(library.findOrThrow(name), FunctionDescriptor.of(JAVA_INT, parameters));
        MethodType type = exact.type();
        for (int index = 0; index < parameters.length; index++) {
            type = parameters[index].equals(constants.handle()) ? type.changeParameterType(index, long.class) : type;
        }
        return MethodHandles.explicitCastArguments(exact, type);
    }

    private interface Call {
        int make() throws Throwable;
    }

    private void call(Call call) {
        int code = attempt(call);
        if (code != 0) {
            MemorySegment text = Arena.ofAuto().allocate(TEXT_BYTES);
            MethodHandle describe = function("MPI_Error_string", JAVA_INT, ADDRESS, ADDRESS);
            int failed = attempt(() -> (int) describe.invoke(code, text, number));
            throw new PeerLost("the MPI library reports "
                    + (failed == 0 ? text.getString(0).strip() : "error " + code));
        }
    }

    private static int attempt(Call call) {
        try {
            return call.make();
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException("A native call threw", e);
        }
    }
}
