package org.scomber.ad.internal.laplace;

import java.util.Arrays;
import org.scomber.ad.internal.search.Smooth;
import org.scomber.ad.internal.sparse.Ldl;
import org.scomber.ad.kernels.Kernels;

/**
 * L(t) = J(u*, t) + ½ log det H - ½ d log 2π and its exact gradient, where u* minimises J over the d random effects and
 * H is the Hessian of J there. With K the Hessian of the Lagrangian Λ, s = Λ + ½ log |det K| and K v = s_z, the
 * gradient is s_t - v·Λ_zt. For one thread; an evaluation allocates nothing.
 */
public final class Laplace implements Smooth {
    private static final double HALF_LOG_TWO_PI = 0.9189385332046728;
    /** A factor made this close in every parameter still gives good steps. */
    private static final double NEAR = 0.15;

    private final Lagrangian lagrangian;
    private final Joint joint;
    private final Ldl factor;
    private final InnerSearch inner;
    private final double[] data;
    private final double[] coldStart;
    /** Where each inner search begins. A failed one never changes it. */
    private final double[] warmStart;

    private final double[] factoredAt;
    private final double[] inverse;
    private final int[] diagonalSlots;
    private final double[] v;
    private boolean dataChanged = true;
    private boolean warmStartHasStates;
    private boolean solved;
    private long evaluations;

    public Laplace(Program program, Kernels kernels) {
        lagrangian = new Lagrangian(program, kernels);
        joint = new Joint(program, kernels);
        factor = new Ldl(program.analysis, kernels);
        inner = new InnerSearch(program, lagrangian, joint, factor);
        data = program.starts(program.recording.data());
        coldStart = program.starts(program.recording.randomEffects());
        warmStart = Arrays.copyOf(coldStart, program.analysis.size());
        factoredAt = new double[program.recording.parameters().length];
        inverse = new double[program.analysis.slots()];
        diagonalSlots = program.diagonal;
        v = new double[warmStart.length];
    }

    public double[] data() {
        return data.clone();
    }

    public void setData(double[] values) {
        for (int i = 0; i < values.length; i++) {
            setDatum(i, values[i]);
        }
    }

    public void setDatum(int index, double value) {
        if (Double.compare(data[index], value) != 0) {
            data[index] = value;
            dataChanged = true;
            solved = false;
        }
    }

    /** Forgets all earlier evaluations, so that the next depends on these random effects alone. */
    public void startFrom(double[] randomEffects) {
        System.arraycopy(randomEffects, 0, warmStart, 0, coldStart.length);
        warmStartHasStates = false;
        solved = false;
    }

    /** Where the next inner search begins: the last u* that was accepted. */
    public double[] randomEffects() {
        return Arrays.copyOf(warmStart, coldStart.length);
    }

    public long evaluations() {
        return evaluations;
    }

    @Override
    public double evaluate(double[] parameters, double[] gradient, double tolerance) {
        evaluations++;
        if (dataChanged) {
            lagrangian.setData(data);
            dataChanged = false;
        }
        lagrangian.setParameters(parameters);
        solved = solve(parameters, tolerance);
        System.arraycopy(parameters, 0, factoredAt, 0, parameters.length);
        double value = solved ? valueAndGradient(gradient) : Double.NaN;
        for (double slope : gradient) {
            solved &= Double.isFinite(slope);
        }
        solved &= Double.isFinite(value);
        return solved ? value : Double.NaN;
    }

    /** Each pivot is a difference of numbers about K[i,i] W[i,i] times its own size, which a tiny variance makes large. */
    @Override
    public double noise() {
        double sum = 0;
        for (int i = 0; i < diagonalSlots.length; i++) {
            sum += Math.abs(inner.diagonal[i] * inverse[diagonalSlots[i]]);
        }
        return 1e-16 * sum;
    }

    @Override
    public void accept() {
        for (int i = 0; i < warmStart.length; i++) {
            warmStart[i] = inner.z[i] - inner.step[i];
        }
        warmStartHasStates = true;
    }

    private boolean solve(double[] parameters, double tolerance) {
        double[] z = inner.z;
        System.arraycopy(warmStart, 0, z, 0, z.length);
        if (z.length == 0) {
            return inner.follow(false, tolerance);
        }
        if (warmStartHasStates && inner.follow(solved && isNear(parameters), tolerance)) {
            return true;
        }
        System.arraycopy(warmStart, 0, z, 0, z.length);
        if (inner.descend(data, parameters, tolerance)) {
            return true;
        }
        System.arraycopy(coldStart, 0, z, 0, coldStart.length);
        return !Arrays.equals(coldStart, 0, coldStart.length, warmStart, 0, coldStart.length)
                && inner.descend(data, parameters, tolerance);
    }

    private boolean isNear(double[] parameters) {
        for (int j = 0; j < parameters.length; j++) {
            if (Math.abs(parameters[j] - factoredAt[j]) > NEAR) {
                return false;
            }
        }
        return true;
    }

    /** The last Newton step is not taken, but its first-order effect on the value and on Λ_t is added. */
    private double valueAndGradient(double[] gradient) {
        double value = lagrangian.value() + 0.5 * factor.logDeterminant() - coldStart.length * HALF_LOG_TWO_PI;
        factor.selectedInverse(inverse);
        lagrangian.logDeterminantGradient(inverse, v);
        for (int i = 0; i < v.length; i++) {
            value -= (v[i] + 0.5 * inner.residual[i]) * inner.step[i];
            v[i] += inner.residual[i];
        }
        factor.solve(v);
        lagrangian.parameterGradient(v, gradient);
        return value;
    }

    /** J(t, u), and its gradient in each. */
    public double joint(double[] parameters, double[] u, double[] byParameter, double[] byRandomEffect) {
        double value = joint.value(data, parameters, u);
        joint.gradient(byParameter, byRandomEffect);
        return value;
    }

    /** du* / dt for one parameter, at the last evaluation: -K⁻¹ Λ_zt. */
    public double[] sensitivity(int parameter) {
        if (v.length == 0) {
            return v;
        }
        lagrangian.sensitivity(parameter, v);
        factor.solve(v);
        double[] change = new double[coldStart.length];
        for (int i = 0; i < change.length; i++) {
            change[i] = -v[i];
        }
        return change;
    }

    /** The factor of K at the last evaluation. */
    public Ldl factor() {
        return factor;
    }
}
