package org.scomber.ad.internal.laplace;

import org.scomber.ad.internal.sparse.Ldl;

/**
 * Finds the minimum of J over the random effects. {@link #follow} is the quick way from a point nearby, and {@link
 * #descend} the safe way from anywhere. Distances are in standard deviations of the random effects given the data.
 */
final class InnerSearch {
    private static final int MOST_FOLLOWING_STEPS = 40;
    private static final int MOST_FAR_STEPS = 25;
    private static final int MOST_RISES = 3;
    private static final int MOST_DAMPED_STEPS = 300;
    /** Newton's steps are not trusted from farther than this. */
    private static final double FARTHEST = 1e5;
    /** Gauss and Newton's steps give way to Newton's at this distance. */
    private static final double NEAR = 0.7;
    /** Below this distance, steps that stop shrinking are rounding error. */
    private static final double ROUNDING_DISTANCE = 1e-5;

    /** The fall in J from a step this short may be hidden by rounding. */
    private static final double HIDDEN_DISTANCE = 1e-4;

    private static final double LEAST_DAMPING = 1e-2;
    private static final double LONGEST_STEP = 3;

    /** The point, the Lagrangian's gradient r there, and K⁻¹ r, which a Newton step would subtract. */
    final double[] z;

    final double[] residual;
    final double[] step;
    /** That of K at the random effects, before it was factored. */
    final double[] diagonal;

    private final Program program;
    private final Lagrangian lagrangian;
    private final Joint joint;
    private final Ldl factor;
    /** Random effects, to try or to come back to. */
    private final double[] other;

