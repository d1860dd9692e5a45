package org.scomber.internal.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.scomber.Diagnostics.Envelope;
import org.scomber.ad.Fit;
import org.scomber.ad.Search;
import org.scomber.ad.Values;
import org.scomber.internal.Statistics;
import org.scomber.internal.Streams;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.model.Step;

/**
 * The modes of the random effects are shrunk, so their steps are tested on draws from Normal(u*, H⁻¹). Each step is taken
 * as linear in the draw: a normal draw leaves the curve of a tight process, such as survival with a sigma of 0.01, and
 * would show that as misfit.
 */
final class ProcessResiduals {
    private static final int DRAWS = 1000;
    /** A draw is made this much smaller, and its effect on the steps scaled back up. */
    private static final double SHRINK = 1e-5;

    private ProcessResiduals() {}

    /** By process. The parameters stay at their estimates. */
    static Map<String, Envelope> of(Baseline baseline, UniformRandomProvider random) {
        Map<String, List<Step>> processes = new LinkedHashMap<>();
        for (Step step : baseline.description().steps()) {
            if (step.sd() != null) {
                processes
                        .computeIfAbsent(step.process(), unused -> new ArrayList<>())
                        .add(step);
            }
        }
        if (processes.isEmpty()) {
            return Map.of();
        }
        Fit fit = withParametersHeld(baseline);
        Values mode = fit.values();
        Map<String, List<double[]>> draws = new HashMap<>();
        for (int i = 0; i < DRAWS; i++) {
            baseline.model().options().checkCancelled();
            double[] normals = Streams.normals(random, fit.dimension());
            Arrays.setAll(normals, j -> SHRINK * normals[j]);
            Values near = fit.draw(normals);
            processes.forEach((name, steps) ->
                    draws.computeIfAbsent(name, unused -> new ArrayList<>()).add(linearised(steps, mode, near)));
        }
        Map<String, Envelope> envelopes = new LinkedHashMap<>();
        processes.forEach(
                (name, steps) -> envelopes.put(name, envelope(steps, Objects.requireNonNull(draws.get(name)))));
        return envelopes;
    }

    private static Fit withParametersHeld(Baseline baseline) {
        StockModel model = baseline.model().copy();
        Search search = model.search().randomEffects(baseline.modes()).withoutHessian();
        for (int j = 0; j < baseline.parameters().length; j++) {
            search.hold(j, baseline.parameters()[j]);
        }
        return model.objective().minimise(search);
    }

    private static double[] linearised(List<Step> steps, Values mode, Values near) {
        double[] residuals = new double[steps.size()];
        for (int i = 0; i < residuals.length; i++) {
            double atMode = standardised(steps.get(i), mode);
            residuals[i] = atMode + (standardised(steps.get(i), near) - atMode) / SHRINK;
        }
        return residuals;
    }

    /** (effect - mean) / sd, of a step that has a density. */
    static double standardised(Step step, Values values) {
        return (values.get(step.effect()) - values.get(step.mean())) / values.get(Objects.requireNonNull(step.sd()));
    }

    private static Envelope envelope(List<Step> steps, List<double[]> draws) {
        int m = steps.size();
        double[] first = draws.get(0).clone();
        draws.forEach(Arrays::sort);
        double[] expected = new double[m];
        double[][] band = new double[3][m];
        double[] ranked = new double[draws.size()];
        int outside = 0;
        for (int i = 0; i < m; i++) {
            for (int d = 0; d < ranked.length; d++) {
                ranked[d] = draws.get(d)[i];
            }
            double[] points = Statistics.quantiles(ranked, 0.025, 0.5, 0.975);
            for (int b = 0; b < points.length; b++) {
                band[b][i] = points[b];
            }
            expected[i] = Whiteness.NORMAL.inverseCumulativeProbability((i + 0.5) / m);
            outside += expected[i] < points[0] || expected[i] > points[2] ? 1 : 0;
        }
        int[] years = steps.stream().mapToInt(Step::year).toArray();
        double[] placeInYear = new double[m];
        for (int i = 1; i < m; i++) {
            placeInYear[i] = years[i] == years[i - 1] ? placeInYear[i - 1] + 1 : 0;
        }
        return new Envelope(
                expected,
                band[0],
                band[1],
                band[2],
                (double) outside / m,
                years,
                first,
                Whiteness.test(years, placeInYear, first));
    }
}
