/**
 * The traces that other tools read. Each is an observer that writes to a scratch file as the run goes on, so that the
 * real file can appear whole at the end.
 */
@NullMarked
package dev.elapse.trace.format;

import org.jspecify.annotations.NullMarked;
