package org.scomber.internal.diagnostics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Observation.Composition;
import org.scomber.internal.model.Observation.Lognormal;

/** Residuals about the fitted values, as if the states were known. Each method gives one value, or one a bin. */
final class Plain {
    private Plain() {}

    /** (observed - mean) / sd: of the log of a value, or of each count c, with variance n p (1 - p) (n + A) / (1 + A). */
    static double[] pearson(Observation observation, Values values) {
        if (observation instanceof Lognormal value) {
            return new double[] {(values.get(value.logValue()) - values.get(value.mean())) / values.get(value.sd())};
        }
        Composition sample = (Composition) observation;
        double[] counts = values.get(sample.counts());
        double[] p = shares(sample, values);
        double n = Arrays.stream(counts).sum();
        double inflation = 1 + (n - 1) / (1 + concentration(sample, values));
        return IntStream.range(0, counts.length)
                .mapToDouble(j -> (counts[j] - n * p[j]) / Math.sqrt(n * p[j] * (1 - p[j]) * inflation))
                .toArray();
    }

    /** The one-step-ahead residuals of a model without random effects, in which earlier data predict nothing. */
    static double[] quantile(Observation observation, Values values, double[] uniforms) {
        if (!(observation instanceof Composition sample)) {
            return pearson(observation, values);
        }
        double[] p = shares(sample, values);
        return BinPrediction.residuals(values.get(sample.counts()), uniforms, bin -> {
            double later = Arrays.stream(p, bin + 1, p.length).sum();
            return new BinPrediction(
                    Elementary.log(p[bin]) - Elementary.log(later),
                    0,
                    concentration(sample, values) * (p[bin] + later));
        });
    }

    private static double[] shares(Composition sample, Values values) {
        double floor = sample.floor();
        return Arrays.stream(values.get(sample.shares()))
                .map(share -> (1 - floor) * share + floor / sample.shares().length)
                .toArray();
    }

    /** A; infinite for a multinomial. */
    static double concentration(Composition sample, Values values) {
        Var concentration = sample.concentration();
        return concentration == null ? Double.POSITIVE_INFINITY : values.get(concentration);
    }
}
