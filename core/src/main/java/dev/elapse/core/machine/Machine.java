package dev.elapse.core.machine;

/** A machine, as its file describes it. */
public record Machine(
        String name,
        Cpu cpu,
        Node node,
        Messaging messaging,
        Interconnect network,
        Collectives collectives,
        Noise noise) {
    /** The most ranks that one run can have. Event order keeps a rank in 22 bits. */
    public static final int MAX_RANKS = 1 << 22;

    /** Describes a machine with no noise. */
    public Machine(
            String name, Cpu cpu, Node node, Messaging messaging, Interconnect network, Collectives collectives) {
        this(name, cpu, node, messaging, network, collectives, Noise.NONE);
    }
}
