package org.scomber.ad.internal.laplace;

import org.scomber.ad.internal.sparse.Ldl;

/**
 * Finds the minimum of J over the random effects. {@link #follow} is the quick way from a point nearby, and {@link
 * #descend} the safe way from anywhere. Distances are in standard deviations of the random effects given the data.
 */
final class InnerSearch {
    private static final int MOST_FOLLOWING_STEPS = 40;
    private static final int MOST_DESCENDING_STEPS = 300;
    /** A factor is worth renewing if more than about this many steps with it remain. */
    private static final int CHORD_STEPS_PER_FACTOR = 3;
    /** Below this distance, steps that stop shrinking are rounding error. */
    private static final double ROUNDING_DISTANCE = 1e-5;

    private static final double HANDOVER_DISTANCE = 0.05;
    private static final double LEAST_DAMPING = 1e-2;
    private static final double LONGEST_STEP = 10;

    /** The point, the Lagrangian's gradient r there, and K⁻¹ r, which a Newton step would subtract. */
    final double[] z;

    final double[] residual;
    final double[] step;
    /** The Lagrangian where the factor was made. */
    double value;

    private final Program program;
    private final Lagrangian lagrangian;
    private final Joint joint;
    private final Ldl factor;
    private final double[] trial;

    InnerSearch(Program program, Lagrangian lagrangian, Joint joint, Ldl factor) {
        this.program = program;
        this.lagrangian = lagrangian;
        this.joint = joint;
        this.factor = factor;
        z = new double[program.analysis.size()];
        residual = new double[z.length];
        step = new double[z.length];
        trial = new double[program.randomEffects.length];
    }

    /**
     * Whole Newton steps in z, with an old factor for as long as that pays. It gives up as soon as they do not shrink. On
     * success the factor is that of z.
     */
    boolean follow(boolean hasFactor, double tolerance) {
        boolean renew = !hasFactor;
        double previous = Double.POSITIVE_INFINITY;
        double previousNewton = Double.POSITIVE_INFINITY;
        for (int steps = 0; steps < MOST_FOLLOWING_STEPS; steps++) {
            lagrangian.gradient(z, residual);
            double distance = renew ? 0 : solve();
            double rate = distance / previous;
            if (renew
                    || distance <= tolerance
                    || !(distance * power(rate, CHORD_STEPS_PER_FACTOR + 1) < tolerance || rate == 0)) {
                if (!refactor(0)) {
                    return false;
                }
                distance = solve();
                if (distance <= tolerance || (distance < ROUNDING_DISTANCE && distance > previousNewton / 4)) {
                    return true;
                }
                if (!(distance < previousNewton)) {
                    return false;
                }
                previousNewton = distance;
                renew = distance * distance < tolerance;
            } else {
                renew = rate > 0 && distance * rate < tolerance;
            }
            previous = distance;
            for (int i = 0; i < z.length; i++) {
                z[i] -= step[i];
            }
        }
        return false;
    }

    private static double power(double x, int n) {
        double result = 1;
        for (int i = 0; i < n; i++) {
            result *= x;
        }
        return result;
    }

    /** Newton steps in u alone, damped until the Hessian is positive definite and shortened until J falls. */
    boolean descend(double[] data, double[] parameters, double tolerance) {
        double objective = joint.value(data, parameters, z);
        double damping = 0;
        double handover = HANDOVER_DISTANCE;
        for (int steps = 0; steps < MOST_DESCENDING_STEPS && Double.isFinite(objective); steps++) {
            joint.restoreStates(z);
            lagrangian.gradient(z, residual);
            damping = factorDamped(damping / 10 < LEAST_DAMPING ? 0 : damping / 10);
            if (Double.isNaN(damping)) {
                return false;
            }
            double distance = solve();
            if (damping == 0 && distance < handover) {
                System.arraycopy(z, 0, trial, 0, trial.length);
                if (follow(true, tolerance)) {
                    return true;
                }
                System.arraycopy(trial, 0, z, 0, trial.length);
                handover = distance / 10;
            } else {
                objective = shorten(objective);
            }
        }
        return false;
    }

    /** The damping, from the one given upward, with which the Hessian could be factored. NaN if there is none. */
    private double factorDamped(double least) {
        for (double damping = least; damping < 1e20; damping = Math.max(10 * damping, LEAST_DAMPING)) {
            if (refactor(damping)) {
                return damping;
            }
        }
        return Double.NaN;
    }

    /** Moves u along the step until J falls, and returns the new J. NaN if it never does. */
    private double shorten(double objective) {
        double longest = 0;
        for (int i = 0; i < trial.length; i++) {
            longest = Math.max(longest, Math.abs(step[i]) / (LONGEST_STEP + Math.abs(z[i])));
        }
        double length = Math.min(1, 1 / longest);
        for (int halvings = 0; halvings < 30; halvings++, length /= 2) {
            for (int i = 0; i < trial.length; i++) {
                trial[i] = z[i] - length * step[i];
            }
            double found = joint.value(trial);
            if (found < objective) {
                System.arraycopy(trial, 0, z, 0, trial.length);
                return found;
            }
        }
        return Double.NaN;
    }

    private boolean refactor(double damping) {
        double[] entries = factor.entries();
        value = lagrangian.valueAndHessian(entries);
        if (damping > 0) {
            for (int slot : program.diagonal) {
                entries[slot] += damping;
            }
        }
        return Double.isFinite(value) && factor.factor();
    }

    /** Finds the step, and returns its length √Σ|r δ|, which the units of a variable do not change. */
    private double solve() {
        System.arraycopy(residual, 0, step, 0, z.length);
        factor.solve(step);
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
            sum += Math.abs(residual[i] * step[i]);
        }
        return Math.sqrt(sum);
    }
}
