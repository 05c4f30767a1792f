package dev.elapse.whoa.explore;

import dev.elapse.core.Result;
import java.util.List;

/**
 * What exploring came to.
 *
 * @param plain the result of the run with no timing changed
 * @param tried how many other timings were judged
 * @param seesOrder whether any rank makes a call whose answer depends on the order of events, or uses a file
 * @param findings at most a reliance on buffers, and one more
 * @param interrupted whether the thread was interrupted before the end
 */
public record Exploration(Result plain, int tried, boolean seesOrder, List<Finding> findings, boolean interrupted) {
    public Exploration {
        findings = List.copyOf(findings);
    }
}
