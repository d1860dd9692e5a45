package org.scomber.internal;

import java.util.Arrays;

/** Summaries that several analyses share. Each is NaN for no values. */
public final class Statistics {
    private Statistics() {}

    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    /** Quantiles, linear between order statistics, at position (n - 1) p. */
    public static double[] quantiles(double[] values, double... shares) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] found = new double[shares.length];
        Arrays.fill(found, Double.NaN);
        for (int i = 0; i < shares.length && sorted.length > 0; i++) {
            double position = (sorted.length - 1) * shares[i];
            int below = (int) position;
            double rest = position - below;
            found[i] = rest == 0 ? sorted[below] : sorted[below] + rest * (sorted[below + 1] - sorted[below]);
        }
        return found;
    }

    public static double median(double[] values) {
        return quantiles(values, 0.5)[0];
    }
}
