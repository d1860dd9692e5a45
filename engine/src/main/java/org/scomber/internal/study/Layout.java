package org.scomber.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scomber.FitResult;
import org.scomber.Series;
import org.scomber.ad.Var;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Reporter;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Parameters.Free;
import org.scomber.internal.simulation.Draw;

/**
 * What is kept of each fit of one case to the data of another.
 *
 * @param parameters all that the fitted case estimates
 * @param series those that both cases have, and the years that they share
 */
record Layout(List<Free> parameters, Map<String, Span> series) {
    static Layout of(Description truth, Description fitted) {
        List<Free> parameters = new ArrayList<>(fitted.parameters().free());
        parameters.addAll(fitted.parameters().integrated());
        Map<String, Span> series = new LinkedHashMap<>();
        fitted.series().forEach((name, estimated) -> {
            Description.Yearly known = truth.series().get(name);
            if (known != null) {
                Span shared = new Span(
                        Math.max(known.firstYear(), estimated.firstYear()),
                        Math.min(lastYear(known), lastYear(estimated)));
                if (shared.count() > 0) {
                    series.put(name, shared);
                }
            }
        });
        return new Layout(parameters, series);
    }

    private static int lastYear(Description.Yearly yearly) {
        return yearly.firstYear() + yearly.values().length - 1;
    }

    int seriesValues() {
        return series.values().stream().mapToInt(Span::count).sum();
    }

    /** A data set that could not be fitted at all. */
    Refit failed(String reason, Draw draw) {
        return blank(reason, Double.NaN, Double.NaN, Double.NaN, draw);
    }

    /** The estimates and standard errors of a fit, beside the truth of its data. */
    Refit read(Fitted fitted, Draw draw) {
        String reason = fitted.verdict().reason();
        if (reason != null && Double.isNaN(fitted.fit().objective())) {
            return failed(reason, draw);
        }
        // A family with weights in its objective is compared by the AIC of its data alone.
        Var dataAic = fitted.model().description().scalars().get("data_aic");
        double aic = dataAic == null ? fitted.aic() : fitted.fit().estimate(dataAic);
        Refit refit = blank(reason, fitted.fit().objective(), aic, fitted.fit().maxGradient(), draw);
        Map<String, FitResult.Estimate> estimates = Reporter.parameters(fitted);
        for (int j = 0; j < parameters.size(); j++) {
            FitResult.Estimate estimate = estimates.get(parameters.get(j).name());
            if (estimate != null) {
                refit.estimates()[j] = estimate.estimate();
                refit.errors()[j] = estimate.se();
                refit.bounds()[j] =
                        (byte) (estimate.atBound() == null ? 0 : "lower".equals(estimate.atBound()) ? -1 : 1);
            }
        }
        readSeries(Reporter.series(fitted, false), refit);
        return refit;
    }

    private void readSeries(Map<String, Series> estimated, Refit refit) {
        int at = 0;
        for (Map.Entry<String, Span> entry : series.entrySet()) {
            Series found = Objects.requireNonNull(estimated.get(entry.getKey()));
            for (int year : entry.getValue().toArray()) {
                refit.series()[at] = (float) found.in(year);
                refit.seriesErrors()[at++] = (float) found.se()[year - found.year()[0]];
            }
        }
    }

    private Refit blank(@Nullable String reason, double objective, double aic, double maxGradient, Draw draw) {
        double[] noParameters = new double[parameters.size()];
        float[] noSeries = new float[seriesValues()];
        Arrays.fill(noParameters, Double.NaN);
        Arrays.fill(noSeries, Float.NaN);
        return new Refit(
                reason,
                objective,
                aic,
                maxGradient,
                noParameters,
                noParameters.clone(),
                new byte[parameters.size()],
                trueSeries(draw),
                noSeries,
                noSeries.clone());
    }

    private float[] trueSeries(Draw draw) {
        float[] values = new float[seriesValues()];
        int at = 0;
        for (Map.Entry<String, Span> entry : series.entrySet()) {
            Description.Yearly known =
                    Objects.requireNonNull(draw.description().series().get(entry.getKey()));
            for (int year : entry.getValue().toArray()) {
                values[at++] = (float) draw.truth().get(known.values()[year - known.firstYear()]);
            }
        }
        return values;
    }
}
