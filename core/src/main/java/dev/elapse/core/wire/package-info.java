/**
 * How a value crosses to another JVM of the same run. Records, enums, strings, lists, maps and arrays do so as they are, and
 * other classes say how. Both JVMs run one version of Elapse and nothing is stored, so no form has a version.
 */
@NullMarked
package dev.elapse.core.wire;

import org.jspecify.annotations.NullMarked;
