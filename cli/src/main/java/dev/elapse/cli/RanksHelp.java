package dev.elapse.cli;

import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Has the help describe {@code -np} for a command that takes it otherwise than {@code run} does. */
abstract class RanksHelp implements IModelTransformer {
    private final String label;
    private final String description;

    private RanksHelp(String label, String description) {
        this.label = label;
        this.description = description;
    }

    @Override
    public CommandSpec transform(CommandSpec command) {
        OptionSpec ranks = command.findOption("-np");
        command.remove(ranks);
        return command.addOption(OptionSpec.builder(ranks)
                .paramLabel(label)
                .description(description)
                .build());
    }

    static final class Needed extends RanksHelp {
        Needed() {
            super("N", "The number of ranks.");
        }
    }

    static final class Listed extends RanksHelp {
        Listed() {
            super("N,N...", "The rank counts.");
        }
    }
}
