/**
 * Puts a page together: a template, the style sheet, the scripts and the data, in one file that asks the network for
 * nothing. Text from outside enters only through {@link dev.elapse.report.page.Html} or as JSON, and the scripts set
 * only {@code textContent}, so it is never read as markup.
 */
@NullMarked
package dev.elapse.report.page;

import org.jspecify.annotations.NullMarked;
