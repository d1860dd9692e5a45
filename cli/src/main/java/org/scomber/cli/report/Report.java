package org.scomber.cli.report;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.scomber.Assessment;
import org.scomber.Comparison;
import org.scomber.Diagnostics;
import org.scomber.Projection;
import org.scomber.ReferencePoints;
import org.scomber.Retro;
import org.scomber.Review;
import org.scomber.Study;
import org.scomber.cli.Outcome;

/** The report of any command: which sections it has, and in what order. */
public final class Report {
    private Report() {}

    /** {@code report.html}, and under {@code figures/} a CSV file for each figure. */
    public static Map<String, String> files(Outcome outcome) {
        List<Assessment> fits = outcome.assessments();
        Object result = outcome.result();
        Page page;
        if (result instanceof Study study) {
            page = StudyPage.of(study, fits, outcome.warnings());
        } else if (result instanceof Comparison comparison) {
            page = ComparisonPage.of(comparison, fits, outcome.warnings());
        } else if (result instanceof Projection projection && fits.size() > 1) {
            page = ComparisonPage.pooled(projection, fits, outcome.warnings());
        } else if (fits.size() == 1) {
            page = ofOneFit(fits.get(0), parts(outcome));
        } else {
            page = new Page("Results", "What the command found");
            page.section("Summary", section -> {
                section.warnings(outcome.warnings());
                section.verbatim(outcome.summary().get());
            });
        }
        return page.files();
    }

    /** The report's opening, for a terminal. */
    public static String summary(Assessment assessment, Review review) {
        return new Summary(assessment, review).text();
    }

    /** A command's result as the parts of the whole job that it has. */
    private static Review parts(Outcome outcome) {
        Object result = outcome.result();
        if (result instanceof Review whole) {
            return whole;
        }
        var fit = outcome.assessments().get(0).result();
        return new Review(
                fit.converged(),
                fit.reason(),
                outcome.warnings(),
                Map.of(),
                fit,
                result instanceof Retro retro ? retro : null,
                result instanceof Diagnostics diagnostics ? diagnostics : null,
                result instanceof ReferencePoints points ? points : null,
                result instanceof Projection projection ? projection : null);
    }

    private static Page ofOneFit(Assessment assessment, Review review) {
        Page page = new Page(review.fit().title(), subtitle(assessment));
        StockFigures stock = new StockFigures(assessment, review.refpoints());
        CheckFigures checks = new CheckFigures(assessment);
        Parts parts = new Parts(page, review.failed());
        page.section("Summary", section -> new Summary(assessment, review).write(section, stock));
        page.section("Stock history", stock::history);
        parts.add("Reference points", "refpoints", review.refpoints(), new AdviceFigures(assessment)::referencePoints);
        parts.add("Projection", "project", review.project(), new AdviceFigures(assessment)::projection);
        page.section("Fit to the data", new DataFigures(assessment)::write);
        page.section("Selectivity and biology", stock::biology);
        parts.add("Retrospective", "retro", review.retro(), checks::retro);
        parts.add("Residuals", "diagnose", review.diagnose(), new ResidualFigures(assessment)::write);
        parts.add("Profiles", "diagnose", review.diagnose(), checks::profiles);
        parts.add("Robustness", "diagnose", review.diagnose(), checks::robustness);
        page.section("Estimates", new EstimateTables(review.fit())::write);
        return page;
    }

    private static String subtitle(Assessment assessment) {
        int[] years = assessment.result().series("ssb").year();
        return "Stock assessment, " + years[0] + "-" + years[years.length - 1] + " · model "
                + assessment.result().model() + " · " + assessment.source().name();
    }

    /** Adds the section of a part that was done, or says why it was not. */
    private record Parts(Page page, Map<String, String> failed) {
        <T> void add(String heading, String command, @Nullable T part, BiConsumer<Section, T> writer) {
            page.section(heading, section -> {
                String why = failed.get(command);
                if (part != null) {
                    writer.accept(section, part);
                } else if (why != null) {
                    section.failure(why);
                }
            });
        }
    }
}
