/**
 * Seeded noise. Every draw is a hash of the timing seed and of facts of virtual time, never the next number of a stream
 * or a function of a timeline's sequence: the host decides where bursts are split and how polls are batched. Noise only
 * adds time, so every lower bound of the protocol stays true.
 */
@NullMarked
package dev.elapse.appsim.noise;

import org.jspecify.annotations.NullMarked;
