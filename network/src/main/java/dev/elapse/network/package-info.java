/**
 * Network simulators, one to a partition. They know messages by source, destination and size, and nothing of programs.
 *
 * <p>A node's ports belong to the node's partition, so a message changes partition once, between the outgoing port
 * and the incoming one. The time of that crossing is the lookahead that the protocol lives on. Where links contend,
 * it goes by way of the fabric.
 */
@NullMarked
package dev.elapse.network;

import org.jspecify.annotations.NullMarked;
