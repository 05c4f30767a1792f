/** Runs a recording as a program: each rank makes the calls on its tape, and the engine times them as any others. */
@NullMarked
package dev.elapse.trace.replay;

import org.jspecify.annotations.NullMarked;
