/**
 * The {@code .elapse} recording: a tape of calls for each rank, with the work between them in instructions.
 *
 * <p>A tape holds nothing that the machine decided, but for the answers to calls that depend on timing. Collectives are
 * on it as calls, not as messages, and no time is. That is why it is written on the ranks and not from observed spans.
 *
 * <p>The file is {@link dev.elapse.trace.tape.Recording#MAGIC}, a byte for the version, and then one gzip stream, whose
 * checksum exposes a damaged file. That holds the {@link dev.elapse.trace.tape.Header}, the length of each tape, and the
 * tapes in rank order. Numbers are zigzag varints, and a list or text starts with its length.
 */
@NullMarked
package dev.elapse.trace.tape;

import org.jspecify.annotations.NullMarked;
