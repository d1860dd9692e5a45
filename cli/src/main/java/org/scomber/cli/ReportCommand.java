package org.scomber.cli;

import org.scomber.Options;
import picocli.CommandLine.Command;

@Command(description = "Not built.")
final class ReportCommand extends BaseCommand {
    @Override
    Outcome run(Options options) {
        throw new UnsupportedOperationException("This command is not built");
    }
}
