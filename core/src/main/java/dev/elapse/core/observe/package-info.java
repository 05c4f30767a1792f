/**
 * What reports and traces are told of a run. See {@link dev.elapse.core.observe.Observer} for the order.
 *
 * <p>Nothing here depends on the workers, the run-ahead or the host. That is why places and phases are values and not
 * ids, and why messages are numbered as they are told of and not by their place on a timeline.
 */
@NullMarked
package dev.elapse.core.observe;

import org.jspecify.annotations.NullMarked;
