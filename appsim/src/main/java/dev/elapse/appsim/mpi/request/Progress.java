package dev.elapse.appsim.mpi.request;

import dev.elapse.appsim.mpi.tape.Scribe;
import dev.elapse.appsim.rank.Envelope;
import dev.elapse.appsim.rank.Rank;
import dev.elapse.appsim.rank.Request;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Waits and polls for one rank, and advances its background activities meanwhile: non-blocking collectives, and
 * receives whose request was freed. While there are any, only one of the rank's threads may call MPI at a time.
 */
public final class Progress {
    private List<Activity> background = List.of();

    /** Returns whether nothing needs advancing, so that a caller may wait on the rank directly. */
    public boolean isIdle() {
        return background.isEmpty();
    }

    /** Advances an activity in every wait and poll from now on, until it is over. */
    public void adopt(Activity activity) {
        if (activity.awaited() != null && !background.contains(activity)) {
            background = Stream.concat(background.stream(), Stream.of(activity)).toList();
        }
    }

    /** Waits until an activity is over. */
    public void finish(Rank rank, Activity activity) {
        if (rank instanceof Scribe scribe && scribe.listens()) {
            scribe.finish(this, activity);
            return;
        }
        while (activity.awaited() != null) {
            if (background.isEmpty() || (background.size() == 1 && background.contains(activity))) {
                step(rank, activity);
            } else if (awaitAny(rank, new Activity[] {activity})[0] && activity.awaited() != null) {
                step(rank, activity);
            }
        }
    }

    /** Waits until at least one activity is ready, and says which are. One that is ready can be finished at once. */
    public boolean[] awaitAny(Rank rank, Activity[] activities) {
        if (rank instanceof Scribe scribe && scribe.listens()) {
            return scribe.awaitAny(this, activities);
        }
        boolean[] ready = new boolean[activities.length];
        do {
            look(rank, activities, ready, true);
        } while (!any(ready));
        return ready;
    }

    /** Polls, again for as long as that advances the background, and says which activities are ready. */
    public boolean[] poll(Rank rank, Activity... activities) {
        if (rank instanceof Scribe scribe && scribe.listens()) {
            return scribe.poll(this, activities);
        }
        boolean[] ready = new boolean[activities.length];
        boolean advanced;
        do {
            advanced = look(rank, activities, ready, false);
        } while (advanced && !background.isEmpty());
        return ready;
    }

    /** Waits for a message, and leaves it to be received. */
    public Envelope probe(Rank rank, int context, int source, int tag) {
        if (rank instanceof Scribe scribe && scribe.listens()) {
            return scribe.probe(this, context, source, tag);
        }
        while (!isIdle()) {
            Envelope found = probeNow(rank, context, source, tag);
            if (found != null) {
                return found;
            }
        }
        return rank.probe(context, source, tag);
    }

    public @Nullable Envelope probeNow(Rank rank, int context, int source, int tag) {
        if (rank instanceof Scribe scribe && scribe.listens()) {
            return scribe.probeNow(this, context, source, tag);
        }
        if (!isIdle()) {
            poll(rank);
        }
        return rank.probeNow(context, source, tag);
    }

    /** Gives up the background, whose requests are then never completed. Returns how many activities there were. */
    public int abandon(Rank rank) {
        if (rank instanceof Scribe scribe && scribe.listens()) {
            return scribe.abandon(this);
        }
        List<Activity> open = background;
        background = List.of();
        open.forEach(activity -> activity.abandon(rank));
        return open.size();
    }

    /** Asks the rank once about the activities and the background. Returns whether the background advanced. */
    private boolean look(Rank rank, Activity[] activities, boolean[] ready, boolean block) {
        List<Activity> open = background;
        Request[] requests = new Request[open.size() + activities.length];
        int[] owners = new int[requests.length];
        int asked = 0;
        for (Activity activity : open) {
            requests[asked++] = Objects.requireNonNull(activity.awaited());
        }
        for (int i = 0; i < activities.length; i++) {
            Request request = activities[i].awaited();
            ready[i] = request == null;
            if (request != null && !open.contains(activities[i])) {
                owners[asked] = i;
                requests[asked++] = request;
            }
        }
        if (block && any(ready)) {
            return false;
        }
        Request[] question = asked == requests.length ? requests : Arrays.copyOf(requests, asked);
        boolean[] complete = block ? rank.awaitAny(question) : rank.test(question);
        for (int i = open.size(); i < asked; i++) {
            ready[owners[i]] = complete[i];
        }
        boolean advanced = false;
        for (int i = 0; i < open.size(); i++) {
            if (complete[i]) {
                step(rank, open.get(i));
                advanced = true;
            }
        }
        for (int i = 0; advanced && i < activities.length; i++) {
            ready[i] |= activities[i].awaited() == null;
        }
        return advanced;
    }

    private void step(Rank rank, Activity activity) {
        try {
            activity.resume(rank, rank.await(Objects.requireNonNull(activity.awaited())));
        } finally {
            if (!background.isEmpty() && activity.awaited() == null) {
                background = background.stream()
                        .filter(open -> open.awaited() != null)
                        .toList();
            }
        }
    }

    private static boolean any(boolean[] flags) {
        for (boolean flag : flags) {
            if (flag) {
                return true;
            }
        }
        return false;
    }
}
