/**
 * Sweeps. A {@link dev.elapse.experiment.Plan} lists the points, each point is run by itself, and the means are worked out
 * from rows in any order. Points and rows are plain values, so the points of one plan can be run anywhere. Nothing here is
 * for users.
 */
@NullMarked
package dev.elapse.experiment;

import org.jspecify.annotations.NullMarked;
