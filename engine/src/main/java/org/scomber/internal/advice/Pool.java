package org.scomber.internal.advice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scomber.InputException;
import org.scomber.Projection;
import org.scomber.internal.Statistics;
import org.scomber.internal.input.Span;
import org.scomber.internal.input.Words;

/** The simulations of one or more cases, summarised together. */
public final class Pool {
    private final ProjectionSettings settings;
    private final List<Simulations> cases;
    private final List<Future.Path> paths;
    private final int[] years;

    public Pool(ProjectionSettings settings, List<Simulations> cases) {
        this.settings = settings;
        this.cases = cases;
        int last = cases.get(0).lastYear();
        for (Simulations other : cases) {
            if (other.lastYear() != last) {
                throw new InputException(
                        other.name() + ", stock.years",
                        "this case ends in " + other.lastYear() + ", and the first in " + last,
                        "Pool cases that end in the same year");
            }
        }
        paths = cases.stream().flatMap(each -> each.paths().stream()).toList();
        years = new Span(last + 1, last + settings.years()).toArray();
    }

    /** How many simulations each case gets, by largest remainders. One case without uncertainty needs only one. */
    public static int[] shares(ProjectionSettings settings, double[] weights) {
        int total = weights.length == 1 && settings.uncertainty().isEmpty() ? 1 : settings.simulations();
        int[] counts = Arrays.stream(weights)
                .mapToInt(weight -> (int) (weight * total))
                .toArray();
        List<Integer> byRemainder = IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> counts[i] - weights[i] * total))
                .toList();
        byRemainder.subList(0, total - Arrays.stream(counts).sum()).forEach(i -> counts[i]++);
        return counts;
    }

    public Projection summary(double[] weights, @Nullable String reason, List<String> warnings) {
        Map<String, Projection.Fan> series = new LinkedHashMap<>();
        series.put("ssb", fan(Future.Path::ssb));
        series.put("recruitment", fan(Future.Path::recruitment));
        series.put("biomass", fan(Future.Path::biomass));
        series.put("f", fan(Future.Path::f));
        series.put("yield", fan(Future.Path::yield));
        boolean sliding = !Double.isNaN(settings.ssbLimit());
        return new Projection(
                reason == null,
                reason,
                series,
                new Projection.Probability(years, above(each -> settings.ssbLimit()), above(Simulations::ssbMsy)),
                paths.size(),
                settings.interval(),
                new Projection.Scenario(
                        settings.uncertainty().stream().map(Words::choice).toList(),
                        settings.catches().clone(),
                        settings.interimYears(),
                        settings.point(),
                        settings.multiplier(),
                        sliding ? settings.ssbLimit() : null,
                        sliding ? settings.ssbBan() : null),
                IntStream.range(0, cases.size())
                        .mapToObj(i -> member(cases.get(i), weights[i]))
                        .toList(),
                warnings);
    }

    private static Projection.Member member(Simulations each, double weight) {
        return new Projection.Member(each.name(), weight, each.paths().size(), each.target(), each.ssbMsy());
    }

    private Projection.Fan fan(Function<Future.Path, double[]> quantity) {
        int count = years.length;
        Projection.Fan fan =
                new Projection.Fan(years, new double[count], new double[count], new double[count], new double[count]);
        double tail = (1 - settings.interval()) / 2;
        double[] values = new double[paths.size()];
        for (int t = 0; t < count; t++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = quantity.apply(paths.get(i))[t];
            }
            double[] quantiles = Statistics.quantiles(values, tail, 0.5, 1 - tail);
            fan.mean()[t] = Statistics.mean(values);
            fan.lower()[t] = quantiles[0];
            fan.median()[t] = quantiles[1];
            fan.upper()[t] = quantiles[2];
        }
        return fan;
    }

    /** The share of simulations whose SSB is above their own case's threshold; null if a case has none. */
    private double @Nullable [] above(ToDoubleFunction<Simulations> threshold) {
        double[] counts = new double[years.length];
        for (Simulations each : cases) {
            double level = threshold.applyAsDouble(each);
            for (Future.Path path : each.paths()) {
                if (Double.isNaN(level)) {
                    return null;
                }
                for (int t = 0; t < counts.length; t++) {
                    counts[t] += path.ssb()[t] > level ? 1 : 0;
                }
            }
        }
        return Arrays.stream(counts).map(count -> count / paths.size()).toArray();
    }
}
