/**
 * The benchmarks' timing loops as simulated programs. They run on the real engine, below the instrumenter.
 */
@NullMarked
package dev.elapse.calibrate.network.replay;

import org.jspecify.annotations.NullMarked;
