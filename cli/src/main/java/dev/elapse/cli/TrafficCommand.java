package dev.elapse.cli;

import dev.elapse.core.InputException;
import picocli.CommandLine.Command;

@Command(
        name = "traffic",
        description = "Loads a network with synthetic traffic, and gives latency against offered load.")
final class TrafficCommand implements Runnable {
    TrafficCommand(Environment unused) {}

    @Override
    public void run() {
        throw new InputException("This command is not available.");
    }
}
