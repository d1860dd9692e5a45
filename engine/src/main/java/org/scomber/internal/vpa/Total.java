package org.scomber.internal.vpa;

import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.biology.Measure;
import org.scomber.internal.biology.Stock;
import org.scomber.internal.input.Span;

/** X = Σ u N exp(-timing Z) over some ages, where u is what a fish counts for. Vulnerable biomass has u = weight F / max F. */
record Total(Measure measure, Span ages, double timing) {
    /** X in the year at position y. Its slope in the terminal F of age a is added to {@code slopes[a][column]}. */
    double in(Cohorts cohorts, int y, double[][] slopes, int column) {
        Stock stock = cohorts.catches.stock();
        boolean vulnerable = measure == Measure.VULNERABLE_BIOMASS;
        double[] f = cohorts.f[y];
        int most = vulnerable ? cohorts.mostFished(y) : 0;
        double total = 0;
        int lastAge = stock.ages().indexOf(ages.last());
        for (int a = stock.ages().indexOf(ages.first()); a <= lastAge; a++) {
            double unit = measure.unit(stock.weight()[y][a], stock.maturity()[y][a]);
            if (timing > 0) {
                unit *= Elementary.exp(-timing * (f[a] + stock.naturalMortality()[y][a]));
            }
            double part = unit * cohorts.n[y][a];
            double slope = unit * cohorts.nSlope[y][a] - timing * part * cohorts.fSlope[y][a];
            if (vulnerable) {
                slope = (slope * f[a] + part * cohorts.fSlope[y][a]) / f[most];
                part *= f[a] / f[most];
            }
            total += part;
            slopes[cohorts.cohort(y, a)][column] += slope;
        }
        if (vulnerable) {
            slopes[cohorts.cohort(y, most)][column] -= total * cohorts.fSlope[y][most] / f[most];
        }
        return total;
    }

    /** Whether X is 0 in that year, whatever the terminal F. */
    boolean isEmpty(Catches catches, int y) {
        Stock stock = catches.stock();
        for (int a = stock.ages().indexOf(ages.first()); a <= stock.ages().indexOf(ages.last()); a++) {
            boolean unseen = measure == Measure.VULNERABLE_BIOMASS && catches.isUnfished(y, a);
            if (!unseen && measure.unit(stock.weight()[y][a], stock.maturity()[y][a]) != 0) {
                return false;
            }
        }
        return true;
    }
}
