package org.scomber.internal.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.scomber.ad.kernels.Elementary;

/** Draws of shares and counts, at a cost that hardly grows with the number of fish. */
final class Samples {
    /** So few trials are quicker to make one by one. */
    private static final int FEW = 16;

    private Samples() {}

    /**
     * Shares from a Dirichlet distribution, up to a common factor. A gamma value of shape α is one of shape α + 1 times
     * U^(1/α), which in logs does not underflow when every α is near 0. A shape of 0 gives a share of 0.
     */
    static double[] dirichlet(double[] shapes, UniformRandomProvider random) {
        double[] logs = new double[shapes.length];
        double largest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < logs.length; j++) {
            logs[j] = shapes[j] > 0
                    ? Elementary.log(gamma(shapes[j] + 1, random)) + Elementary.log(1 - random.nextDouble()) / shapes[j]
                    : Double.NEGATIVE_INFINITY;
            largest = Math.max(largest, logs[j]);
        }
        double[] shares = new double[logs.length];
        for (int j = 0; j < logs.length; j++) {
            shares[j] = StrictMath.exp(logs[j] - largest);
        }
        return shares;
    }

    /** Counts that sum to the size, in proportion to the weights: each is binomial given those before it. */
    static double[] multinomial(long size, double[] weights, UniformRandomProvider random) {
        double[] remaining = new double[weights.length + 1];
        for (int j = weights.length - 1; j >= 0; j--) {
            remaining[j] = remaining[j + 1] + weights[j];
        }
        double[] counts = new double[weights.length];
        long left = size;
        for (int j = 0; j < counts.length && left > 0; j++) {
            long count = weights[j] > 0 ? binomial(left, weights[j] / remaining[j], random) : 0;
            counts[j] = (double) count;
            left -= count;
        }
        return counts;
    }

    /**
     * How many of n uniform values are below p. The i-th smallest is Beta(i, n + 1 - i), and those on each side of it are
     * uniform again, so drawing the middle one halves the problem (Devroye 1986, chapter X.4).
     */
    static long binomial(long trials, double probability, UniformRandomProvider random) {
        long n = trials;
        double p = probability;
        long count = 0;
        while (n > FEW) {
            long i = (n + 1) / 2;
            double below = gamma((double) i, random);
            double middle = below / (below + gamma((double) (n + 1 - i), random));
            if (middle <= p) {
                count += i;
                n -= i;
                p = (p - middle) / (1 - middle);
            } else {
                n = i - 1;
                p /= middle;
            }
        }
        for (; n > 0; n--) {
            count += random.nextDouble() < p ? 1 : 0;
        }
        return count;
    }

    private static double gamma(double shape, UniformRandomProvider random) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample();
    }
}
