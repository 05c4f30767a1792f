package dev.elapse.report.path;

/**
 * A line within a phase.
 *
 * @param id its index in {@link Places#all()}
 * @param phase the names from the outermost in, or nothing outside every phase
 */
public record Place(int id, Line line, String phase) {}
