package org.scomber.cli;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.scomber.Diagnostics;
import org.scomber.Diagnostics.Hindcast;
import org.scomber.Diagnostics.Jitter;
import org.scomber.Diagnostics.LaplaceCheck;
import org.scomber.Diagnostics.LeaveOneOut;
import org.scomber.Diagnostics.Profiles;
import org.scomber.Diagnostics.Residuals;
import org.scomber.Diagnostics.Status;
import org.scomber.Diagnostics.Tests;
import org.scomber.Diagnostics.Verdict;
import org.scomber.internal.input.Words;

/** Diagnostics as a summary for the terminal, and as tables. */
public final class DiagnosticsViews {
    private static final int WIDTH = 100;

    private DiagnosticsViews() {}

    /** A verdict for each check, and then the figures behind some. */
    public static String summary(Diagnostics diagnostics) {
        StringBuilder text = new StringBuilder();
        diagnostics.verdicts().forEach((key, verdict) -> text.append(line(key, verdict)));
        if (diagnostics.residuals() instanceof Residuals residuals) {
            TextTable table = new TextTable("residuals", "n", "mean", "sd", "between years", "within a year");
            tests(residuals)
                    .forEach((name, tests) -> table.row(
                            name,
                            tests.n(),
                            decimals(tests.mean()),
                            decimals(tests.sd()),
                            decimals(tests.yearCorrelation()),
                            decimals(tests.binCorrelation())));
            text.append("\nOne-step-ahead and process residuals, with their lag-1 correlations:\n")
                    .append(table);
        }
        if (diagnostics.profiles() instanceof Profiles profiles) {
            TextTable table = new TextTable("parameter", "estimate", "lower", "upper");
            profiles.forEach((name, profile) -> table.row(name, profile.estimate(), profile.lower(), profile.upper()));
            text.append("\n95% profile intervals:\n").append(table);
        }
        if (diagnostics.jitter() instanceof Jitter jitter && jitter.better() != null) {
            TextTable table = new TextTable("parameter", "estimate");
            jitter.better().forEach(table::row);
            text.append("\nThe better optimum:\n").append(table);
        }
        if (diagnostics.hindcast() instanceof Hindcast hindcast) {
            TextTable table = new TextTable("index", "predictions", "MASE");
            hindcast.indices().forEach((name, index) -> table.row(name, index.year().length, decimals(index.mase())));
            text.append("\nHindcast:\n").append(table);
        }
        return text.toString();
    }

