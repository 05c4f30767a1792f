/**
 * Looks for a timing under which a program goes wrong. Each timing is an ordinary run with a timing seed and a few machine
 * keys, so it is one that a machine could produce, and whoever sets the same keys gets the same run. A scheduler that
 * chose matches directly was rejected: its findings could not be timed, traced or shown in a report.
 */
@NullMarked
package dev.elapse.whoa.explore;

import org.jspecify.annotations.NullMarked;
