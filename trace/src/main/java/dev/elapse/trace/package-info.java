/** Traces of a run for other tools, and recordings for {@code elapse replay}. */
@NullMarked
package dev.elapse.trace;

import org.jspecify.annotations.NullMarked;
