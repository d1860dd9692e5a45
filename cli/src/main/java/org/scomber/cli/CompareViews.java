package org.scomber.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scomber.Assessment;
import org.scomber.Comparison;
import org.scomber.Series;

/** A comparison as a summary for the terminal, and as tables. */
public final class CompareViews {
    private CompareViews() {}

    public static String summary(Comparison comparison) {
        TextTable table = new TextTable("case", "parameters", "objective", "AIC", "delta AIC", "weight", "");
        for (Comparison.Model model : comparison.models()) {
            table.row(
                    model.caseName(),
                    model.nParameters(),
                    FitViews.rounded(model.objective(), 2),
                    FitViews.rounded(model.aic(), 2),
                    FitViews.rounded(model.deltaAic(), 2),
                    FitViews.rounded(model.weight(), 3),
                    !model.converged() ? "did not converge" : model.deltaAic() == 0 ? "best" : "");
        }
        return comparison.average().isEmpty()
                ? table.toString()
                : table + "\nAveraged with these weights:\n\n" + FitViews.lastYears(comparison.average());
    }

    public static Map<String, String> files(List<Assessment> assessments, Comparison comparison) {
        Sheet models =
                new Sheet("case", "title", "converged", "objective", "n_parameters", "aic", "delta_aic", "weight");
        for (Comparison.Model model : comparison.models()) {
            models.row(
                    model.caseName(),
                    model.title(),
                    model.converged(),
                    model.objective(),
                    model.nParameters(),
                    model.aic(),
                    model.deltaAic(),
                    model.weight());
        }
        Sheet series = new Sheet("case", "series", "year", "estimate", "se");
        for (Assessment assessment : assessments) {
            addSeries(series, assessment.source().name(), assessment.result().series());
        }
        addSeries(series, "average", comparison.average());
        Map<String, String> files = new LinkedHashMap<>();
        files.put("models.csv", models.csv());
        files.put("model_series.csv", series.csv());
        return files;
    }

    private static void addSeries(Sheet sheet, String label, Map<String, Series> all) {
        all.forEach((name, series) -> {
            for (int year : series.year()) {
                sheet.row(label, name, year, series.in(year), series.seIn(year));
            }
        });
    }
}
