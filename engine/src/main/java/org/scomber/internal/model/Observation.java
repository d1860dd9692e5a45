package org.scomber.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.Densities;
import org.scomber.ad.Model;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Elementary;

/** Data and their distribution. The likelihood, simulation and residuals all come from this one description. */
public sealed interface Observation {
    Source source();

    int year();

    /** The negative log density. */
    Var density();

    /**
     * log(value) is normal.
     *
     * @param age {@link #SERIES} in a table with one value a year
     * @param logValue a datum
     * @param logFitted the log of the fitted value
     * @param mean that of logValue given the observations before it, which is logFitted unless errors are correlated
     * @param sd its standard deviation given those
     */
    record Lognormal(Source source, int year, int age, Var logValue, Var logFitted, Var mean, Var sd)
            implements Observation {
        public static final int SERIES = Integer.MIN_VALUE;

        public static Lognormal of(Source source, int year, double value, Var logFitted, Var sd) {
            return atAge(source, year, SERIES, value, logFitted, sd);
        }

        public static Lognormal atAge(Source source, int year, int age, double value, Var logFitted, Var sd) {
            return new Lognormal(
                    source, year, age, logFitted.model().datum(Elementary.log(value)), logFitted, logFitted, sd);
        }

        /** The same, with an error that has this correlation with an earlier observation's. */
        public Lognormal given(Lognormal earlier, Var correlation) {
            Var carried = earlier.logValue
                    .minus(earlier.logFitted)
                    .times(correlation.times(sd).over(earlier.sd));
            return new Lognormal(
                    source,
                    year,
                    age,
                    logValue,
                    logFitted,
                    logFitted.plus(carried),
                    sd.times(Var.sqrt(correlation.squared().complement())));
        }

        @Override
        public Var density() {
            return Densities.normal(logValue, mean, sd);
        }
    }

    /**
     * Counts by age or length: multinomial, or Dirichlet-multinomial if there is a concentration. A bin in which no fish
     * can be is left out.
     *
     * @param bins the ages, or the midpoints of the length bins
     * @param counts data, which need not be whole
     * @param shares the expected ones, which sum to 1 and which simulation draws from
     * @param concentration the sum of the Dirichlet's parameters
     * @param floor the share that the likelihood spreads evenly over the bins
     */
    record Composition(
            Source source,
            int year,
            double[] bins,
            Var[] counts,
            Var[] shares,
            @Nullable Var concentration,
            Var density,
            double floor)
            implements Observation {

        /** One without a floor. */
        public Composition(
                Source source,
                int year,
                double[] bins,
                Var[] counts,
                Var[] shares,
                @Nullable Var concentration,
                Var density) {
            this(source, year, bins, counts, shares, concentration, density, 0);
        }

        /** The counts as data. */
        public static Var[] counts(Model model, double[] observed) {
            Var[] counts = new Var[observed.length];
            for (int j = 0; j < counts.length; j++) {
                counts[j] = model.datum(observed[j]);
            }
            return counts;
        }

        /** Multinomial with shares in proportion to exp(logAmounts): -Σ c log p = n log Σ X - Σ c log X. */
        public static Composition multinomial(Source source, int year, double[] bins, Var[] counts, Var[] logAmounts) {
            Var[] amounts = new Var[logAmounts.length];
            Arrays.setAll(amounts, j -> Var.exp(logAmounts[j]));
            return multinomial(source, year, bins, counts, amounts, logAmounts);
        }

        /** The same, for a family that has the amounts X more cheaply than from their logs. */
        public static Composition multinomial(
                Source source, int year, double[] bins, Var[] counts, Var[] amounts, Var[] logAmounts) {
            Var density = Densities.multinomial(counts, logAmounts)
                    .plus(Var.log(total(amounts)).times(Var.sum(counts)));
            return new Composition(source, year, bins, counts, shares(amounts), null, density);
        }

        /** X / Σ X. */
        public static Var[] shares(Var[] amounts) {
            Var total = total(amounts);
            Var[] shares = new Var[amounts.length];
            Arrays.setAll(shares, j -> amounts[j].over(total));
            return shares;
        }

        private static Var total(Var[] amounts) {
            return amounts[0].model().define(Var.sum(amounts));
        }

        /** Dirichlet-multinomial with parameters concentration × ((1 - floor) p + floor / bins). */
        public static Composition dirichlet(
                Source source, int year, double[] bins, Var[] counts, Var[] shares, Var concentration, double floor) {
            Var[] parameters = new Var[shares.length];
            for (int j = 0; j < parameters.length; j++) {
                parameters[j] = shares[j]
                        .times(concentration.times(1 - floor))
                        .plus(concentration.times(floor / shares.length));
            }
            return new Composition(
                    source,
                    year,
                    bins,
                    counts,
                    shares,
                    concentration,
                    Densities.dirichletMultinomial(counts, parameters, concentration),
                    floor);
        }
    }
}
