/**
 * Gathers the partitions' facts as windows close, and has them told to a run's observers on a thread of their own.
 *
 * <p>Memory is bounded at both ends. A partition that is far ahead of the floor halts, and one that closes windows
 * faster than the observers can follow waits for them.
 */
@NullMarked
package dev.elapse.whoa.observe;

import org.jspecify.annotations.NullMarked;
