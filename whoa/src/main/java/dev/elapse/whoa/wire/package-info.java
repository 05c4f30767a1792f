/**
 * Carries values between the JVMs of one run, in order, over whatever {@link dev.elapse.whoa.wire.Peers} joins them.
 *
 * <p>A value is its class's number and then its parts. Each direction numbers classes as it first meets them. Java's own
 * serialisation would keep every object, or else name every class again in each batch.
 */
@NullMarked
package dev.elapse.whoa.wire;

import org.jspecify.annotations.NullMarked;
