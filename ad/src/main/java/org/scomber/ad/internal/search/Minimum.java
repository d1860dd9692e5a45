package org.scomber.ad.internal.search;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.jspecify.annotations.Nullable;

/**
 * Where a search ended. BFGS comes close, the Hessian is measured there, and steps with that Hessian finish. If they go
 * far enough to change it, it is measured again.
 */
public final class Minimum {
    /** The gradient that a search aims for. */
    public static final double SMALL_GRADIENT = 1e-6;

    /** A decrement that puts the point within 0.001 standard errors of the minimum. */
    private static final double CLOSE = 1e-6;

    private static final int ROUNDS = 6;
    private static final int FINISHING_STEPS = 60;

    private final QuasiNewton search;
    private double[][] hessian;

    private Minimum(QuasiNewton search) {
        this.search = search;
        this.hessian = search.hessian;
    }

    /**
     * Searches within bounds.
     *
     * @param guess the Hessian of a similar problem, if there is one; a row of zeros means that nothing is known of it
     * @param measure whether to measure the Hessian at the end; if not, {@link #hessian} is the search's estimate
     * @param onStep runs before each step, and may throw to end the search
     */
    public static Minimum of(
            Smooth function,
            double[] start,
            double[] lower,
            double[] upper,
            double @Nullable [][] guess,
            boolean measure,
            Runnable onStep) {
        QuasiNewton search = new QuasiNewton(function, start, lower, upper);
        Minimum minimum = new Minimum(search);
        if (search.settle()) {
            search.guessHessian();
            if (guess == null) {
                search.beCautious();
            } else {
                minimum.adopt(guess);
            }
            search.run(SMALL_GRADIENT, measure ? CLOSE : 0, 500 + 20 * start.length, false, onStep);
            if (measure && !search.isStalled()) {
                minimum.finish(function, onStep);
            } else if (!search.isSettled()) {
                search.settle();
            }
        }
        return minimum;
    }

    private void finish(Smooth function, Runnable onStep) {
        for (int round = 0; round < ROUNDS && (search.isSettled() || search.settle()); round++) {
            int[] free = search.free();
            double[] measuredAt = search.x.clone();
            double before = search.value;
            hessian = Curvature.at(function, search.x, search.gradient, free, search.hessian, search.rounding);
            if (round == ROUNDS - 1 || search.isStalled()) {
                return;
            }
            adopt(hessian);
            search.run(SMALL_GRADIENT, 0, FINISHING_STEPS * (round + 1), true, onStep);
            for (int i = 0; i < measuredAt.length; i++) {
                measuredAt[i] -= search.x[i];
            }
            if (before - search.value < 10 * CLOSE + 10 * search.rounding
                    && Dense.largest(measuredAt, measuredAt.length) < 2e-3
                    && Arrays.equals(free, search.free())) {
                return;
            }
        }
    }

    /** Makes a Hessian the search's own, with any negative curvature turned positive. */
    private void adopt(double[][] source) {
        int n = source.length;
        int[] known = new int[n];
        int count = 0;
        for (int i = 0; i < n; i++) {
            if (!Double.isFinite(Dense.largest(source[i], n))) {
                return;
            }
            if (source[i][i] != 0) {
                known[count++] = i;
            }
        }
        known = Arrays.copyOf(known, count);
        search.guessHessian();
        boolean definite = Dense.cholesky(source, known, 0, new double[count][count]);
        double[][] positive = definite ? source : absolute(source, known);
        for (int i : known) {
            for (int j : known) {
                search.hessian[i][j] = positive[i][j];
            }
        }
    }

    private static double[][] absolute(double[][] matrix, int[] chosen) {
        int n = chosen.length;
        DMatrixRMaj part = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                part.set(i, j, matrix[chosen[i]][chosen[j]]);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
        if (!eigen.decompose(part)) {
            return matrix;
        }
        double[][] result = new double[matrix.length][matrix.length];
        for (int k = 0; k < n; k++) {
            double size = Math.max(Math.abs(eigen.getEigenvalue(k).real), 1e-7);
            double[] vector = eigen.getEigenVector(k).data;
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    result[chosen[i]][chosen[j]] += size * vector[i] * vector[j];
                }
            }
        }
        return result;
    }

    /** NaN if the start had no value. */
    public double value() {
        return search.value;
    }

    public double[] point() {
        return search.x.clone();
    }

    public double[] gradient() {
        return search.gradient.clone();
    }

    /** The coordinates that no bound holds. */
    public int[] free() {
        return search.free();
    }

    public double[][] hessian() {
        return hessian;
    }

    public int iterations() {
        return search.iterations;
    }
}
