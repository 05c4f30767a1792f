/**
 * What a recording needs from the MPI layer. Some of that layer's calls to its rank depend on the machine: the messages
 * of a collective, the waits of a buffered send, the polls that advance the background. A recording must hold the call
 * that led to them instead, so the layer offers such calls to a {@link dev.elapse.appsim.mpi.tape.Scribe}.
 */
@NullMarked
package dev.elapse.appsim.mpi.tape;

import org.jspecify.annotations.NullMarked;
