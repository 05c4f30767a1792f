/**
 * Fits a machine to benchmark output, and compares a machine with it. Every error reported comes from simulating the
 * benchmark on the machine as its file gives it, never from the formulas of the fit.
 */
@NullMarked
package dev.elapse.calibrate.network;

import org.jspecify.annotations.NullMarked;
