/**
 * The stages of a fit. Each settles some keys of a draft, reading those that earlier stages or the user have settled,
 * and the same input always gives the same numbers.
 */
@NullMarked
package dev.elapse.calibrate.network.fit;

import org.jspecify.annotations.NullMarked;
