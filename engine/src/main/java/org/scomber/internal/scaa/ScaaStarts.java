package org.scomber.internal.scaa;

import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.biology.Stock;

/**
 * Starts that follow the units of the data: a steady stock that gives the mean yield at a light F.
 *
 * @param mortality the mean of the stock's M
 * @param numbers R l(a), with l(a) = exp(-(M + F)(a - a1)) and R = mean yield / (F Σ l(a) weight(a))
 */
record ScaaStarts(double mortality, double[] numbers) {
    static final double F = 0.1;

    static ScaaStarts of(ScaaCase scaa) {
        Stock stock = scaa.stock();
        int years = stock.years().count();
        double[] numbers = new double[stock.ages().count()];
        double mortality = 0;
        for (double[] year : stock.naturalMortality()) {
            for (double m : year) {
                mortality += m / (years * numbers.length);
            }
        }
        double biomass = 0;
        for (int a = 0; a < numbers.length; a++) {
            numbers[a] = Elementary.exp(-(mortality + F) * a);
            for (int y = 0; y < years; y++) {
                biomass += numbers[a] * stock.weight()[y][a];
            }
        }
        double landed = 0;
        for (Gear fleet : scaa.fleets()) {
            for (double value : fleet.totals().values()) {
                landed += value;
            }
        }
        for (int a = 0; a < numbers.length; a++) {
            numbers[a] *= biomass > 0 ? landed / (F * biomass) : landed;
        }
        return new ScaaStarts(mortality, numbers);
    }

    /** The index's mean value over what it measures of this stock. */
    double catchability(Gear index, Stock stock) {
        int years = stock.years().count();
        double measured = 0;
        double sum = 0;
        int values = 0;
        for (int y = 0; y < years; y++) {
            for (int a = 0; a < numbers.length; a++) {
                measured += numbers[a] * index.measure().unit(index.weight()[y][a], stock.maturity()[y][a]) / years;
            }
            if (index.totals().has(y)) {
                sum += index.totals().values()[y];
                values++;
            }
        }
        return sum / values / measured;
    }
}
