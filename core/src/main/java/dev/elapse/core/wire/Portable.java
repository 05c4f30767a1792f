package dev.elapse.core.wire;

/** A value that crosses to another JVM as a record that stands for it. */
public interface Portable {
    /** Must be a record. */
    interface Form {
        Object restore();
    }

    /** An immutable value that many messages share. A JVM that has lately been sent it uses its copy again. */
    interface Recurring extends Portable {}

    Form form();
}
