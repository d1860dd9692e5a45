package org.scomber.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scomber.Assessment;
import org.scomber.Diagnostics.Settings;
import org.scomber.Options;
import org.scomber.Review;
import org.scomber.cli.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Do the whole job in one report: fit, retro, diagnose, refpoints and project.",
        footer = {"  scomber report case.toml --out results", "  scomber report case.toml --out results --peels 7"})
final class ReportCommand extends BaseCommand {
    @Parameters(paramLabel = "CASE.toml", description = "The case.")
    Path file;

    @Mixin
    DiagnosticOptions diagnostic = new DiagnosticOptions();

    @Override
    Outcome run(Options options) {
        Settings settings = diagnostic.settings();
        Assessment assessment = Assessment.fit(load(file), options);
        Review review = Review.of(assessment, settings);
        return new Outcome(
                review,
                () -> FitViews.heading(review.fit()) + "\n" + Report.summary(assessment, review) + "\n" + nextStep(),
                () -> files(assessment, review),
                List.of(assessment),
                review.warnings());
    }

    private String nextStep() {
        return out == null
                ? "Add --out DIR to write the report with its figures and tables."
                : "Open " + out.resolve("report.html") + " in a browser.";
    }

    private static Map<String, String> files(Assessment assessment, Review review) {
        Map<String, String> files = new LinkedHashMap<>(FitViews.files(assessment));
        if (review.retro() != null) {
            files.putAll(RetroViews.files(review.fit(), review.retro()));
        }
        if (review.diagnose() != null) {
            files.putAll(DiagnosticsViews.files(review.diagnose()));
        }
        if (review.refpoints() != null) {
            files.putAll(RefpointsViews.files(review.refpoints()));
        }
        if (review.project() != null) {
            files.putAll(ProjectViews.files(review.project()));
        }
        return files;
    }
}
