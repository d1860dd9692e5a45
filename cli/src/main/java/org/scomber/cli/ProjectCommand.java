package org.scomber.cli;

import java.nio.file.Path;
import java.util.List;
import org.scomber.Assessment;
import org.scomber.Case;
import org.scomber.Options;
import org.scomber.Projection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Fit a case and project its stock forward, or pool the projections of several.",
        footer = {"  scomber project case.toml --out results", "  scomber project m10.toml m11.toml"})
final class ProjectCommand extends BaseCommand {
    @Parameters(
            paramLabel = "CASE.toml",
            arity = "1..*",
            description = "The cases, pooled by Akaike weight. The [projection] of the first holds the settings.")
    List<Path> files;

    @Override
    Outcome run(Options options) {
        List<Case> cases = files.stream().map(this::load).toList();
        List<Assessment> fits = Assessment.fitAll(cases, options);
        Projection projection = Projection.of(fits);
        String heading = fits.size() == 1 ? FitViews.heading(fits.get(0).result()) + "\n" : "";
        return new Outcome(
                projection,
                () -> heading + ProjectViews.summary(projection),
                () -> ProjectViews.files(projection),
                fits,
                projection.warnings());
    }
}
