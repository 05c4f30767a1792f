package dev.elapse.trace.tape;

import dev.elapse.appsim.mpi.request.Activity;
import dev.elapse.appsim.rank.Request;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;

/** Numbers one rank's open requests and non-blocking collectives. */
final class Handles {
    static final int OVER = -1;

    /** A request that is on the tape. Eager sends share one real request, so the number cannot be kept by identity. */
    static final class Handle extends Request {
        final Request real;
        final int number;

        /** For a receive, where on the tape its outcome goes. */
        long outcomeAt = -1;

        int wantedSource;
        boolean wildcard;

        private Handle(Request real, int number) {
            this.real = real;
            this.number = number;
        }
    }

    private final BitSet taken = new BitSet();
    private final IdentityHashMap<Activity, Integer> collectives = new IdentityHashMap<>(2);

    Handle open(Request real) {
        return new Handle(real, take());
    }

    int open(Activity collective) {
        int number = take();
        collectives.put(collective, number);
        return number;
    }

    /** Returns the real request, which is about to end. */
    Request close(Request request) {
        if (request instanceof Handle handle) {
            taken.clear(handle.number);
        }
        return real(request);
    }

    /** Returns the number that an activity has had, which it keeps only if it is not a collective. */
    int close(Activity activity) {
        Integer number = collectives.remove(activity);
        if (number == null) {
            return numberOf(activity);
        }
        taken.clear(number);
        return number;
    }

    int[] numbersOf(Activity[] activities) {
        return Arrays.stream(activities).mapToInt(this::numberOf).toArray();
    }

    static int[] numbersOf(Request[] requests) {
        return Arrays.stream(requests).mapToInt(Handles::numberOf).toArray();
    }

    static int numberOf(Request request) {
        return request instanceof Handle handle ? handle.number : OVER;
    }

    static Request real(Request request) {
        return request instanceof Handle handle ? handle.real : request;
    }

    static Request[] real(Request[] requests) {
        Request[] real = new Request[requests.length];
        Arrays.setAll(real, i -> real(requests[i]));
        return real;
    }

    private int numberOf(Activity activity) {
        Request awaited = activity.awaited();
        return collectives.getOrDefault(activity, awaited == null ? OVER : numberOf(awaited));
    }

    private int take() {
        int number = taken.nextClearBit(0);
        taken.set(number);
        return number;
    }
}
