/**
 * Loads a network with no program. Nodes make messages whatever the network does with them, so a queue at the source
 * counts as latency, and a load past saturation shows as one that is not accepted.
 */
@NullMarked
package dev.elapse.network.traffic;

import org.jspecify.annotations.NullMarked;
