package org.scomber.internal.lengthcohort;

import java.util.Arrays;
import org.scomber.ad.kernels.Elementary;
import org.scomber.ad.kernels.Kernels;

/**
 * The matrices that move fish between length bins, one for each step from an age to the next, with their derivatives:
 *
 * <pre>G[i,j] ∝ exp(-(x[j] - μ[i])² / 2v),   μ[i] = l_inf + ρ (x[i] - l_inf),   Σj G[i,j] = 1</pre>
 *
 * A change in ρ and v changes the exponent by α[i] c[j] + β c[j]² and a constant, where c is x less its centre. So the
 * derivatives need only the first two moments of each row. Matrices are flat, with rows padded for the kernels. This is
 * a workspace, for one thread.
 */
public final class Growth {
    /** Below this exponent a chance counts as 0, which keeps exp on its vector path. */
    private static final double LOWEST_EXPONENT = -700;

    private static final double LOWEST_CHANCE = Elementary.exp(LOWEST_EXPONENT);

    private final Kernels kernels;
    private final int bins;
    private final int stride;
    /** l_inf, centred like c. */
    private final double limit;
    /** 1, c and c² of each bin, in three rows. */
    private final double[] powers;
    /** μ, centred like c. */
    private final double[] means;
    /** (x[j] - μ[i])² less its least over j, so that no row underflows whole. A row for each j. */
    private final double[] distances;
    /** G of each step, with a row for each i. */
    private final double[][] bySource;
    /** G of each step, with a row for each j. */
    private final double[][] byTarget;

    private final double[] variances;
    private final double[] matrix;
    private final double[] row;
    private final double[] column;
    private final double[][] moments;
    private final double[][] weightedMoments;

    /** For this many steps, and tables of fish with at most this many years. */
    public Growth(double[] midpoints, double lInf, int steps, int years, Kernels kernels) {
        this.kernels = kernels;
        bins = midpoints.length;
        stride = Kernels.padded(bins);
        double centre = (midpoints[0] + midpoints[bins - 1]) / 2;
        limit = lInf - centre;
        powers = new double[3 * bins];
        for (int j = 0; j < bins; j++) {
            double c = midpoints[j] - centre;
            powers[j] = 1;
            powers[bins + j] = c;
            powers[2 * bins + j] = c * c;
        }
        means = new double[bins];
        distances = new double[bins * stride];
        bySource = new double[steps][bins * stride];
        byTarget = new double[steps][bins * stride];
        variances = new double[steps];
        matrix = new double[bins * stride];
        row = new double[stride];
        column = new double[years];
        moments = new double[3][stride];
        weightedMoments = new double[3][stride];
    }

    /** A normal density at the midpoints, rescaled to sum to 1. */
    static double[] discreteNormal(double[] midpoints, double mean, double variance) {
        double[] shares = new double[midpoints.length];
        Arrays.setAll(shares, j -> (midpoints[j] - mean) * (midpoints[j] - mean));
        double least = Arrays.stream(shares).min().orElseThrow();
        Arrays.setAll(shares, j -> Elementary.exp((least - shares[j]) / (2 * variance)));
        double total = Arrays.stream(shares).sum();
        Arrays.setAll(shares, j -> shares[j] / total);
        return shares;
    }

    /** Builds every matrix. The variances of the steps are in an array from this position on. */
    public void build(double rho, double[] values, int firstVariance) {
        for (int i = 0, nearest = 0; i < bins; i++) {
            means[i] = limit + rho * (centred(i) - limit);
            // The means rise with i, so the nearest bin never moves back.
            while (nearest + 1 < bins && centred(nearest) + centred(nearest + 1) < 2 * means[i]) {
                nearest++;
            }
            row[i] = (centred(nearest) - means[i]) * (centred(nearest) - means[i]);
        }
        for (int j = 0; j < bins; j++) {
            double target = centred(j);
            for (int i = 0; i < bins; i++) {
                distances[j * stride + i] = (target - means[i]) * (target - means[i]) - row[i];
            }
        }
        for (int step = 0; step < variances.length; step++) {
            variances[step] = values[firstVariance + step];
            exponentiate(-0.5 / variances[step], byTarget[step]);
            normalise(byTarget[step], bySource[step]);
        }
    }

