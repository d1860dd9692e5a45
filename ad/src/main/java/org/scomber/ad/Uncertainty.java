package org.scomber.ad;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.internal.graph.Algebra;
import org.scomber.ad.internal.graph.Level;
import org.scomber.ad.internal.laplace.DeltaMethod;
import org.scomber.ad.internal.laplace.Laplace;
import org.scomber.ad.internal.laplace.Program;
import org.scomber.ad.internal.laplace.Recording;
import org.scomber.ad.internal.search.Dense;
import org.scomber.ad.internal.search.Smooth;

/** The normal approximation around a {@link Fit}, whose methods say what each of these gives. */
final class Uncertainty {
    final boolean exists;

    private final Fit fit;
    private final Objective objective;
    private final int n;
    /** The Cholesky factor of the Hessian in the free parameters. */
    private final double[][] lower;
    /** du* / dt for each free parameter. */
    private double @Nullable [][] sensitivities;
    /** The count of evaluations when the workspace was last put at the fit. */
    private long movedAt = -1;

    Uncertainty(Fit fit) {
        this.fit = fit;
        this.objective = fit.objective;
        n = fit.free.length;
        lower = new double[n][n];
        exists = !Double.isNaN(fit.objective()) && Dense.cholesky(fit.hessian, fit.free, 0, lower);
    }

    double[][] covariance() {
        double[][] covariance = new double[fit.parameters.length][fit.parameters.length];
        if (!exists) {
            for (double[] row : covariance) {
                Arrays.fill(row, Double.NaN);
            }
            return covariance;
        }
        for (int k = 0; k < n; k++) {
            double[] column = new double[n];
            column[k] = 1;
            Dense.solveLower(lower, column, n);
            Dense.solveUpper(lower, column, n);
            for (int i = 0; i < n; i++) {
                covariance[fit.free[k]][fit.free[i]] = column[i];
            }
        }
        return covariance;
    }

    double[] standardErrors(Var... quantities) {
        double[] errors = new double[quantities.length];
        if (!exists || quantities.length == 0 || !moveToFit()) {
            Arrays.fill(errors, Double.NaN);
            return errors;
        }
        DeltaMethod delta = objective.deltaMethod(quantities);
        delta.moveTo(fit.data, fit.parameters, fit.randomEffects);
        double[][] slopes = new double[n][];
        for (int k = 0; k < n; k++) {
            slopes[k] = delta.slopes(fit.free[k], sensitivities()[k]);
        }
        double[] conditional = delta.conditionalVariances(objective.laplace.factor());
        double[] row = new double[n];
        for (int i = 0; i < errors.length; i++) {
            for (int k = 0; k < n; k++) {
                row[k] = slopes[k][i];
            }
            Dense.solveLower(lower, row, n);
            errors[i] = Math.sqrt(conditional[i] + Dense.dot(row, row, n));
        }
        return errors;
    }

    Values draw(double[] normals) {
        if (!exists || !moveToFit()) {
            throw new IllegalStateException("The fit has no covariance to draw from");
        }
        double[] t = fit.parameters.clone();
        int d = fit.randomEffects.length;
        double[] z = Arrays.copyOf(Arrays.copyOfRange(normals, t.length, t.length + d), objective.program.variables());
        objective.laplace.factor().correlate(z);
        double[] shift = Arrays.copyOf(normals, n);
        Dense.solveUpper(lower, shift, n);
        for (int k = 0; k < n; k++) {
            t[fit.free[k]] += shift[k];
            double[] sensitivity = sensitivities()[k];
            for (int i = 0; i < d; i++) {
                z[i] += shift[k] * sensitivity[i];
            }
        }
        for (int i = 0; i < d; i++) {
            z[i] += fit.randomEffects[i];
        }
        return objective.values(fit.data, t, z);
    }

    double[] biasCorrected(Var... quantities) {
        Algebra algebra = objective.model.algebra;
        Recording plain = objective.recording;
        int count = fit.parameters.length;
        int[] parameters = Arrays.copyOf(plain.parameters(), count + quantities.length);
        int[] addends = Arrays.copyOf(plain.addends(), plain.addends().length + quantities.length);
        for (int i = 0; i < quantities.length; i++) {
            parameters[count + i] = algebra.graph().leaf(Level.PARAMETER, 0);
            addends[plain.addends().length + i] =
                    algebra.multiply(objective.model.node(quantities[i]), parameters[count + i]);
        }
        Program tilted = new Program(algebra, new Recording(parameters, plain.data(), plain.randomEffects(), addends));
        double[] gradient = new double[parameters.length];
        Laplace laplace = new Laplace(tilted, objective.kernels);
        if (!evaluateAtFit(laplace, Arrays.copyOf(fit.parameters, parameters.length), gradient)) {
            Arrays.fill(gradient, Double.NaN);
        }
        return Arrays.copyOfRange(gradient, count, gradient.length);
    }

    /** The workspace must be at the fit. */
    private double[][] sensitivities() {
        if (sensitivities == null) {
            sensitivities = new double[n][];
            for (int k = 0; k < n; k++) {
                sensitivities[k] = objective.laplace.sensitivity(fit.free[k]);
            }
        }
        return sensitivities;
    }

    /** Puts the workspace at the fit, whatever it has done since. Data that were set since then are set again after. */
    private boolean moveToFit() {
        Laplace laplace = objective.laplace;
        if (fit.randomEffects.length == 0 || laplace.evaluations() == movedAt) {
            return true;
        }
        double[] present = laplace.data();
        boolean solved = evaluateAtFit(laplace, fit.parameters, new double[fit.parameters.length]);
        laplace.setData(present);
        movedAt = solved ? laplace.evaluations() : -1;
        return solved;
    }

    private boolean evaluateAtFit(Laplace laplace, double[] parameters, double[] gradient) {
        laplace.setData(fit.data);
        laplace.startFrom(fit.randomEffects);
        return !Double.isNaN(laplace.evaluate(parameters, gradient, Smooth.EXACT));
    }
}
