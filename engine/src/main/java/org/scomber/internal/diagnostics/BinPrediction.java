package org.scomber.internal.diagnostics;

import java.util.function.IntFunction;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;
import org.scomber.ad.kernels.Elementary;

/**
 * The distribution of the count in one bin of a composition, out of the fish that the earlier bins left (Trijoulet et al.
 * 2023). Given the bin's share p of those, it is binomial or beta-binomial; logit p is normal.
 *
 * @param logit the mean of logit p, and {@code sd} its standard deviation
 * @param concentration the sum of the beta distribution's two parameters; infinite for a binomial
 */
record BinPrediction(double logit, double sd, double concentration) {
    /** The integral over logit p reaches this many standard deviations each way. */
    private static final double REACH = 6;

    private static final int MOST_NODES_A_SIDE = 150;
    /** The trapezium rule is exact to 1e-6 for a normal curve with steps of this many standard deviations. */
    private static final double STEP = 0.8;

    private static final double NEGLIGIBLE = 1e-10;
    /** The least tail whose normal quantile can be computed: about 8 standard deviations. */
    private static final double LEAST_TAIL = 1e-15;

    private static final double LARGEST_LOGIT = 200;

    /** A residual for each bin, asking for predictions from the last bin to the first. NaN where no choice is left. */
    static double[] residuals(double[] counts, double[] uniforms, IntFunction<BinPrediction> predictions) {
        long[] whole = whole(counts);
        double[] residuals = new double[whole.length];
        long fish = 0;
        for (int j = whole.length - 1; j >= 0; j--) {
            fish += whole[j];
            boolean open = fish > 0 && j < whole.length - 1;
            residuals[j] = open ? predictions.apply(j).residual(whole[j], fish, uniforms[j]) : Double.NaN;
        }
        return residuals;
    }

    /** Whole counts with the same running totals, to the nearest fish. */
    private static long[] whole(double[] counts) {
        long[] whole = new long[counts.length];
        double total = 0;
        long given = 0;
        for (int j = 0; j < counts.length; j++) {
            total += counts[j];
            whole[j] = Math.round(total) - given;
            given += whole[j];
        }
        return whole;
    }

    /** The randomised quantile residual Φ⁻¹(P(X < count) + uniform P(X = count)), or NaN if there is no prediction. */
    double residual(long count, long fish, double uniform) {
        if (Double.isNaN(logit + sd) || !(concentration > 0)) {
            return Double.NaN;
        }
        double step = Math.max(STEP * Math.min(1, sharpness(count, fish) / sd), REACH / MOST_NODES_A_SIDE);
        int nodes = sd == 0 ? 0 : (int) Math.ceil(REACH / step);
        double lower = 0;
        double upper = 0;
        for (int i = -nodes; i <= nodes; i++) {
            double z = i * step;
            double weight = Elementary.exp(-z * z / 2);
            double at = Math.max(-LARGEST_LOGIT, Math.min(LARGEST_LOGIT, logit + sd * z));
            double p = 1 / (1 + Elementary.exp(-at));
            double q = 1 / (1 + Elementary.exp(at));
            // The tail that points away from the mean is summed, and the other is what remains.
            boolean low = count < fish * p;
            double tail = low ? tail(fish - count, fish, q, p, uniform) : tail(count, fish, p, q, 1 - uniform);
            lower += weight * (low ? tail : 1 - tail);
            upper += weight * (low ? 1 - tail : tail);
        }
        double tail = Math.max(Math.min(lower, upper) / (lower + upper), LEAST_TAIL);
        return (lower < upper ? 1 : -1) * Whiteness.NORMAL.inverseCumulativeProbability(tail);
    }

    /** The standard error of logit p from this count alone, which the integral's steps must resolve. */
    private double sharpness(long count, long fish) {
        double share = (count + 0.5) / (fish + 1);
        double inflation = 1 + (fish - 1) / (1 + concentration);
        return Math.min(1, Math.sqrt(inflation / (fish * share * (1 - share))));
    }

    /** P(X > count) + part P(X = count), at shares p and q = 1 - p. */
    private double tail(long count, long fish, double p, double q, double part) {
        double term = Elementary.exp(logProbability((double) count, (double) fish, p, q));
        double sum = part * term;
        double spread = 1 / concentration;
        for (long x = count; x < fish && term > NEGLIGIBLE * sum; x++) {
            term *= (fish - x) * (p + x * spread) / ((x + 1) * (q + (fish - x - 1) * spread));
            sum += term;
        }
        return Math.min(sum, 1);
    }

    private double logProbability(double x, double n, double p, double q) {
        double orderings = Gamma.logGamma(n + 1) - Gamma.logGamma(x + 1) - Gamma.logGamma(n - x + 1);
        if (Double.isInfinite(concentration)) {
            return orderings + x * Elementary.log(p) + (n - x) * Elementary.log(q);
        }
        double a = concentration * p;
        double b = concentration * q;
        return orderings + Beta.logBeta(a + x, b + (n - x)) - Beta.logBeta(a, b);
    }
}
