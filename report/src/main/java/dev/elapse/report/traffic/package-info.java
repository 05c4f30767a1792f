/**
 * The messages of a run, summed into tables of a fixed size.
 */
@NullMarked
package dev.elapse.report.traffic;

import org.jspecify.annotations.NullMarked;
