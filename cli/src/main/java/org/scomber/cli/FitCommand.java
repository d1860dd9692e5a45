package org.scomber.cli;

import java.nio.file.Path;
import java.util.List;
import org.scomber.Assessment;
import org.scomber.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Estimate a case's parameters and the history of its stock.",
        footer = {"  scomber fit case.toml", "  scomber fit case.toml --out results"})
final class FitCommand extends BaseCommand {
    @Parameters(paramLabel = "CASE.toml", description = "The case.")
    Path file;

    @Override
    Outcome run(Options options) {
        Assessment assessment = Assessment.fit(load(file), options);
        return new Outcome(
                assessment.result(),
                () -> FitViews.summary(assessment.result()),
                () -> FitViews.files(assessment),
                List.of(assessment),
                List.of());
    }
}
