package org.scomber.ad.internal.search;

import java.util.Arrays;

/**
 * The Hessian from differences of exact gradients. With a guess B = L L', it steps along the columns of L'⁻¹, so every
 * direction is measured on its own scale and correlated parameters lose no accuracy. One-sided differences serve unless
 * their asymmetry shows that they are too coarse.
 */
final class Curvature {
    /** In standard errors, if the guess is right. */
    private static final double STEP = 1e-4;

    private static final double LONGEST_STEP = 1e-3;
    private static final double TOLERATED_ASYMMETRY = 3e-3;

    private final Smooth function;
    private final double[] x;
    private final double[] gradient;
    private final int[] free;
    private final int n;
    /** The step, made longer if rounding would otherwise swamp the differences. */
    private final double stride;

    private final double[][] lower;
    /** Row k is L⁻¹ H L'⁻¹ times unit vector k. */
    private final double[][] scaled;

    private Curvature(Smooth function, double[] x, double[] gradient, int[] free, double noise) {
        this.function = function;
        this.x = x;
        this.gradient = gradient;
        this.free = free;
        n = free.length;
        stride = Math.max(STEP, Math.min(5 * Math.sqrt(noise), 100 * STEP));
        lower = new double[n][n];
        scaled = new double[n][n];
    }

    /** The Hessian in the free coordinates, with 0 in the rows of the others, and NaN if a gradient failed. */
    static double[][] at(Smooth function, double[] x, double[] gradient, int[] free, double[][] guess, double noise) {
        Curvature curvature = new Curvature(function, x, gradient, free, noise);
        if (!Dense.cholesky(guess, free, 0, curvature.lower)) {
            for (int k = 0; k < free.length; k++) {
                Arrays.fill(curvature.lower[k], 0);
                curvature.lower[k][k] = 10;
            }
        }
        curvature.addDifferences(1, 0);
        if (!curvature.isAccurate()) {
            curvature.addDifferences(-1, 0.5);
        }
        return curvature.unscaled();
    }

    private void addDifferences(double sign, double shareOfEarlier) {
        double[] direction = new double[n];
        double[] near = new double[x.length];
        for (int k = 0; k < n; k++) {
            Arrays.fill(direction, 0);
            direction[k] = 1;
            Dense.solveUpper(lower, direction, n);
            double step = sign * stride * Math.min(1, LONGEST_STEP / STEP / Dense.largest(direction, n));
            double[] point = x.clone();
            for (int i = 0; i < n; i++) {
                point[free[i]] += step * direction[i];
            }
            boolean failed = Double.isNaN(function.evaluate(point, near, 10 * Smooth.EXACT));
            for (int i = 0; i < n; i++) {
                direction[i] = failed ? Double.NaN : (near[free[i]] - gradient[free[i]]) / step;
            }
            Dense.solveLower(lower, direction, n);
            for (int i = 0; i < n; i++) {
                scaled[k][i] = shareOfEarlier * scaled[k][i] + (1 - shareOfEarlier) * direction[i];
            }
        }
    }

    private boolean isAccurate() {
        int[] all = new int[n];
        Arrays.setAll(all, i -> i);
        double[][] factor = new double[n][n];
        if (!Dense.cholesky(scaled, all, 0, factor)) {
            return false;
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                if (!(Math.abs(scaled[i][j] - scaled[j][i]) <= TOLERATED_ASYMMETRY * factor[i][i] * factor[j][j])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** L S L', with S the symmetric part of what was measured. */
    private double[][] unscaled() {
        double[][] half = new double[n][n];
        double[] row = new double[n];
        for (int k = 0; k < n; k++) {
            for (int j = 0; j < n; j++) {
                row[j] = 0.5 * (scaled[k][j] + scaled[j][k]);
            }
            for (int i = 0; i < n; i++) {
                half[i][k] = Dense.dot(lower[i], row, i + 1);
            }
        }
        double[][] hessian = new double[x.length][x.length];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                hessian[free[i]][free[j]] = Dense.dot(half[i], lower[j], j + 1);
                hessian[free[j]][free[i]] = hessian[free[i]][free[j]];
            }
        }
        return hessian;
    }
}
