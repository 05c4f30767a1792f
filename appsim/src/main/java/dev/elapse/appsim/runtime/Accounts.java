package dev.elapse.appsim.runtime;

import java.util.Arrays;

/**
 * What a method with an instruction time of its own calls in place of the strand's methods of the same names. It counts
 * as they do, and also into the method's account. Accounts are numbered from 1; 0 stands for all other methods.
 */
public final class Accounts {
    /** A loan to an initialiser carries the lender's account from this bit up, so that it needs no other argument. */
    public static final int LOAN_SHIFT = 44;

    static final long[] NONE = {};

    private Accounts() {}

    public static void add(Strand strand, long instructions, int account) {
        credit(strand, instructions, account);
        strand.add(instructions);
    }

    public static void check(Strand strand, long instructions, int account) {
        credit(strand, instructions, account);
        strand.check(instructions);
    }

    public static void settle(Strand strand, long instructions, int account) {
        if (instructions != 0) {
            check(strand, instructions, account);
        }
    }

    public static long poll(Strand strand, long held, int account) {
        if (strand.affords(held)) {
            return held;
        }
        credit(strand, held, account);
        return strand.tick(held);
    }

    static void credit(Strand strand, long instructions, int account) {
        if (account >= strand.accounts.length) {
            strand.accounts = Arrays.copyOf(strand.accounts, Math.max(account + 1, 2 * strand.accounts.length));
        }
        strand.accounts[account] += instructions;
    }

    /** What is lent may be below 0, while an advance is being worked off. */
    static int lenderOf(long loan) {
        return (int) ((loan + (1L << (LOAN_SHIFT - 1))) >> LOAN_SHIFT);
    }

    /** Adds a count to sums by account. What is in no account goes to the first sum. */
    static void addTo(long[] sums, long count, long[] accounts) {
        sums[0] += count;
        for (int account = 1; account < Math.min(sums.length, accounts.length); account++) {
            sums[account] += accounts[account];
            sums[0] -= accounts[account];
        }
    }
}
