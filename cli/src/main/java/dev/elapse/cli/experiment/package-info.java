/** What the commands that run a program many times have in common, and the file that a sweep fills. */
@NullMarked
package dev.elapse.cli.experiment;

import org.jspecify.annotations.NullMarked;
