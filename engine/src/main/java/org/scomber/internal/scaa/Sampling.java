package org.scomber.internal.scaa;

import static org.scomber.ad.Var.exp;
import static org.scomber.ad.Var.log;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.biology.Dynamics;
import org.scomber.internal.biology.Measure;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation.Composition;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Source;
import org.scomber.internal.scaa.SelectivityBlock.Curve;

/**
 * What a fleet or an index takes from the stock, and its observations of that.
 *
 * <pre>
 * fleet:  X = f s N (1 - exp(-Z)) / Z
 * index:  X = q s N exp(-timing Z)
 * </pre>
 *
 * The total is Σ X U and the composition is in proportion to X U, each with its own unit U. Both leave f or q outside the
 * sum, so that with the same unit they share it.
 *
 * @param intensity f or q, by year
 * @param selectivity by year
 * @param phi the concentration of a Dirichlet-multinomial
 */
record Sampling(
        Gear gear,
        Stock stock,
        Var[] intensity,
        Curve[] selectivity,
        @Nullable Var phi) {

    /** The year at a position, given its N, log N and Z by age. */
    void observe(Description description, int y, Var[] n, Var[] logN, Var[] z) {
        if (gear.totals().has(y)) {
            observeTotal(description, y, n, z);
        }
        if (gear.isSampled(y)) {
            observeComposition(description, y, n, logN, z);
        }
    }

    private void observeTotal(Description description, int y, Var[] n, Var[] z) {
        int year = stock.years().at(y);
        int[] ages = present(y, gear.measure());
        if (ages.length == 0) {
            gear.totals()
                    .table()
                    .report(
                            year,
                            "",
                            "the value is above 0, but the selectivity, weight or maturity is 0 at every age",
                            "Check the ages, selectivity and weight of " + gear.name());
            return;
        }
        Var sum = description.model().define(Var.sum(amounts(y, ages, gear.measure(), n, z)));
        description.observe(Lognormal.of(
                new Source(gear.isFleet(), gear.name(), gear.isFleet() ? "yield" : "data"),
                year,
                gear.totals().values()[y],
                log(sum).plus(log(intensity[y])),
                description.constant(gear.totals().sd(y))));
    }

    private void observeComposition(Description description, int y, Var[] n, Var[] logN, Var[] z) {
        Measure measure = gear.compositionMeasure();
        int[] ages = present(y, measure);
        double[] observed = countsAt(y, ages);
        if (ages.length < 2) {
            return;
        }
        Source source = new Source(gear.isFleet(), gear.name(), Gear.AGE_COMPOSITION);
        int year = stock.years().at(y);
        double[] bins = new double[ages.length];
        Arrays.setAll(bins, j -> stock.ages().at(ages[j]));
        Var[] counts = Composition.counts(description.model(), observed);
        Var[] amounts = amounts(y, ages, measure, n, z);
        if (phi != null) {
            description.observe(Composition.dirichlet(source, year, bins, counts, Composition.shares(amounts), phi, 0));
            return;
        }
        Var[] logAmounts = new Var[ages.length];
        for (int j = 0; j < ages.length; j++) {
            int a = ages[j];
            logAmounts[j] = logN[a].plus(
                    log(exposure(z[a])).plus(selectivity[y].log()[a]).plus(Elementary.log(unit(measure, y, a))));
        }
        description.observe(Composition.multinomial(source, year, bins, counts, amounts, logAmounts));
    }

    /** The counts at the given positions. Fish at any other are a fault. */
    private double[] countsAt(int y, int[] ages) {
        AgeComposition composition = Objects.requireNonNull(gear.composition());
        double[] all = composition.counts()[y];
        for (int a = 0; a < all.length; a++) {
            if (all[a] > 0 && Arrays.binarySearch(ages, a) < 0) {
                boolean selected = selectivity[y].selects(a);
                composition
                        .table()
                        .report(
                                stock.years().at(y),
                                Integer.toString(stock.ages().at(a)),
                                "there are fish of age " + stock.ages().at(a) + ", whose "
                                        + (selected ? "weight or maturity is 0" : "selectivity is fixed at 0"),
                                (selected ? "Correct that" : "Give that selectivity a start in [parameters]")
                                        + ", or leave the age out of the ages of " + gear.name());
            }
        }
        double[] counts = new double[ages.length];
        Arrays.setAll(counts, j -> all[ages[j]]);
        return counts;
    }

    /** The positions of the ages at which X U can be above 0. */
    private int[] present(int y, Measure measure) {
        int[] ages = new int[stock.ages().count()];
        int count = 0;
        for (int a = 0; a < ages.length; a++) {
            if (selectivity[y].selects(a) && unit(measure, y, a) > 0) {
                ages[count++] = a;
            }
        }
        return Arrays.copyOf(ages, count);
    }

    /** X U without f or q. */
    private Var[] amounts(int y, int[] ages, Measure measure, Var[] n, Var[] z) {
        Var[] amounts = new Var[ages.length];
        for (int j = 0; j < ages.length; j++) {
            int a = ages[j];
            amounts[j] =
                    n[a].times(exposure(z[a]).times(selectivity[y].value()[a])).times(unit(measure, y, a));
        }
        return amounts;
    }

    private Var exposure(Var z) {
        return gear.isFleet() ? Dynamics.deathsPerMortality(z) : exp(z.times(-gear.timing()));
    }

    private double unit(Measure measure, int y, int a) {
        return measure.unit(gear.weight()[y][a], stock.maturity()[y][a]);
    }

    /** A fleet's F at an age. */
    Var fishing(int y, int a) {
        return intensity[y].times(selectivity[y].value()[a]);
    }
}
