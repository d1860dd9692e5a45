package org.scomber.cli;

import org.scomber.Diagnostics.Settings;
import picocli.CommandLine.Option;

/** The options that {@code diagnose} and {@code report} share. */
final class DiagnosticOptions {
    @Option(
            names = "--peels",
            paramLabel = "N",
            order = 10,
            description = "Go back up to N years in the hindcast, and in a report's retro (default: ${DEFAULT-VALUE}).")
    int peels = Settings.defaults().peels();

    @Option(
            names = "--jitters",
            paramLabel = "N",
            order = 11,
            description = "Refit from N scattered starts (default: ${DEFAULT-VALUE}).")
    int jitters = Settings.defaults().jitters();

    @Option(
            names = "--seed",
            paramLabel = "S",
            order = 12,
            description = "The seed of the checks' random draws (default: ${DEFAULT-VALUE}).")
    long seed = Settings.defaults().seed();

    Settings settings() {
        return Settings.defaults().withPeels(peels).withJitters(jitters).withSeed(seed);
    }
}
