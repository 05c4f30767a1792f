/**
 * Reads benchmark output into series of times by size. Whatever is left out or assumed is reported, so no row is lost
 * or guessed at in silence.
 */
@NullMarked
package dev.elapse.calibrate.network.read;

import org.jspecify.annotations.NullMarked;
