/**
 * Joins the processes that a cluster's launcher has started, over the cluster's own MPI library. Only the commands use it,
 * and only when asked to.
 */
@NullMarked
package dev.elapse.cluster;

import org.jspecify.annotations.NullMarked;
