package org.scomber.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scomber.Assessment;
import org.scomber.Diagnostics;
import org.scomber.Diagnostics.Check;
import org.scomber.Diagnostics.Settings;
import org.scomber.InputException;
import org.scomber.Options;
import org.scomber.internal.input.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Check a fit: residuals, profiles, jitter, leave-one-out, hindcast and the Laplace approximation.",
        footer = {
            "  scomber diagnose case.toml --out checks",
            "  scomber diagnose case.toml --only jitter --jitters 500",
            "  scomber diagnose case.toml --only profiles --parameter sigma_recruitment --parameter 'q[egg]'"
        })
final class DiagnoseCommand extends BaseCommand {
    @Parameters(paramLabel = "CASE.toml", description = "The case.")
    Path file;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Run only this check: residuals, profiles, jitter, leave_one_out, hindcast or laplace_check. May"
                            + " be repeated.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--parameter",
            paramLabel = "NAME",
            description = "Profile this parameter (default: the few that matter most). May be repeated.")
    List<String> parameters = new ArrayList<>();

    @Mixin
    DiagnosticOptions diagnostic = new DiagnosticOptions();

    @Override
    Outcome run(Options options) {
        Settings settings = settings();
        Assessment assessment = Assessment.fit(load(file), options);
        Diagnostics diagnostics = Diagnostics.of(assessment, settings);
        return new Outcome(
                diagnostics,
                () -> FitViews.heading(assessment.result()) + "\n" + DiagnosticsViews.summary(diagnostics),
                () -> DiagnosticsViews.files(diagnostics),
                List.of(assessment),
                diagnostics.warnings());
    }

    private Settings settings() {
        Settings settings = diagnostic.settings().withParameters(parameters);
        if (!only.isEmpty()) {
            settings = settings.withChecks(
                    only.stream().map(DiagnoseCommand::check).toArray(Check[]::new));
        }
        if (!parameters.isEmpty() && !settings.checks().contains(Check.PROFILES)) {
            throw new InputException(
                    "--parameter",
                    "it chooses what to profile, and --only leaves the profiles out",
                    "Add --only profiles");
        }
        return settings;
    }

    private static Check check(String name) {
        List<String> keys = Arrays.stream(Check.values()).map(Check::key).toList();
        int found = keys.indexOf(name.replace('-', '_'));
        if (found < 0) {
            throw new InputException("--only", "there is no check called " + name, Words.suggest(name, keys));
        }
        return Check.values()[found];
    }
}
