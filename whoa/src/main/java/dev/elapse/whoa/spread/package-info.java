/**
 * One run in several JVMs. Each holds consecutive partitions, which use the same {@link
 * dev.elapse.whoa.protocol.Exchange} as in one JVM.
 *
 * <p>All that goes from one JVM to another is in one queue. So a payload is there before the batch that times it, and a
 * batch before the result of a reduction that was joined after it.
 */
@NullMarked
package dev.elapse.whoa.spread;

import org.jspecify.annotations.NullMarked;
