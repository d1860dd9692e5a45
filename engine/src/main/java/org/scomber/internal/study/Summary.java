package org.scomber.internal.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.scomber.Study;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.Statistics;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Range;

/** Bias and coverage over the converged fits of one pair. */
final class Summary {
    private static final double Z = 1.96;
    private static final double TAIL = 0.025;
    private static final int MOST_BINS = 30;
    private static final double HISTOGRAM_TAIL = 0.005;

    private final Layout layout;
    private final List<Refit> fits;
    private final Map<Integer, Integer> ranks = new LinkedHashMap<>();

    Summary(Layout layout, List<Refit> converged) {
        this.layout = layout;
        this.fits = converged;
    }

    /** Of the estimated parameters that the truth has too. */
    Map<String, Study.ParameterBias> parameters(Map<String, Double> truths) {
        Map<String, Study.ParameterBias> parameters = new LinkedHashMap<>();
        for (int j = 0; j < layout.parameters().size(); j++) {
            String name = layout.parameters().get(j).name();
            Double truth = truths.get(name);
            if (truth != null) {
                parameters.put(name, parameter(j, truth));
            }
        }
        return parameters;
    }

    private Study.ParameterBias parameter(int j, double truth) {
        Range range = layout.parameters().get(j).range();
        double[] bias = sorted(fit -> fit.estimates()[j] / truth - 1);
        double[] points = points(bias);
        double coverage = Statistics.mean(finite(fit -> {
            double working = range.toWorking(fit.estimates()[j]);
            return covers(working - range.toWorking(truth), fit.errors()[j] / range.slope(working));
        }));
        int atBound = (int) fits.stream().filter(fit -> fit.bounds()[j] != 0).count();
        return new Study.ParameterBias(
                truth,
                points[1],
                medianInterval(bias),
                points[0],
                points[2],
                coverage,
                atBound,
                histogram(sorted(fit -> fit.estimates()[j])));
    }

    Map<String, Study.SeriesBias> series() {
        Map<String, Study.SeriesBias> series = new LinkedHashMap<>();
        int offset = 0;
        for (Map.Entry<String, Span> entry : layout.series().entrySet()) {
            series.put(entry.getKey(), series(entry.getValue(), offset));
            offset += entry.getValue().count();
        }
        return series;
    }

    private Study.SeriesBias series(Span years, int offset) {
        int count = years.count();
        double[][] bias = new double[count][];
        double[][] intervals = new double[count][];
        double[][] estimates = new double[count][];
        double[] coverage = new double[count];
        double[] truth = new double[count];
        for (int y = 0; y < count; y++) {
            int at = offset + y;
            double[] biases = sorted(fit -> (double) fit.series()[at] / fit.trueSeries()[at] - 1);
            bias[y] = points(biases);
            intervals[y] = medianInterval(biases);
            estimates[y] = points(finite(fit -> fit.series()[at]));
            truth[y] = Statistics.median(finite(fit -> fit.trueSeries()[at]));
            coverage[y] = Statistics.mean(finite(fit -> covers(
                    Elementary.log((double) fit.series()[at] / fit.trueSeries()[at]),
                    (double) fit.seriesErrors()[at] / fit.series()[at])));
        }
        return new Study.SeriesBias(
                years.toArray(),
                column(bias, 1),
                intervals,
                column(bias, 0),
                column(bias, 2),
                coverage,
                truth,
                new Study.Band(column(estimates, 0), column(estimates, 1), column(estimates, 2)));
    }

    /** 1 or 0, and NaN if there is no interval. */
    private static double covers(double error, double se) {
        if (!(se > 0 && Double.isFinite(se)) || Double.isNaN(error)) {
            return Double.NaN;
        }
        return Math.abs(error) <= Z * se ? 1 : 0;
    }

    /** A truth of 0, such as F in a year without fishing, has no bias. */
    private double[] finite(ToDoubleFunction<Refit> value) {
        double[] values = new double[fits.size()];
        int count = 0;
        for (Refit fit : fits) {
            values[count] = value.applyAsDouble(fit);
            count += Double.isFinite(values[count]) ? 1 : 0;
        }
        return Arrays.copyOf(values, count);
    }

    private double[] sorted(ToDoubleFunction<Refit> value) {
        double[] values = finite(value);
        Arrays.sort(values);
        return values;
    }

    private static double[] points(double[] values) {
        return Statistics.quantiles(values, TAIL, 0.5, 1 - TAIL);
    }

    private static double[] column(double[][] rows, int at) {
        return Arrays.stream(rows).mapToDouble(row -> row[at]).toArray();
    }

    /** From the j-th to the (n + 1 - j)-th value. */
    private double[] medianInterval(double[] sorted) {
        int j = ranks.computeIfAbsent(sorted.length, Summary::rank);
        return j == 0 ? new double[] {Double.NaN, Double.NaN} : new double[] {sorted[j - 1], sorted[sorted.length - j]};
    }

    /** The smallest j with P(Binomial(n, 0.5) ≤ j) ≥ 0.025. */
    static int rank(int n) {
        return n == 0 ? 0 : new BinomialDistribution(n, 0.5).inverseCumulativeProbability(TAIL);
    }

    private static Study.Histogram histogram(double[] sorted) {
        if (sorted.length == 0) {
            return new Study.Histogram(new double[0], new int[0]);
        }
        int beyond = (int) (HISTOGRAM_TAIL * sorted.length);
        double low = sorted[beyond];
        double high = sorted[sorted.length - 1 - beyond];
        int bins = high > low ? Math.min(MOST_BINS, (int) Math.ceil(Math.sqrt(sorted.length))) : 1;
        double[] edges = new double[bins + 1];
        Arrays.setAll(edges, i -> low + (high - low) * i / bins);
        int[] counts = new int[bins];
        for (double value : sorted) {
            counts[Math.max(0, Math.min(bins - 1, (int) ((value - low) / (high - low) * bins)))]++;
        }
        return new Study.Histogram(edges, counts);
    }
}
