package dev.elapse.appsim.rank;

/** Stands for the sender of a rendezvous, whose thread may go on once a receive has taken the message. */
interface HeldSender {
    void release(Envelope taken);
}
