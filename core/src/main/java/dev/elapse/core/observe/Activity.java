package dev.elapse.core.observe;

/** What a rank does during a span. */
public enum Activity {
    COMPUTE(Account.COMPUTE),
    SEND(Account.OVERHEAD),
    RECEIVE(Account.OVERHEAD),
    /** A whole run of tests and probes. The computing between them is gathered into one span before it. */
    POLL(Account.OVERHEAD),
    /** Arriving data has the processor. */
    INTERRUPT(Account.OVERHEAD),
    WAIT(Account.WAIT),
    SLEEP(Account.WAIT),
    /** A PVM task waits to be spawned, or PVM's daemon for work. */
    IDLE(Account.WAIT),
    /** The operating system has the processor. The detours of one burst are gathered at its end. */
    DETOUR(Account.WAIT);

    /** The three times of a {@link dev.elapse.core.RankResult}. */
    public enum Account {
        COMPUTE,
        OVERHEAD,
        WAIT
    }

    private final Account account;

    Activity(Account account) {
        this.account = account;
    }

    public Account account() {
        return account;
    }
}
