package org.scomber.internal.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.scomber.Options;
import org.scomber.Study;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.Parallel;
import org.scomber.internal.Statistics;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Range;

/** Bias and coverage over the converged fits of one pair. */
final class Summary {
    private static final double Z = 1.96;
    private static final double TAIL = 0.025;
    private static final int MOST_BINS = 30;
    private static final double HISTOGRAM_TAIL = 0.005;

    /** One year of a series. The bias and the estimate are a low, a middle and a high quantile. */
    private record Year(double[] bias, double[] interval, double[] estimate, double truth, double coverage) {}

    private final Layout layout;
    private final List<Refit> fits;
    private final Map<Integer, Integer> ranks = new ConcurrentHashMap<>();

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

    /** The years share the threads, as sorting them takes a tenth as long as the fits of a quick model. */
    Map<String, Study.SeriesBias> series(Options options) {
        Options quiet = options.withProgress((task, done, total) -> {});
        List<Year> years = Parallel.map("summary", layout.seriesValues(), quiet, this::year);
        Map<String, Study.SeriesBias> series = new LinkedHashMap<>();
        int offset = 0;
        for (Map.Entry<String, Span> entry : layout.series().entrySet()) {
            int count = entry.getValue().count();
            series.put(entry.getKey(), series(entry.getValue(), years.subList(offset, offset + count)));
            offset += count;
        }
        return series;
    }

    private Year year(int at) {
        double[] biases = sorted(fit -> (double) fit.series()[at] / fit.trueSeries()[at] - 1);
        return new Year(
                points(biases),
                medianInterval(biases),
                points(finite(fit -> fit.series()[at])),
                Statistics.median(finite(fit -> fit.trueSeries()[at])),
                Statistics.mean(finite(fit -> covers(
                        Elementary.log((double) fit.series()[at] / fit.trueSeries()[at]),
                        (double) fit.seriesErrors()[at] / fit.series()[at]))));
    }

    private static Study.SeriesBias series(Span span, List<Year> years) {
        return new Study.SeriesBias(
                span.toArray(),
                column(years, year -> year.bias()[1]),
                years.stream().map(Year::interval).toArray(double[][]::new),
                column(years, year -> year.bias()[0]),
                column(years, year -> year.bias()[2]),
                column(years, Year::coverage),
                column(years, Year::truth),
                new Study.Band(
                        column(years, year -> year.estimate()[0]),
                        column(years, year -> year.estimate()[1]),
                        column(years, year -> year.estimate()[2])));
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

    private static double[] column(List<Year> years, ToDoubleFunction<Year> value) {
        return years.stream().mapToDouble(value).toArray();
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
