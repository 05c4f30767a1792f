/**
 * Task graphs in the GOAL text format of LogGOPSim, run on ordinary ranks so that a machine times them by the same rules
 * as a program.
 */
@NullMarked
package dev.elapse.trace.goal;

import org.jspecify.annotations.NullMarked;
