/**
 * What the timeline shows. A small run is kept call by call. Of a large one there is an overview, by groups of ranks and
 * slices of time, and the calls of the first ranks at its start and its end. Each has a fixed bound, and what is kept
 * depends only on the order of the observations.
 */
@NullMarked
package dev.elapse.report.timeline;

import org.jspecify.annotations.NullMarked;
