package org.scomber.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scomber.Curves;
import org.scomber.FitResult;
import org.scomber.FittedValues;
import org.scomber.Series;
import org.scomber.Version;
import org.scomber.ad.Fit;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Parameters.Free;
import org.scomber.internal.model.Source;

/** Turns a fit into results. */
public final class Reporter {
    private Reporter() {}

    public static FitResult result(Fitted fitted) {
        StockModel model = fitted.model();
        Description description = model.description();
        Fit fit = fitted.fit();
        Values values = fit.values();
        Map<String, Double> scalars = new LinkedHashMap<>();
        for (Map.Entry<String, Var> scalar : description.scalars().entrySet()) {
            scalars.put(scalar.getKey(), values.get(scalar.getValue()));
        }
        Map<String, FitResult.AtAge> atAge = new LinkedHashMap<>();
        for (Map.Entry<String, Var[][]> table : description.atAge().entrySet()) {
            double[][] estimates =
                    Arrays.stream(table.getValue()).map(values::get).toArray(double[][]::new);
            atAge.put(
                    table.getKey(),
                    new FitResult.AtAge(
                            model.specification().years().toArray(),
                            model.specification().ages().toArray(),
                            estimates));
        }
        Map<String, FitResult.Estimate> parameters = parameters(fitted);
        Map<String, Series> series = series(fitted, model.specification().biasCorrect());
        return new FitResult(
                model.definition().family().key(),
                model.definition().title(),
                fitted.converged(),
                fitted.verdict().reason(),
                fit.maxGradient(),
                fitted.warnings(),
                new FitResult.Engine(
                        Version.current(), model.options().kernels().name()),
                fit.objective(),
                fitted.parameterCount(),
                fitted.aic(),
                scalars.get("data_aic"),
                scalars.get("sigma_yield"),
                scalars.get("lambda"),
                model.definition().lambdaSearch(),
                null,
                parameters,
                series,
                atAge);
    }

    /** The estimated parameters, and then any that are integrated out. */
    public static Map<String, FitResult.Estimate> parameters(Fitted fitted) {
        Fit fit = fitted.fit();
        Map<String, FitResult.Estimate> estimates = new LinkedHashMap<>();
        List<Free> free = fitted.model().description().parameters().free();
        double[] working = fit.parameters();
        double[][] covariance = covariance(fitted);
        for (int j = 0; j < working.length; j++) {
            String name = free.get(j).name();
            estimates.put(
                    name,
                    new FitResult.Estimate(
                            free.get(j).range().toNatural(working[j]),
                            Math.sqrt(covariance[j][j]),
                            fitted.verdict().atBound().get(name),
                            null,
                            null));
        }
        List<Free> integrated = fitted.model().description().parameters().integrated();
        if (!integrated.isEmpty()) {
            Var[] natural = integrated.stream().map(Free::value).toArray(Var[]::new);
            double[] modes = fit.values().get(natural);
            double[] errors = fit.standardErrors(natural);
            for (int j = 0; j < modes.length; j++) {
                estimates.put(integrated.get(j).name(), new FitResult.Estimate(modes[j], errors[j], null, null, null));
            }
        }
        return estimates;
    }

    /** Of the free parameters on the natural scale, with NaN for those that are held. */
    public static double[][] covariance(Fitted fitted) {
        Fit fit = fitted.fit();
        List<Free> free = fitted.model().description().parameters().free();
        double[] slopes = fit.parameters();
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = fit.isHeld(j) ? Double.NaN : free.get(j).range().slope(slopes[j]);
        }
        double scale = fitted.model().specification().varianceScale(fitted.model(), fit);
        double[][] covariance = fit.covariance();
        for (int i = 0; i < slopes.length; i++) {
            for (int j = 0; j < slopes.length; j++) {
                covariance[i][j] *= scale * slopes[i] * slopes[j];
            }
        }
        return covariance;
    }

    /** Every series, with standard errors. Bias correction adds to the model's expressions. */
    public static Map<String, Series> series(Fitted fitted, boolean biasCorrect) {
        Fit fit = fitted.fit();
        Map<String, Description.Yearly> described = fitted.model().description().series();
        List<Var> listed = new ArrayList<>();
        for (Description.Yearly yearly : described.values()) {
            listed.addAll(Arrays.asList(yearly.values()));
        }
        Var[] all = listed.toArray(new Var[0]);
        double[] estimates = fit.values().get(all);
        double[] errors = fit.standardErrors(all);
        double scale = Math.sqrt(fitted.model().specification().varianceScale(fitted.model(), fit));
        for (int i = 0; i < errors.length; i++) {
            errors[i] *= scale;
        }
        double[] corrected = biasCorrect ? fit.biasCorrected(all) : null;
        Map<String, Series> series = new LinkedHashMap<>();
        int from = 0;
        for (Map.Entry<String, Description.Yearly> entry : described.entrySet()) {
            int first = entry.getValue().firstYear();
            int to = from + entry.getValue().values().length;
            series.put(
                    entry.getKey(),
                    new Series(
                            new Span(first, first + to - from - 1).toArray(),
                            Arrays.copyOfRange(estimates, from, to),
                            Arrays.copyOfRange(errors, from, to),
                            corrected == null ? null : Arrays.copyOfRange(corrected, from, to),
                            null,
                            null));
            from = to;
        }
        return series;
    }

    public static List<Curves> curves(Fitted fitted) {
        Values values = fitted.fit().values();
        List<Curves> curves = new ArrayList<>();
        for (Function<Values, Curves> figure : fitted.model().description().curves()) {
            curves.add(figure.apply(values));
        }
        return curves;
    }

    private record Cell(int year, double bin, double observed, double fitted) {}

    public static List<FittedValues> fittedValues(Fitted fitted) {
        Values values = fitted.fit().values();
        Map<Source, List<Cell>> cells = new LinkedHashMap<>();
        for (Description.Observed observed : fitted.model().description().observations()) {
            List<Cell> own = cells.computeIfAbsent(observed.observation().source(), unused -> new ArrayList<>());
            if (observed.observation() instanceof Observation.Lognormal value) {
                double age = value.age() == Observation.Lognormal.SERIES ? Double.NaN : value.age();
                own.add(new Cell(
                        value.year(),
                        age,
                        Math.exp(values.get(value.logValue())),
                        Math.exp(values.get(value.logFitted()))));
            } else if (observed.observation() instanceof Observation.Composition sample) {
                double[] counts = values.get(sample.counts());
                double total = Arrays.stream(counts).sum();
                for (int j = 0; j < counts.length; j++) {
                    own.add(new Cell(
                            sample.year(), sample.bins()[j], counts[j] / total, values.get(sample.shares()[j])));
                }
            }
        }
        List<FittedValues> tables = new ArrayList<>();
        cells.forEach((source, own) -> tables.add(new FittedValues(
                source.name(),
                source.fleet(),
                source.table(),
                own.stream().mapToInt(Cell::year).toArray(),
                bins(own),
                own.stream().mapToDouble(Cell::observed).toArray(),
                own.stream().mapToDouble(Cell::fitted).toArray())));
        return tables;
    }

    private static double @Nullable [] bins(List<Cell> cells) {
        return Double.isNaN(cells.get(0).bin())
                ? null
                : cells.stream().mapToDouble(Cell::bin).toArray();
    }
}
