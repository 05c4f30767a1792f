package dev.elapse.network.fabric;

import dev.elapse.core.machine.Interconnect;
import dev.elapse.core.machine.Interconnect.Model;
import dev.elapse.core.machine.Switching;
import dev.elapse.core.time.Picos;
import dev.elapse.core.time.Rate;

/** How messages are cut into packets, and packets into flits. Only wormhole switching has flits of more than a byte. */
public final class Framing {
    /** What a wormhole buffer holds by default, beyond the flits whose credits are on their way. */
    private static final int SPARE_FLITS = 32;

    /** A worm that fills more buffers than this is skipped over by flits, and not by packets. */
    private static final int LONG_WORM_BUFFERS = 128;

    final int flitBytes;
    final long flitPs;
    final int packetFlits;
    final long packetPs;
    final long bufferFlits;

    private final Model model;
    private final Rate byteTime;
    private final int packetBytes;
    private final int headerBytes;

    public Framing(Interconnect network) {
        Switching switching = network.switching();
        this.model = network.model();
        this.byteTime = network.byteTime();
        this.packetBytes = switching.packetBytes();
        this.headerBytes = switching.headerBytes();
        this.flitBytes = model == Model.WORMHOLE ? switching.flitBytes() : 1;
        this.flitPs = Math.max(1, byteTime.psFor(flitBytes));
        this.packetFlits = flits(packetBytes);
        this.packetPs = psFor(packetFlits);
        this.bufferFlits = switching.bufferBytes() == Switching.AUTO
                ? flitsForFullRate(network.hopLatencyPs())
                : switching.bufferBytes() / flitBytes;
    }

    /** Returns the buffer that one channel needs to keep its link busy while credits go round. */
    private long flitsForFullRate(long hopPs) {
        long roundTripPs = Picos.add(Picos.times(2, hopPs), flitPs);
        return model == Model.WORMHOLE
                ? Picos.add(Math.ceilDiv(roundTripPs, flitPs), SPARE_FLITS)
                : Picos.times(Picos.add(Math.ceilDiv(roundTripPs, packetPs), 1), packetFlits);
    }

    /** Returns the smallest buffer through which a packet can pass. */
    public int leastBufferBytes() {
        return model == Model.WORMHOLE ? flitBytes : packetFlits;
    }

    /** Returns the time that a message takes on one link. */
    public long wirePs(long sizeBytes) {
        if (model == Model.CIRCUIT) {
            return byteTime.psFor(sizeBytes);
        }
        return Picos.add(Picos.times(packets(sizeBytes) - 1, packetPs), psFor(lastFlits(sizeBytes)));
    }

    boolean hasLongWorms() {
        return packetFlits / LONG_WORM_BUFFERS > bufferFlits;
    }

    long packets(long sizeBytes) {
        return Math.max(1, Math.ceilDiv(sizeBytes, packetBytes));
    }

    int lastFlits(long sizeBytes) {
        return flits((int) (sizeBytes - (packets(sizeBytes) - 1) * packetBytes));
    }

    long psFor(int flits) {
        return model == Model.WORMHOLE ? Picos.times(flits, flitPs) : Math.max(1, byteTime.psFor(flits));
    }

    private int flits(int payloadBytes) {
        return Math.max(1, Math.ceilDiv(payloadBytes + headerBytes, flitBytes));
    }
}
