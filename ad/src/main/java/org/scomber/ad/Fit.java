package org.scomber.ad;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.internal.search.Dense;
import org.scomber.ad.internal.search.Minimum;

/** Where a search ended. It uses its objective's workspace, so the two belong to one thread. */
public final class Fit {
    private static final double CONVERGED_GRADIENT = 1e-3;

    final Objective objective;
    final double[] data;
    final double[] parameters;
    final double[] randomEffects;
    final double[][] hessian;
    /** The positions of the parameters that are not held. */
    final int[] free;

    private final Minimum minimum;
    private final int evaluations;
    private @Nullable Uncertainty uncertainty;

    Fit(Objective objective, Minimum minimum, int evaluations) {
        this(objective, minimum, evaluations, objective.laplace.data(), objective.randomEffects(), minimum.free());
    }

    private Fit(
            Objective objective, Minimum minimum, int evaluations, double[] data, double[] randomEffects, int[] free) {
        this.objective = objective;
        this.minimum = minimum;
        this.evaluations = evaluations;
        this.data = data;
        this.parameters = minimum.point();
        this.randomEffects = randomEffects;
        this.hessian = minimum.hessian();
        this.free = free;
    }

    /** The objective, or NaN if it had no value at the start. */
    public double objective() {
        return minimum.value();
    }

    /** The estimates, in the model's order. */
    public double[] parameters() {
        return parameters.clone();
    }

    /** The modes u*, in the model's order. */
    public double[] randomEffects() {
        return randomEffects.clone();
    }

    /** The gradient in each parameter. */
    public double[] gradient() {
        return minimum.gradient();
    }

    /** The largest size of the gradient in a parameter that is not held. */
    public double maxGradient() {
        double[] gradient = gradient();
        double largest = Double.isNaN(objective()) ? Double.NaN : 0;
        for (int j : free) {
            largest = Math.max(largest, Math.abs(gradient[j]));
        }
        return largest;
    }

    /** The Hessian of the objective, with 0 in the rows and columns of parameters that a bound holds. */
    public double[][] hessian() {
        return Dense.copy(hessian);
    }

    /** Whether the parameter at this position is held: by a bound, by the search or by {@link #holding}. */
    public boolean isHeld(int parameter) {
        return Arrays.binarySearch(free, parameter) < 0;
    }

    /** The same fit with one more parameter taken as known, such as a variance that has run to 0. */
    public Fit holding(int parameter) {
        int[] rest = Arrays.stream(free).filter(j -> j != parameter).toArray();
        return new Fit(objective, minimum, evaluations, data, randomEffects, rest);
    }

    /** Whether the largest gradient is below 1e-3 and the Hessian is positive definite, held parameters aside. */
    public boolean converged() {
        return maxGradient() < CONVERGED_GRADIENT && isPositiveDefinite();
    }

    /** Whether the Hessian in the parameters that are not held is positive definite. */
    public boolean isPositiveDefinite() {
        return uncertainty().exists;
    }

    /** The steps that the search took. */
    public int iterations() {
        return minimum.iterations();
    }

    /** The times that the search computed the objective and its gradient, those for the Hessian included. */
    public int evaluations() {
        return evaluations;
    }

    /** The inverse Hessian V, with 0 for held parameters. All NaN unless {@link #isPositiveDefinite}. */
    public double[][] covariance() {
        return uncertainty().covariance();
    }

    /** Every expression at the estimates and u*. */
    public Values values() {
        return objective.values(data, parameters, randomEffects);
    }

    /** One expression at the estimates and u*. */
    public double estimate(Var quantity) {
        return values().get(quantity);
    }

    /**
     * Delta-method standard errors that include the uncertainty of the random effects: the variance of g is g_u H⁻¹ g_u'
     * + D V D', where D is its total derivative in the parameters. All NaN unless {@link #isPositiveDefinite}.
     */
    public double[] standardErrors(Var... quantities) {
        return uncertainty().standardErrors(quantities);
    }

    /**
     * The mean of each quantity given the data, by the epsilon method (Thorson and Kristensen 2016): the derivative at
     * ε = 0 of the objective built from J + ε g. This adds to the model's expressions.
     */
    public double[] biasCorrected(Var... quantities) {
        return uncertainty().biasCorrected(quantities);
    }

    /** How many standard normal values a draw takes. */
    public int dimension() {
        return parameters.length + randomEffects.length;
    }

    /**
     * A draw from the normal approximation: t* from N(t, V), then the random effects from N(u* + D (t* - t), H⁻¹), with D
     * the derivative of u* in the parameters.
     *
     * @param normals {@link #dimension} standard normal values, those for the parameters first; make those 0 to keep the
     *     parameters at their estimates
     * @throws IllegalStateException unless {@link #isPositiveDefinite}
     */
    public Values draw(double[] normals) {
        Objective.requireLength("parameters and random effects", normals.length, dimension());
        return uncertainty().draw(normals);
    }

    private Uncertainty uncertainty() {
        if (uncertainty == null) {
            uncertainty = new Uncertainty(this);
        }
        return uncertainty;
    }
}
