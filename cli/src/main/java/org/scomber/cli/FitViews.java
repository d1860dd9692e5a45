package org.scomber.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scomber.Assessment;
import org.scomber.FitResult;
import org.scomber.FittedValues;
import org.scomber.Series;

/** A fit as a summary for the terminal, and as tables. */
public final class FitViews {
    private static final int LAST_YEARS = 5;

    private FitViews() {}

    /** The title, and one line on convergence. */
    public static String heading(FitResult fit) {
        String verdict = fit.converged()
                ? String.format(Locale.ROOT, "Converged (largest gradient %.1e)", fit.maxGradient())
                : "DID NOT CONVERGE";
        String aic = Double.isNaN(fit.aic()) ? "" : ", AIC " + TextTable.fixed(fit.aic(), 2);
        return fit.title() + " (" + fit.model() + ")\n" + verdict + ". Objective " + TextTable.fixed(fit.objective(), 4)
                + aic + ", " + fit.nParameters() + (fit.nParameters() == 1 ? " parameter.\n" : " parameters.\n");
    }

    public static String summary(FitResult fit) {
        TextTable parameters = new TextTable("parameter", "estimate", "se", "");
        fit.parameters()
                .forEach((name, value) -> parameters.row(
                        name,
                        value.estimate(),
                        value.se(),
                        value.atBound() == null ? "" : "at its " + value.atBound() + " bound"));
        return heading(fit) + extras(fit) + "\n" + (fit.parameters().isEmpty() ? "" : parameters + "\n")
                + lastYears(fit.series());
    }

    private static String extras(FitResult fit) {
        StringBuilder text = new StringBuilder();
        if (fit.lambda() != null) {
            text.append("Ridge weight lambda ").append(fit.lambda());
            text.append(fit.lambdaSearch() == null ? ".\n" : ", from a search for the least Mohn's rho.\n");
        }
        FitResult.Bootstrap bootstrap = fit.bootstrap();
        if (bootstrap != null) {
            text.append("Bootstrap: " + bootstrap.converged() + " of " + bootstrap.replicates()
                    + " replicates converged. --out and --json give their intervals.\n");
        }
        return text.toString();
    }

    /** SSB, F and recruitment in the last few years. */
    static TextTable lastYears(Map<String, Series> series) {
        Series ssb = Objects.requireNonNull(series.get("ssb"));
        Series f = Objects.requireNonNull(series.get("f"));
        Series recruitment = Objects.requireNonNull(series.get("recruitment"));
        TextTable years = new TextTable("year", "SSB", "se", "F", "se", "recruitment", "se");
        for (int i = Math.max(0, ssb.year().length - LAST_YEARS); i < ssb.year().length; i++) {
            int year = ssb.year()[i];
            years.row(
                    year,
                    ssb.in(year),
                    ssb.seIn(year),
                    f.in(year),
                    f.seIn(year),
                    recruitment.in(year),
                    recruitment.seIn(year));
        }
        return years;
    }

    /** A cell of a {@link TextTable} with so many decimals. */
    static Number rounded(double value, int decimals) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN) : value;
    }

    public static Map<String, String> files(Assessment assessment) {
        FitResult fit = assessment.result();
        Sheet parameters = new Sheet("parameter", "estimate", "se", "at_bound", "lower", "upper");
        fit.parameters()
                .forEach((name, value) -> parameters.row(
                        name, value.estimate(), value.se(), value.atBound(), value.lower(), value.upper()));
        Sheet series = new Sheet("series", "year", "estimate", "se", "bias_corrected", "lower", "upper");
        fit.series().forEach((name, values) -> {
            for (int i = 0; i < values.year().length; i++) {
                series.row(
                        name,
                        values.year()[i],
                        values.estimate()[i],
                        values.se()[i],
                        at(values.biasCorrected(), i),
                        at(values.lower(), i),
                        at(values.upper(), i));
            }
        });
        Sheet atAge = new Sheet("quantity", "year", "age", "estimate");
        fit.atAge().forEach((name, table) -> {
            for (int y = 0; y < table.year().length; y++) {
                for (int a = 0; a < table.age().length; a++) {
                    atAge.row(name, table.year()[y], table.age()[a], table.estimate()[y][a]);
                }
            }
        });
        Sheet fitted = new Sheet("source", "table", "year", "bin", "observed", "fitted");
        for (FittedValues values : assessment.fittedValues()) {
            for (int i = 0; i < values.year().length; i++) {
                fitted.row(
                        values.source(),
                        values.table(),
                        values.year()[i],
                        at(values.bin(), i),
                        values.observed()[i],
                        values.fitted()[i]);
            }
        }
        Map<String, String> files = new LinkedHashMap<>();
        files.put("parameters.csv", parameters.csv());
        files.put("series.csv", series.csv());
        files.put("at_age.csv", atAge.csv());
        files.put("fitted.csv", fitted.csv());
        return files;
    }

    private static double at(double @Nullable [] values, int i) {
        return values == null ? Double.NaN : values[i];
    }
}
