package org.scomber.internal.vpa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.scomber.FitResult;
import org.scomber.Options;
import org.scomber.Series;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.Parallel;
import org.scomber.internal.Statistics;
import org.scomber.internal.Streams;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Start;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.input.Section;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Parameters.Free;

/** Refits to I = q X^b exp(r), where each r is drawn with replacement from that index's own residuals. */
record ResidualBootstrap(int replicates, int seed) {
    private static final int MOST_REPLICATES = 20_000;
    private static final double[] FAILED = {};

    static ResidualBootstrap read(Section vpa, boolean tuned) {
        int replicates = vpa.integer("bootstrap", 0, MOST_REPLICATES, 0);
        if (replicates > 0 && !tuned) {
            vpa.warn("bootstrap", "an untuned VPA has no residuals to draw, so this is not used");
        }
        return new ResidualBootstrap(
                tuned ? replicates : 0, vpa.integer("seed", Integer.MIN_VALUE, Integer.MAX_VALUE, 1));
    }

    /** The result with the 2.5% and 97.5% points of each parameter and series. */
    FitResult addTo(FitResult result, Fitted fitted, Tuning tuning, Options options) {
        List<String> warnings = new ArrayList<>(result.warnings());
        if (!fitted.converged()) {
            warnings.add("The bootstrap was not run, as the fit did not converge.");
            return changed(result, warnings, 0, result.parameters(), result.series());
        }
        Start start = Start.from(fitted);
        List<double[]> draws =
                Parallel.mapWithWorkers("bootstrap", replicates, options, () -> worker(fitted, tuning, start)).stream()
                        .filter(draw -> draw.length > 0)
                        .toList();
        if (draws.size() < replicates) {
            warnings.add((replicates - draws.size()) + " of " + replicates
                    + " bootstrap replicates did not converge, and are left out of the intervals.");
        }
        int column = 0;
        Map<String, FitResult.Estimate> parameters = new LinkedHashMap<>();
        for (Map.Entry<String, FitResult.Estimate> entry : result.parameters().entrySet()) {
            FitResult.Estimate own = entry.getValue();
            double[] ends = interval(draws, column++);
            parameters.put(
                    entry.getKey(), new FitResult.Estimate(own.estimate(), own.se(), own.atBound(), ends[0], ends[1]));
        }
        Map<String, Series> series = new LinkedHashMap<>();
        for (Map.Entry<String, Series> entry : result.series().entrySet()) {
            series.put(entry.getKey(), withIntervals(entry.getValue(), draws, column));
            column += entry.getValue().year().length;
        }
        return changed(result, warnings, draws.size(), parameters, series);
    }

    /** Gives a replicate's parameters and then its series, in the order of the result. */
    private IntFunction<double[]> worker(Fitted fitted, Tuning tuning, Start start) {
        StockModel model = fitted.model().copy();
        Description description = model.description();
        List<Var> listed = new ArrayList<>();
        for (Free parameter : description.parameters().free()) {
            listed.add(parameter.value());
        }
        description.series().values().forEach(series -> listed.addAll(List.of(series.values())));
        Var[] quantities = listed.toArray(new Var[0]);
        List<Lognormal> observations = description.observations().stream()
                .map(observed -> (Lognormal) observed.observation())
                .toList();
        Values truth = model.objective().values(fitted.fit().parameters(), new double[0]);
        return replicate -> {
            UniformRandomProvider random = Streams.of(seed, replicate);
            int from = 0;
            for (VpaIndex index : tuning.indices()) {
                List<Lognormal> own = observations.subList(from, from + index.rows().length);
                for (Lognormal observation : own) {
                    Lognormal drawn = own.get(random.nextInt(own.size()));
                    double residual = truth.get(drawn.logValue()) - truth.get(drawn.logFitted());
                    model.objective().setDatum(observation.logValue(), truth.get(observation.logFitted()) + residual);
                }
                from += own.size();
            }
            Fitted refitted = model.fit(start);
            return refitted.converged() ? refitted.fit().values().get(quantities) : FAILED;
        };
    }

    private static Series withIntervals(Series own, List<double[]> draws, int firstColumn) {
        double[] lower = new double[own.year().length];
        double[] upper = new double[lower.length];
        for (int y = 0; y < lower.length; y++) {
            double[] ends = interval(draws, firstColumn + y);
            lower[y] = ends[0];
            upper[y] = ends[1];
        }
        return new Series(own.year(), own.estimate(), own.se(), own.biasCorrected(), lower, upper);
    }

    private static double[] interval(List<double[]> draws, int column) {
        return Statistics.quantiles(
                draws.stream().mapToDouble(draw -> draw[column]).toArray(), 0.025, 0.975);
    }

    private FitResult changed(
            FitResult result,
            List<String> warnings,
            int converged,
            Map<String, FitResult.Estimate> parameters,
            Map<String, Series> series) {
        return new FitResult(
                result.model(),
                result.title(),
                result.converged(),
                result.reason(),
                result.maxGradient(),
                warnings,
                result.engine(),
                result.objective(),
                result.nParameters(),
                result.aic(),
                result.dataAic(),
                result.sigmaYield(),
                result.lambda(),
                result.lambdaSearch(),
                new FitResult.Bootstrap(replicates, converged),
                parameters,
                series,
                result.atAge());
    }
}