    private void exponentiate(double factor, double[] chances) {
        for (int n = 0; n < chances.length; n++) {
            double exponent = distances[n] * factor;
            chances[n] = exponent < LOWEST_EXPONENT ? LOWEST_EXPONENT : exponent;
        }
        kernels.exp(chances, chances, 0, chances.length);
    }

    private void normalise(double[] chances, double[] transposed) {
        moment(0, chances, row);
        for (int i = 0; i < bins; i++) {
            double scale = 1 / row[i];
            for (int j = 0; j < bins; j++) {
                double chance = (chances[j * stride + i] - LOWEST_CHANCE) * scale;
                chances[j * stride + i] = chance;
                transposed[i * stride + j] = chance;
            }
        }
    }

    /** grown[t+1] = fish[t] G, for the years t in [from, to). */
    public void move(int step, double[] fish, double[] grown, int from, int to) {
        for (int t = from; t < to; t++) {
            kernels.combine(fish, t * stride, bins, bySource[step], 0, stride, row, bins);
            System.arraycopy(row, 0, grown, (t + 1) * stride, bins);
        }
    }

    /** The adjoint of {@link #move} in the fish: fishAdjoints[t] = G grownAdjoints[t+1]. */
    void moveBack(int step, double[] grownAdjoints, double[] fishAdjoints, int from, int to) {
        for (int t = from; t < to; t++) {
            kernels.combine(grownAdjoints, (t + 1) * stride, bins, byTarget[step], 0, stride, row, bins);
            System.arraycopy(row, 0, fishAdjoints, t * stride, bins);
        }
    }

    /** The tangent of {@link #move} in ρ and v: adds fish[t] dG to grownTangents[t+1]. */
    void addTangent(int step, double dRho, double dVariance, double[] fish, double[] grownTangents, int from, int to) {
        if (dRho == 0 && dVariance == 0) {
            return;
        }
        double v = variances[step];
        double beta = dVariance / (2 * v * v);
        moment(1, byTarget[step], moments[1]);
        moment(2, byTarget[step], moments[2]);
        for (int i = 0; i < bins; i++) {
            double alpha = dRho * (centred(i) - limit) / v - 2 * beta * means[i];
            for (int j = 0; j < bins; j++) {
                double change = alpha * (centred(j) - moments[1][i]) + beta * (powers[2 * bins + j] - moments[2][i]);
                matrix[i * stride + j] = bySource[step][i * stride + j] * change;
            }
        }
        for (int t = from; t < to; t++) {
            kernels.combine(fish, t * stride, bins, matrix, 0, stride, row, bins);
            for (int j = 0; j < bins; j++) {
                grownTangents[(t + 1) * stride + j] += row[j];
            }
        }
    }

    /** The adjoint of {@link #move} in ρ and in v, which it sets as the two slopes. */
    void adjoint(int step, double[] fish, double[] grownAdjoints, int from, int to, double[] slopes) {
        for (int j = 0; j < bins; j++) {
            for (int t = from; t < to; t++) {
                column[t] = grownAdjoints[(t + 1) * stride + j];
            }
            kernels.combine(column, from, to - from, fish, from * stride, stride, row, bins);
            System.arraycopy(row, 0, matrix, j * stride, bins);
        }
        kernels.multiply(matrix, byTarget[step], matrix, matrix.length);
        for (int power = 0; power < 3; power++) {
            moment(power, matrix, weightedMoments[power]);
        }
        moment(1, byTarget[step], moments[1]);
        moment(2, byTarget[step], moments[2]);
        double byRho = 0;
        double byVariance = 0;
        for (int i = 0; i < bins; i++) {
            double byAlpha = weightedMoments[1][i] - weightedMoments[0][i] * moments[1][i];
            double byBeta = weightedMoments[2][i] - weightedMoments[0][i] * moments[2][i];
            byRho += byAlpha * (centred(i) - limit);
            byVariance += byBeta - 2 * means[i] * byAlpha;
        }
        double v = variances[step];
        slopes[0] = byRho / v;
        slopes[1] = byVariance / (2 * v * v);
    }

    /** sums[i] = Σj c[j]^power rows[j,i]. */
    private void moment(int power, double[] rows, double[] sums) {
        kernels.combine(powers, power * bins, bins, rows, 0, stride, sums, bins);
    }

    private double centred(int bin) {
        return powers[bins + bin];
    }
}
