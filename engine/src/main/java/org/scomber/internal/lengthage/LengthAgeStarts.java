package org.scomber.internal.lengthage;

import static org.scomber.ad.kernels.Elementary.exp;
import static org.scomber.ad.kernels.Elementary.log;

import java.util.Arrays;
import org.scomber.internal.biology.Measure;
import org.scomber.internal.biology.Stock;

/** Starting values, from a guess that the unfished biomass B is 5 times the largest yield. */
record LengthAgeStarts(double biomass, double r0, double[] logF) {
    static LengthAgeStarts of(LengthAgeCase spec) {
        Stock stock = spec.stock();
        double[] yield = spec.fleet().yield();
        double biomass = 5 * Arrays.stream(yield).filter(Double::isFinite).max().orElseThrow();
        double perRecruit = 0;
        double survivors = 1;
        for (int a = 0; a < stock.ages().count(); a++) {
            perRecruit += survivors * stock.weight()[0][a];
            survivors *= exp(-stock.naturalMortality()[0][a]);
        }
        double[] logF = new double[yield.length];
        for (int t = 0; t < logF.length; t++) {
            double before = t == 0 ? log(spec.fleet().initialF()) : logF[t - 1];
            logF[t] = Double.isNaN(yield[t]) ? before : log(5 * yield[t] / biomass);
        }
        return new LengthAgeStarts(biomass, biomass / perRecruit, logF);
    }

    /** The index's geometric mean over B / 10, or over r0 for numbers. */
    double catchability(LengthAgeCase.Index index) {
        double typical = exp(Arrays.stream(index.values())
                .filter(Double::isFinite)
                .map(value -> log(value))
                .average()
                .orElseThrow());
        return typical / (index.measure() == Measure.NUMBERS ? r0 : biomass / 10);
    }
}
