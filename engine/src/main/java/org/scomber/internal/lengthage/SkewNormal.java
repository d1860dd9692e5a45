package org.scomber.internal.lengthage;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Erf;
import org.scomber.ad.kernels.Elementary;

/** The skew-normal distribution of length at one age, with location ξ, scale ω and shape α. */
record SkewNormal(double location, double scale, double shape) {
    /** The mean must be this far between the 5% and 95% quantiles, or no shape fits. */
    static final double LEAST_POSITION = 0.388;

    static final double GREATEST_POSITION = 0.612;

    private static final double GREATEST_SHAPE = 50;
    private static final double ACCURACY = 1e-12;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(20, 0, 1);

    /** The one with this mean, and these 5% and 95% quantiles. */
    static SkewNormal matching(double min, double mean, double max) {
        double position = (mean - min) / (max - min);
        double shape = new BrentSolver(ACCURACY)
                .solve(200, alpha -> position(alpha) - position, -GREATEST_SHAPE, GREATEST_SHAPE, 0.0);
        double scale = (max - min) / (quantile(0.95, shape) - quantile(0.05, shape));
        return new SkewNormal(mean - scale * standardMean(shape), scale, shape);
    }

    double cumulative(double length) {
        return standardCumulative((length - location) / scale, shape);
    }

    private static double position(double shape) {
        double low = quantile(0.05, shape);
        return (standardMean(shape) - low) / (quantile(0.95, shape) - low);
    }

    private static double standardMean(double shape) {
        return shape * Math.sqrt(2 / (Math.PI * (1 + shape * shape)));
    }

    /** Newton's method from the mean. The density is log-concave, so the steps then close in from one side. */
    private static double quantile(double share, double shape) {
        double z = standardMean(shape);
        for (int i = 0; i < 100; i++) {
            double density = Math.sqrt(2 / Math.PI) * Elementary.exp(-z * z / 2) * normal(shape * z);
            double below = standardCumulative(z, shape);
            double step = share < 0.5
                    ? Elementary.log(below / share) * below / density
                    : Elementary.log((1 - share) / (1 - below)) * (1 - below) / density;
            step = Math.max(-0.5, Math.min(0.5, step));
            while (!isUsable(standardCumulative(z - step, shape))) {
                step /= 2;
            }
            z -= step;
            if (Math.abs(step) < ACCURACY) {
                break;
            }
        }
        return z;
    }

    /** Far in a tail, the two parts of the cumulative distribution cancel. */
    private static boolean isUsable(double cumulative) {
        return cumulative > 1e-8 && cumulative < 1 - 1e-8;
    }

    /** G(z) = Φ(z) - 2 T(z, α). */
    private static double standardCumulative(double z, double shape) {
        return normal(z) - 2 * Math.signum(shape) * owen(Math.abs(z), Math.abs(shape));
    }

    /** Owen's T(h, a) = ∫ exp(-h² (1 + x²) / 2) / (1 + x²) dx / 2π from 0 to a; beyond a = 1, from T(a h, 1 / a). */
    private static double owen(double h, double a) {
        if (a > 1) {
            double p = normal(-h);
            double q = normal(-a * h);
            return (p + q) / 2 - p * q - owen(a * h, 1 / a);
        }
        return a
                * RULE.integrate(t -> Elementary.exp(-h * h * (1 + a * a * t * t) / 2) / (1 + a * a * t * t))
                / (2 * Math.PI);
    }

    private static double normal(double z) {
        return Math.abs(z) > 10 ? (z > 0 ? 1 : 0) : Erf.erfc(-z / Math.sqrt(2)) / 2;
    }
}