    /** The message is wrapped in a column of its own. */
    private static String line(String key, Verdict verdict) {
        String status = verdict.status() == Status.FINE || verdict.status() == Status.SKIPPED
                ? Words.choice(verdict.status())
                : verdict.status().name();
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "%-15s%-9s", key, status));
        int indent = text.length();
        int column = indent;
        for (String word : verdict.message().split("\\s+", -1)) {
            if (column > indent) {
                boolean fits = column + 1 + word.length() <= WIDTH;
                text.append(fits ? " " : "\n" + " ".repeat(indent));
                column = fits ? column + 1 : indent;
            }
            text.append(word);
            column += word.length();
        }
        return text.append('\n').toString();
    }

    private static Object decimals(double value) {
        return Double.isFinite(value) ? new BigDecimal(TextTable.fixed(value, 2)) : "-";
    }

    private static Map<String, Tests> tests(Residuals residuals) {
        Map<String, Tests> tests = new LinkedHashMap<>();
        residuals.oneStepAhead().forEach((key, table) -> tests.put(key, Objects.requireNonNull(table.tests())));
        residuals.process().forEach((name, envelope) -> tests.put("process[" + name + "]", envelope.tests()));
        return tests;
    }

    /** The text of each CSV file, by name. A check that did not run has none. */
    public static Map<String, String> files(Diagnostics diagnostics) {
        Map<String, String> files = new LinkedHashMap<>();
        Sheet verdicts = new Sheet("check", "status", "message");
        diagnostics
                .verdicts()
                .forEach((key, verdict) -> verdicts.row(key, Words.choice(verdict.status()), verdict.message()));
        files.put("verdicts.csv", verdicts.csv());
        if (diagnostics.residuals() instanceof Residuals residuals) {
            files.put("residuals.csv", residuals(residuals));
            files.put("residual_tests.csv", residualTests(residuals));
            if (!residuals.process().isEmpty()) {
                files.put("process_residuals.csv", envelopes(residuals));
            }
        }
        if (diagnostics.profiles() instanceof Profiles profiles) {
            files.put("profiles.csv", profiles(profiles));
            Sheet intervals = new Sheet("parameter", "estimate", "lower", "upper");
            profiles.forEach(
                    (name, profile) -> intervals.row(name, profile.estimate(), profile.lower(), profile.upper()));
            files.put("profile_intervals.csv", intervals.csv());
        }
        if (diagnostics.jitter() instanceof Jitter jitter) {
            Sheet runs = new Sheet("run", "converged", "objective");
            for (int i = 0; i < jitter.runs(); i++) {
                runs.row(i + 1, !Double.isNaN(jitter.objective()[i]), jitter.objective()[i]);
            }
            files.put("jitter.csv", runs.csv());
        }
        if (diagnostics.leaveOneOut() instanceof LeaveOneOut refits) {
            files.put("leave_one_out.csv", refits(refits));
        }
        if (diagnostics.hindcast() instanceof Hindcast hindcast) {
            files.put("hindcast.csv", predictions(hindcast));
        }
        if (diagnostics.laplaceCheck() instanceof LaplaceCheck check) {
            Sheet biases = new Sheet("parameter", "mean_score", "bias", "bias_in_se", "noise_in_se");
            check.parameters()
                    .forEach((name, bias) ->
                            biases.row(name, bias.meanScore(), bias.bias(), bias.biasInSe(), bias.noiseInSe()));
            files.put("laplace_check.csv", biases.csv());
        }
        return files;
    }

    private static String residuals(Residuals residuals) {
        Sheet sheet = new Sheet("source", "table", "year", "age", "length", "one_step_ahead", "pearson");
        residuals.oneStepAhead().forEach((key, table) -> {
            double[] pearson =
                    Objects.requireNonNull(residuals.pearson().get(key)).residual();
            for (int i = 0; i < pearson.length; i++) {
                sheet.row(
                        table.source(),
                        table.table(),
                        table.year()[i],
                        table.age() == null ? null : table.age()[i],
                        table.length() == null ? null : table.length()[i],
                        table.residual()[i],
                        pearson[i]);
            }
        });
        return sheet.csv();
    }

    private static String residualTests(Residuals residuals) {
        Sheet sheet = new Sheet(
                "residuals",
                "n",
                "mean",
                "bias_p",
                "sd",
                "spread_p",
                "year_correlation",
                "year_correlation_p",
                "bin_correlation",
                "bin_correlation_p");
        tests(residuals)
                .forEach((name, tests) -> sheet.row(
                        name,
                        tests.n(),
                        tests.mean(),
                        tests.biasP(),
                        tests.sd(),
                        tests.spreadP(),
                        tests.yearCorrelation(),
                        tests.yearCorrelationP(),
                        tests.binCorrelation(),
                        tests.binCorrelationP()));
        return sheet.csv();
    }

    private static String envelopes(Residuals residuals) {
        Sheet sheet = new Sheet("process", "normal_quantile", "lower", "median", "upper");
        residuals.process().forEach((name, band) -> {
            for (int i = 0; i < band.median().length; i++) {
                sheet.row(name, band.normalQuantile()[i], band.lower()[i], band.median()[i], band.upper()[i]);
            }
        });
        return sheet.csv();
    }

    private static String profiles(Profiles profiles) {
        Sheet sheet = new Sheet("parameter", "value", "component", "objective");
        profiles.forEach((name, profile) -> {
            for (int i = 0; i < profile.value().length; i++) {
                sheet.row(name, profile.value()[i], "total", profile.objective()[i]);
                for (Map.Entry<String, double[]> component :
                        profile.components().entrySet()) {
                    sheet.row(
                            name,
                            profile.value()[i],
                            component.getKey(),
                            component.getValue()[i]);
                }
            }
        });
        return sheet.csv();
    }

    private static String refits(LeaveOneOut refits) {
        Sheet sheet = new Sheet("left_out", "converged", "series", "year", "estimate", "se");
        refits.forEach((index, refit) -> refit.series().forEach((name, series) -> {
            for (int i = 0; i < series.year().length; i++) {
                sheet.row(index, refit.converged(), name, series.year()[i], series.estimate()[i], series.se()[i]);
            }
        }));
        return sheet.csv();
    }

    private static String predictions(Hindcast hindcast) {
        Sheet sheet = new Sheet("index", "year", "age", "observed", "predicted", "naive", "mase");
        hindcast.indices().forEach((name, index) -> {
            for (int i = 0; i < index.year().length; i++) {
                sheet.row(
                        name,
                        index.year()[i],
                        index.age() == null ? null : index.age()[i],
                        index.observed()[i],
                        index.predicted()[i],
                        index.naive()[i],
                        index.mase());
            }
        });
        return sheet.csv();
    }
}
