package org.scomber.ad;

import org.jspecify.annotations.Nullable;
import org.scomber.ad.internal.search.Dense;

/** How {@link Objective#minimise} is to search. {@link Objective#search} gives the defaults, and each method changes them. */
public final class Search {
    final double[] start;
    final double[] lower;
    final double[] upper;
    final double[] randomEffects;
    double @Nullable [][] hessian;
    boolean measuresHessian = true;
    Runnable onStep = () -> {};

    Search(double[] start, double[] lower, double[] upper, double[] randomEffects) {
        this.start = start;
        this.lower = lower;
        this.upper = upper;
        this.randomEffects = randomEffects;
    }

    /** Starts from these parameters, moved within their bounds. */
    public Search from(double[] parameters) {
        Objective.requireLength("parameters", parameters.length, start.length);
        System.arraycopy(parameters, 0, start, 0, start.length);
        return this;
    }

    /** Starts from the parameters, random effects and Hessian of a fit of the same model, which saves most steps. */
    public Search from(Fit fit) {
        return from(fit.parameters()).randomEffects(fit.randomEffects()).hessian(fit.hessian());
    }

    /** Starts the first inner search from these. */
    public Search randomEffects(double[] values) {
        Objective.requireLength("random effects", values.length, randomEffects.length);
        System.arraycopy(values, 0, randomEffects, 0, values.length);
        return this;
    }

    /** Starts from a guess at the Hessian. Leave 0 in the row and column of a parameter that it does not cover. */
    public Search hessian(double[][] guess) {
        Objective.requireLength("rows of the Hessian", guess.length, start.length);
        hessian = Dense.copy(guess);
        return this;
    }

    /** Holds the parameter at this position at a value. */
    public Search hold(int parameter, double value) {
        lower[parameter] = value;
        upper[parameter] = value;
        return this;
    }

    /** Skips measuring the Hessian. The fit's Hessian and standard errors are then only the search's rough estimate. */
    public Search withoutHessian() {
        measuresHessian = false;
        return this;
    }

    /** Runs this before each step. It may throw to end the search. */
    public Search onStep(Runnable action) {
        onStep = action;
        return this;
    }
}
