/**
 * The critical path, and the losses that it explains. It is followed forwards: each rank and each message in flight has
 * the path that led to it, and a wait takes over the path of the message that ends it. Walking back from the end was
 * rejected, since it needs the whole run kept. A path is summed by place as it grows, so its size does not depend on its
 * length, and its parts always add up to the time at which it ends.
 */
@NullMarked
package dev.elapse.report.path;

import org.jspecify.annotations.NullMarked;
