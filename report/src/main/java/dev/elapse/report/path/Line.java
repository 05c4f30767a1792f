package dev.elapse.report.path;

import dev.elapse.core.observe.Site;
import dev.elapse.core.observe.Span;

/** A call in the program's source, and what all ranks together did there. Sums are doubles, since longs overflow. */
public final class Line {
    private final Site site;
    private final Majority computingFrom = new Majority();
    private final Majority awaitedAt = new Majority();
    private final Volume sent = new Volume();
    private final Volume received = new Volume();
    private double computePs;
    private double waitPs;

    /** A count of messages and of their bytes. */
    public static final class Volume {
        private long messages;
        private double bytes;

        void add(long sizeBytes) {
            messages++;
            bytes += (double) sizeBytes;
        }

        public long messages() {
            return messages;
        }

        public long meanBytes() {
            return Math.round(bytes / (double) messages);
        }
    }

    /** Boyer and Moore's vote, with weights: it finds the site that has most of the time, if one has. */
    private static final class Majority {
        private Site leader = Site.UNKNOWN;
        private double leadPs;

        void vote(Site site, long durationPs) {
            leadPs += (double) (site.equals(leader) ? durationPs : -durationPs);
            if (leadPs < 0) {
                leader = site;
                leadPs = -leadPs;
            }
        }
    }

    Line(Site site) {
        this.site = site;
    }

    void add(Span span) {
        switch (span.activity()) {
            case COMPUTE -> {
                computePs += (double) span.durationPs();
                computingFrom.vote(span.previousSite(), span.durationPs());
            }
            case WAIT -> waitPs += (double) span.durationPs();
            default -> {}
        }
    }

    /** Takes note of a wait for a message that was sent here. */
    void awaitedIn(Span wait) {
        awaitedAt.vote(wait.site(), wait.durationPs());
    }

    public Site site() {
        return site;
    }

    /** Returns the call at which the computing that leads up to this one usually begins, which may be unknown. */
    public Site computingFrom() {
        return computingFrom.leader;
    }

    /** Returns the call that usually waits for what is sent here, which may be unknown. */
    public Site awaitedAt() {
        return awaitedAt.leader;
    }

    public Volume sent() {
        return sent;
    }

    public Volume received() {
        return received;
    }

    /** Returns the computing that leads up to this call. */
    double computePs() {
        return computePs;
    }

    public double waitPs() {
        return waitPs;
    }
}
