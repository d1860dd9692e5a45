package org.scomber.cli;

import java.nio.file.Path;
import java.util.List;
import org.scomber.Assessment;
import org.scomber.Options;
import org.scomber.ReferencePoints;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Fit a case and work out its reference points and stock status.",
        footer = {"  scomber refpoints case.toml", "  scomber refpoints case.toml --out results"})
final class RefpointsCommand extends BaseCommand {
    @Parameters(paramLabel = "CASE.toml", description = "The case. Its [reference_points] holds the settings.")
    Path file;

    @Override
    Outcome run(Options options) {
        Assessment assessment = Assessment.fit(load(file), options);
        ReferencePoints points = ReferencePoints.of(assessment);
        return new Outcome(
                points,
                () -> FitViews.heading(assessment.result()) + "\n" + RefpointsViews.summary(points),
                () -> RefpointsViews.files(points),
                List.of(assessment),
                points.warnings());
    }
}
