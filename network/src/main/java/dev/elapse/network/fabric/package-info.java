/**
 * Networks in which traffic contends. {@code docs/networks.md} gives their rules.
 *
 * <p>A fabric is one sequential simulator, in one partition. It sees messages in the one order of events, and orders its
 * own work by time and link, so nothing that it does depends on the partitions. Routers split among partitions would
 * have only a hop's latency as lookahead, and no view of a whole path, which skipping over a long message needs.
 * Between that partition and the others pass only {@link dev.elapse.network.fabric.Signal}s.
 */
@NullMarked
package dev.elapse.network.fabric;

import org.jspecify.annotations.NullMarked;
