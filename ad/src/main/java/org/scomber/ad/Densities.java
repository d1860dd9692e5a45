package org.scomber.ad;

import static org.scomber.ad.Var.lgamma;
import static org.scomber.ad.Var.log;

/** Negative log densities with all their constants, to pass to {@link Model#add}. */
public final class Densities {
    /** ½ log 2π. */
    public static final double HALF_LOG_TWO_PI = 0.9189385332046728;

    private Densities() {}

    /** ½ log 2π + log sd + ½ ((x - mean) / sd)². */
    public static Var normal(Var x, Var mean, Var sd) {
        return normal(x.minus(mean), sd);
    }

    /** A normal value with mean 0. */
    public static Var normal(Var residual, Var sd) {
        return residual.over(sd).squared().times(0.5).plus(log(sd).plus(HALF_LOG_TWO_PI));
    }

    /** exp(logMean) - count logMean + log count!. */
    public static Var poisson(Var count, Var logMean) {
        return Var.exp(logMean).minus(count.times(logMean)).plus(lgamma(count.plus(1)));
    }

    /** Counts c of total n, which need not be whole, with positive shares p: -log n! + Σ (log c! - c log p). */
    public static Var multinomial(Var[] counts, Var[] logShares) {
        Var[] cells = new Var[counts.length];
        for (int j = 0; j < cells.length; j++) {
            cells[j] = counts[j].times(logShares[j]);
        }
        return orderings(counts).plus(Var.sum(cells)).negated();
    }

    /**
     * Counts c of total n, with positive concentrations α whose sum is given as A:
     *
     * <pre>-log n! + Σ log c! + lgamma(n + A) - lgamma(A) + Σ (lgamma(α) - lgamma(c + α))</pre>
     */
    public static Var dirichletMultinomial(Var[] counts, Var[] concentrations, Var totalConcentration) {
        Var[] cells = new Var[counts.length];
        for (int j = 0; j < cells.length; j++) {
            cells[j] = lgamma(concentrations[j]).minus(lgamma(concentrations[j].plus(counts[j])));
        }
        Var whole = lgamma(Var.sum(counts).plus(totalConcentration)).minus(lgamma(totalConcentration));
        return Var.sum(cells).plus(whole).minus(orderings(counts));
    }

    /** log n! - Σ log c!. */
    private static Var orderings(Var[] counts) {
        Var[] cells = new Var[counts.length];
        for (int j = 0; j < cells.length; j++) {
            cells[j] = lgamma(counts[j].plus(1));
        }
        return lgamma(Var.sum(counts).plus(1)).minus(Var.sum(cells));
    }
}