    InnerSearch(Program program, Lagrangian lagrangian, Joint joint, Ldl factor) {
        this.program = program;
        this.lagrangian = lagrangian;
        this.joint = joint;
        this.factor = factor;
        z = new double[program.analysis.size()];
        residual = new double[z.length];
        step = new double[z.length];
        diagonal = new double[program.randomEffects.length];
        other = new double[program.randomEffects.length];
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
            if (!(distance < FARTHEST && rate < 3)) {
                return false;
            }
            if (distance > tolerance) {
                // A factor costs about three steps without one.
                renew = rate > 0 && (distance * rate < tolerance || distance * rate * rate * rate > tolerance);
            } else {
                if (!refactor(0, true)) {
                    return false;
                }
                distance = solve();
                if (distance <= tolerance || (distance < ROUNDING_DISTANCE && distance > previousNewton / 4)) {
                    return true;
                }
                if (!(distance < Math.min(previousNewton, FARTHEST))) {
                    return false;
                }
                previousNewton = distance;
                renew = distance * distance < tolerance;
            }
            previous = distance;
            for (int i = 0; i < z.length; i++) {
                z[i] -= step[i];
            }
        }
        return false;
    }

    /** Steps in u alone, which end at a lower J than they began. On success the factor is that of z. */
    boolean descend(double[] data, double[] parameters, double tolerance) {
        double objective = approach(joint.value(data, parameters, z));
        double damping = 0;
        double handover = Double.POSITIVE_INFINITY;
        double distance = 0;
        for (int steps = 0; steps < MOST_DAMPED_STEPS && Double.isFinite(objective); steps++) {
            joint.restoreStates(z, true);
            if (damping == 0 && distance < handover) {
                System.arraycopy(z, 0, other, 0, other.length);
                if (follow(false, tolerance)) {
                    return true;
                }
                System.arraycopy(other, 0, z, 0, other.length);
                joint.restoreStates(z, true);
                handover = steps == 0 ? NEAR / 3 : distance / 10;
            }
            lagrangian.gradient(z, residual);
            damping = factorDamped(damping / 10 < LEAST_DAMPING ? 0 : damping / 10);
            if (Double.isNaN(damping)) {
                return false;
            }
            distance = solve();
            if (damping == 0 && distance <= tolerance) {
                return true;
            }
            objective = shorten(distance < HIDDEN_DISTANCE ? Double.POSITIVE_INFINITY : objective);
            objective = damping > 0 && distance < NEAR && !Double.isNaN(objective) ? lengthen(objective) : objective;
        }
        return false;
    }

    /**
     * Gauss and Newton's steps, which leave out the curvature of residuals and states: far off that misleads, most of
     * all where a variance is small. J may rise for a step or two, as a step leaves a curved valley and the next returns to
     * it. Ends at the best point, and returns its J.
     */
    private double approach(double objective) {
        double best = objective;
        System.arraycopy(z, 0, other, 0, other.length);
        double last = objective;
        int misses = 0;
        boolean curvedStates = false;
        for (int steps = 0; steps < MOST_FAR_STEPS && misses < MOST_RISES && Double.isFinite(objective); steps++) {
            // The curvature of a state can be what makes J convex, as in the log of a sum of exponentials.
            curvedStates = curvedStates || !factorApproximately(false);
            if (curvedStates && !factorApproximately(true)) {
                break;
            }
            solve();
            double squaredDistance = 0;
            for (int i = 0; i < z.length; i++) {
                squaredDistance += residual[i] * step[i];
            }
            double length = longestLength();
            for (int i = 0; i < other.length; i++) {
                z[i] -= length * step[i];
            }
            double found = joint.value(z);
            misses += found < last ? 0 : Double.isFinite(found) ? 1 : MOST_RISES;
            last = found;
            if (found < best) {
                best = found;
                System.arraycopy(z, 0, other, 0, other.length);
                if (squaredDistance < NEAR * NEAR) {
                    return best;
                }
            }
        }
        System.arraycopy(other, 0, z, 0, other.length);
        return joint.value(z);
    }

    private boolean factorApproximately(boolean curvedStates) {
        joint.restoreStates(z, curvedStates);
        lagrangian.gradient(z, residual);
        return refactor(0, false);
    }

    /** The damping, from the one given upward, with which the Hessian could be factored. NaN if there is none. */
    private double factorDamped(double least) {
        for (double damping = least; damping < 1e20; damping = Math.max(10 * damping, LEAST_DAMPING)) {
            if (refactor(damping, true)) {
                return damping;
            }
        }
        return Double.NaN;
    }

    /** The share of the step that keeps each random effect's move moderate, on a log scale or on its own. */
    private double longestLength() {
        double longest = 1;
        for (int i = 0; i < other.length; i++) {
            longest = Math.max(longest, Math.abs(step[i]) / (LONGEST_STEP + 0.1 * Math.abs(z[i])));
        }
        return 1 / longest;
    }

    /** Moves u along the step until J falls, and returns the new J. NaN if it never does. */
    private double shorten(double objective) {
        double length = 1;
        for (int halvings = 0; halvings < 30; halvings++) {
            for (int i = 0; i < other.length; i++) {
                other[i] = z[i] - length * step[i];
            }
            double found = joint.value(other);
            if (found < objective) {
                System.arraycopy(other, 0, z, 0, other.length);
                return found;
            }
            length = Math.min(length / 2, longestLength());
        }
        return Double.NaN;
    }

    /** A damped step is too short where J curves downward, as on leaving a saddle, so it goes on while J falls. */
    private double lengthen(double objective) {
        double least = objective;
        for (double length = 1; length < 1000; length *= 2) {
            for (int i = 0; i < other.length; i++) {
                other[i] = z[i] - length * step[i];
            }
            double found = joint.value(other);
            if (!(found < least)) {
                break;
            }
            least = found;
            System.arraycopy(other, 0, z, 0, other.length);
        }
        return joint.value(z);
    }

    private boolean refactor(double damping, boolean exact) {
        double[] entries = factor.entries();
        lagrangian.hessian(entries, exact);
        for (int i = 0; i < diagonal.length; i++) {
            diagonal[i] = entries[program.diagonal[i]];
            entries[program.diagonal[i]] += damping;
        }
        return factor.factor();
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
