package org.scomber.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scomber.FitResult;
import org.scomber.Series;
import org.scomber.cli.TextTable;
import org.scomber.cli.report.Layer.Kind;

/** The numbers of a fit: its objective, its parameters and its main series. */
record EstimateTables(FitResult fit) {
    void write(Section section) {
        section.paragraph("Objective " + TextTable.fixed(fit.objective(), 4) + ", with " + fit.nParameters()
                + (fit.nParameters() == 1 ? " parameter." : " parameters.") + stated("AIC", fit.aic())
                + stated("AIC of the data alone", fit.dataAic()) + stated("sigma_yield", fit.sigmaYield())
                + stated("The ridge weight lambda", fit.lambda()));
        FitResult.LambdaSearch search = fit.lambdaSearch();
        if (search != null) {
            Layer tried = Layer.of(Kind.PATH, "Mohn's rho", Palette.BLUE, search.lambda(), search.mohnRho());
            section.figure(Figure.of(
                    "lambda_search",
                    "The search for the ridge weight",
                    Axis.fromZero("lambda"),
                    Axis.free("Mohn's rho"),
                    List.of(tried)));
        }
        section.table("Parameters", parameters());
        section.table("The stock by year", byYear());
    }

    private List<Object[]> parameters() {
        List<Object[]> rows = new ArrayList<>();
        rows.add(new Object[] {"Parameter", "Estimate", "Standard error", "Bootstrap 2.5%", "Bootstrap 97.5%", "Note"});
        fit.parameters()
                .forEach((name, each) -> rows.add(new Object[] {
                    name,
                    each.estimate(),
                    each.se(),
                    orNaN(each.lower()),
                    orNaN(each.upper()),
                    each.atBound() == null ? "" : "at its " + each.atBound() + " bound"
                }));
        return rows;
    }

    private List<Object[]> byYear() {
        List<Object[]> rows = new ArrayList<>();
        rows.add(new Object[] {"Year", "SSB", "se", "F", "se", "Recruits", "se", "Total biomass", "se"});
        for (int year : fit.series("ssb").year()) {
            List<Object> row = new ArrayList<>(List.of(year));
            for (String name : List.of("ssb", "f", "recruitment", "biomass")) {
                Series series = fit.series(name);
                row.addAll(List.of(series.in(year), series.seIn(year)));
            }
            rows.add(row.toArray());
        }
        return rows;
    }

    private static String stated(String name, @Nullable Double value) {
        return value == null || value.isNaN()
                ? ""
                : " " + name + " is " + (name.startsWith("AIC") ? TextTable.fixed(value, 2) : TextTable.number(value))
                        + ".";
    }

    private static double orNaN(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }
}
