package org.scomber.internal.advice;

import static org.scomber.ad.kernels.Elementary.exp;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.Statistics;
import org.scomber.internal.biology.StockRecruitment;
import org.scomber.internal.input.Span;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Population;

/** The stock's past at the estimates, or at one draw about them. For one thread. */
record History(Description description, Population population, Span years, Values values) {
    History at(Values other) {
        return new History(description, population, years, other);
    }

    int lag() {
        return population.lag();
    }

    /** A series in a year, or NaN if it lacks that year. */
    double series(String name, int year) {
        Description.Yearly series = yearly(name);
        int at = year - series.firstYear();
        return at >= 0 && at < series.values().length ? values.get(series.values()[at]) : Double.NaN;
    }

    /** The years that have recruits. */
    int[] recruitYears() {
        Description.Yearly series = yearly("recruitment");
        return IntStream.range(series.firstYear(), series.firstYear() + series.values().length)
                .filter(year -> series("recruitment", year) > 0)
                .toArray();
    }

    /** The years that have both recruits and a parent SSB. */
    int[] pairedYears() {
        return Arrays.stream(recruitYears()).filter(year -> parents(year) > 0).toArray();
    }

    double[] recruits(int[] wanted) {
        return Arrays.stream(wanted)
                .mapToDouble(year -> series("recruitment", year))
                .toArray();
    }

    double[] parents(int[] wanted) {
        return Arrays.stream(wanted).mapToDouble(this::parents).toArray();
    }

    /** The SSB that gave a year's recruits. */
    double parents(int year) {
        return series("ssb", year - lag());
    }

    /** The median of recruitment / parent SSB. */
    double medianSurvival() {
        return Statistics.median(Arrays.stream(pairedYears())
                .mapToDouble(year -> series("recruitment", year) / parents(year))
                .toArray());
    }

    /** N exp(-Z) of the last year. */
    double[] survivors() {
        int last = years.count() - 1;
        double[] n = values.get(atAge("n")[last]);
        double[] f = values.get(atAge("f")[last]);
        double[] m = values.get(population.naturalMortality()[last]);
        Arrays.setAll(n, a -> n[a] * exp(-f[a] - m[a]));
        return n;
    }

    /** The curve that the family estimates, if it does. */
    @Nullable
    Curve ownCurve() {
        StockRecruitment own = population.curve();
        Var sigma = population.sigmaRecruitment();
        if (own == null) {
            return null;
        }
        return new Curve(
                own.form(),
                values.get(own.alpha()),
                values.get(own.beta()),
                own instanceof StockRecruitment.HockeyStick stick ? stick.smoothing() : 0,
                sigma == null ? 0 : values.get(sigma));
    }

    /** Each quantity averaged by itself, age by age. */
    Schedule averaged(Span biologyYears, Span fYears) {
        double[] weight = mean(population.weight(), biologyYears);
        double[] catchWeight = mean(population.catchWeight(), biologyYears);
        Arrays.setAll(catchWeight, a -> Double.isNaN(catchWeight[a]) ? weight[a] : catchWeight[a]);
        return new Schedule(
                mean(atAge("f"), fYears),
                mean(fYears, year -> series("f", year)),
                mean(population.naturalMortality(), biologyYears),
                weight,
                mean(population.maturity(), biologyYears),
                catchWeight,
                mean(population.fBeforeSpawning(), biologyYears),
                mean(population.mBeforeSpawning(), biologyYears),
                population.plusGroup(),
                population.pope());
    }

    private double[] mean(Var[][] table, Span span) {
        double[] means = new double[table[0].length];
        Arrays.setAll(means, a -> mean(span, year -> values.get(table[years.indexOf(year)][a])));
        return means;
    }

    private double[] mean(double[][] table, Span span) {
        double[] means = new double[table[0].length];
        Arrays.setAll(means, a -> mean(span, year -> table[years.indexOf(year)][a]));
        return means;
    }

    /** Passes over years without a value, such as the weight of caught fish when none were caught. */
    private static double mean(Span span, IntToDoubleFunction inYear) {
        double sum = 0;
        int count = 0;
        for (int year = span.first(); year <= span.last(); year++) {
            double value = inYear.applyAsDouble(year);
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return sum / count;
    }

    private Var[][] atAge(String name) {
        return Objects.requireNonNull(description.atAge().get(name));
    }

    private Description.Yearly yearly(String name) {
        return Objects.requireNonNull(description.series().get(name));
    }
}
