package dev.elapse.appsim.rank;

import dev.elapse.appsim.timeline.Call;
import dev.elapse.appsim.timeline.Timeline;

/** A rank's present run of polls. It belongs to the rank's thread, and only ranks that ask the simulator have one. */
final class PollRun {
    /** The overhead of the polls that the rank has answered itself since its last entry. */
    long unrecordedPs;

    // The rank's own time at the end of the last of those, and its site.
    long endPs;
    int site;

    boolean onlyPolledSinceAnswer;

    private final long pollsPerMilestone;
    private long pollsSinceMilestone;
    private boolean passedMilestone;

    PollRun(long pollsPerMilestone) {
        this.pollsPerMilestone = pollsPerMilestone;
    }

    /** Returns false if the simulator must time the next poll whatever its answer, to follow a run of idle polls. */
    boolean mayGoOnLocally(boolean idle) {
        return idle ? pollsSinceMilestone + 1 < pollsPerMilestone : !passedMilestone;
    }

    /** Counts a call into the run of idle polls, or ends the run, and returns the flags that say which. */
    int count(Call call, boolean idle) {
        if (!idle || !call.keepsIdle()) {
            pollsSinceMilestone = 0;
            passedMilestone = false;
            return 0;
        }
        if (!call.polls() || ++pollsSinceMilestone < pollsPerMilestone) {
            return Timeline.IDLE;
        }
        pollsSinceMilestone = 0;
        passedMilestone = true;
        return Timeline.IDLE | Timeline.MILESTONE;
    }
}
