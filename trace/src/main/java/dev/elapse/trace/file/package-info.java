/** Scratch files, which keep the memory of a trace bounded however long the run is. */
@NullMarked
package dev.elapse.trace.file;

import org.jspecify.annotations.NullMarked;
