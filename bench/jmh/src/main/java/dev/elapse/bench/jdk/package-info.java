/**
 * The work behind each entry of the JDK's cost table. An entry is measured on one typical method, with random data, at a
 * small and a large size; the line through the two gives its cost for a call and for a unit of size.
 */
@NullMarked
package dev.elapse.bench.jdk;

import org.jspecify.annotations.NullMarked;
