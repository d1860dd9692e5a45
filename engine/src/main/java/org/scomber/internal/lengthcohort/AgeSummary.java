package org.scomber.internal.lengthcohort;

import java.util.Arrays;
import org.scomber.ad.Var;
import org.scomber.internal.biology.Dynamics;
import org.scomber.internal.model.Population;

/** The cohorts by year and age, summed over their lengths. N and F are 0 for a cohort older than the first year's. */
final class AgeSummary {
    final Var[][] n;
    /** The F that would leave as many survivors if it were the same at all lengths. */
    final Var[][] f;

    private final LengthCohortModel stock;

    /** The fish are the outputs of the block. Growth loses none, so N is last year's survivors. */
    AgeSummary(LengthCohortModel stock, Cohorts cohorts, Var[] fish) {
        this.stock = stock;
        n = filled(stock.model.constant(0));
        f = filled(stock.model.constant(0));
        for (int t = 0; t < stock.years; t++) {
            for (int k = 0; k < stock.ages && k <= t; k++) {
                n[t][k] = k == 0 ? stock.recruitment[t] : fish[cohorts.survivorsAt(t - 1, k - 1)];
                f[t][k] = Var.log(n[t][k].over(fish[cohorts.survivorsAt(t, k)])).minus(stock.mortality);
            }
        }
    }

    /**
     * Weight, maturity and catch weight at age with which the age-structured equations give this family's own biomass,
     * SSB and yield. An absent cohort takes those of the first that reaches its age, or else of the oldest.
     */
    Population population() {
        Cohorts cohorts = stock.spec.cohorts(true);
        Var[] fish = stock.model.apply(cohorts, stock.cohortInputs);
        double[] mature = stock.spec.biology().matureShares(stock.spec.midpoints());
        Var[][] weight = new Var[stock.years][stock.ages];
        Var[][] maturity = new Var[stock.years][stock.ages];
        Var[][] catchWeight = new Var[stock.years][stock.ages];
        for (int t = 0; t < stock.years; t++) {
            for (int k = 0; k < stock.ages; k++) {
                int age = Math.min(k, stock.years - 1);
                int year = Math.max(t, age);
                Var[] mass = new Var[stock.bins];
                Var[] landed = new Var[stock.bins];
                for (int i = 0; i < stock.bins; i++) {
                    mass[i] = fish[cohorts.numbersAt(year, age) + i].times(stock.weight[year][i]);
                    landed[i] = mass[i].times(caughtShare(stock.f[year].times(stock.selectivity[i])));
                }
                Var biomass = Var.sum(mass);
                weight[t][k] = biomass.over(n[year][age]);
                maturity[t][k] = Dynamics.weighted(mass, mature).over(biomass);
                // F at age comes from a difference, and rounds to 0 or below if the age is hardly selected.
                Var fishing = Var.max(f[year][age], stock.model.constant(1e-15));
                catchWeight[t][k] = Var.sum(landed).over(n[year][age].times(caughtShare(fishing)));
            }
        }
        double[][] none = new double[stock.years][stock.ages];
        int lag = stock.spec.ages().first();
        return new Population(
                filled(stock.mortality), weight, maturity, catchWeight, none, none, false, lag, false, null, null);
    }

    private Var caughtShare(Var fishing) {
        return Dynamics.caughtShare(fishing, fishing.plus(stock.mortality));
    }

    private Var[][] filled(Var value) {
        Var[][] table = new Var[stock.years][stock.ages];
        for (Var[] row : table) {
            Arrays.fill(row, value);
        }
        return table;
    }
}
