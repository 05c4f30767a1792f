/**
 * Fits a processor to a program's runs on the host, for the command {@code elapse calibrate cpu}. Nothing here is for
 * users.
 *
 * <p>Instructions, time and each method's share of the time come from separate runs of the same case. One run could give
 * all three, but counting slows some code more than other code, and a clock around a method would keep the JIT from
 * inlining it.
 */
@NullMarked
package dev.elapse.calibrate.cpu;

import org.jspecify.annotations.NullMarked;
