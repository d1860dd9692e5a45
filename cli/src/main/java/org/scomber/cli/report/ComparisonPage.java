package org.scomber.cli.report;

import static org.scomber.cli.report.Layer.numbers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.scomber.Assessment;
import org.scomber.Comparison;
import org.scomber.Projection;
import org.scomber.Series;
import org.scomber.Units;
import org.scomber.cli.TextTable;
import org.scomber.cli.report.Section.Written;

/** The report on several fits: their ranking, their estimates overlaid, and any projection that pools them. */
final class ComparisonPage {
    private ComparisonPage() {}

    static Page of(Comparison comparison, List<Assessment> fits, List<String> warnings) {
        Page page = opening("Comparison of " + fits.size() + " models", comparison, fits, warnings);
        page.section("Estimates", section -> overlay(section, comparison, fits));
        return page;
    }

    static Page pooled(Projection projection, List<Assessment> fits, List<String> warnings) {
        Comparison comparison = Comparison.of(fits);
        Page page = opening("Pooled projection of " + fits.size() + " models", comparison, fits, warnings);
        page.section(
                "Projection",
                section -> new AdviceFigures(fits.get(0)).fans(section, projection, comparison.average()::get));
        page.section("Estimates", section -> overlay(section, comparison, fits));
        return page;
    }

    private static Page opening(String title, Comparison comparison, List<Assessment> fits, List<String> warnings) {
        Page page = new Page(title, "Fitted to the same observations, and weighted by AIC");
        page.section("Summary", section -> {
            section.lead(verdict(comparison, Units.of(fits.get(0).source())));
            List<Object[]> rows = new ArrayList<>();
            rows.add(new Object[] {"Case", "Title", "Parameters", "Objective", "AIC", "ΔAIC", "Weight"});
            for (Comparison.Model model : comparison.models()) {
                rows.add(new Object[] {
                    model.caseName(),
                    model.title().equals(model.caseName()) ? "" : model.title(),
                    model.nParameters(),
                    Written.fixed(model.objective(), 2),
                    Written.fixed(model.aic(), 2),
                    Written.fixed(model.deltaAic(), 2),
                    Written.fixed(model.weight(), 3)
                });
            }
            section.table("The models", rows);
            section.checks(Summary.convergence(fits));
            section.warnings(warnings);
        });
        return page;
    }

    private static String verdict(Comparison comparison, Units units) {
        Comparison.Model best = comparison.models().stream()
                .max(Comparator.comparingDouble(Comparison.Model::weight))
                .orElseThrow();
        Series ssb = comparison.average().get("ssb");
        if (ssb == null || ssb.year().length == 0) {
            return "No model converged, so none can be preferred.";
        }
        int year = ssb.year()[ssb.year().length - 1];
        String unit = units.biomass().isEmpty() ? "" : " " + units.biomass();
        return best.caseName() + " has the lowest AIC, and " + TextTable.fixed(100 * best.weight(), 0)
                + "% of the weight. Averaged over the models, SSB in " + year + " is " + TextTable.number(ssb.in(year))
                + unit + ", with a standard error of " + TextTable.number(ssb.seIn(year)) + unit + ".";
    }

    private static void overlay(Section section, Comparison comparison, List<Assessment> fits) {
        Units units = Units.of(fits.get(0).source());
        for (String name : List.of("ssb", "f", "recruitment", "biomass")) {
            List<Layer> layers = new ArrayList<>();
            for (int i = 0; i < fits.size(); i++) {
                Series series = fits.get(i).result().series(name);
                String label =
                        fits.get(i).source().name() + (fits.get(i).result().converged() ? "" : " (not converged)");
                layers.add(Layer.of(
                        Layer.Kind.THIN,
                        label,
                        Palette.distinct(i, fits.size()),
                        numbers(series.year()),
                        series.estimate()));
            }
            // Last, or a model with no weight could hide it.
            Series average = comparison.average().get(name);
            if (average != null) {
                layers.add(StockFigures.band("Weighted average", Palette.INK, average));
            }
            section.figure(Figure.of("compare_" + name, Axis.title(name), Axis.YEAR, Axis.of(name, units), layers)
                    .captioned(
                            "The band is the 95% interval of the average, which includes the spread between models."));
        }
    }
}
