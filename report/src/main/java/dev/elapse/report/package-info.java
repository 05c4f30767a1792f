/**
 * The pages that {@code --report} writes. A page holds nothing of the host, so one run gives the same bytes for any
 * number of workers.
 */
@NullMarked
package dev.elapse.report;

import org.jspecify.annotations.NullMarked;
