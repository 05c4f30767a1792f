/**
 * Turns what the partitions saw into what observers are told.
 *
 * <p>A partition times its ranks in an order that depends on the host, and often ahead of its clock. So it only notes
 * {@link dev.elapse.appsim.observe.Fact}s, each with a key that depends on the simulation alone and is never before the
 * partition's clock. Facts before a window's floor are therefore complete, and sorting them gives one stream for any
 * workers. Having every step wait for its turn would spare the sort, but cost an event for each.
 */
@NullMarked
package dev.elapse.appsim.observe;

import org.jspecify.annotations.NullMarked;
