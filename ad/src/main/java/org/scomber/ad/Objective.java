package org.scomber.ad;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.scomber.ad.internal.laplace.DeltaMethod;
import org.scomber.ad.internal.laplace.Laplace;
import org.scomber.ad.internal.laplace.Program;
import org.scomber.ad.internal.laplace.Recording;
import org.scomber.ad.internal.search.Minimum;
import org.scomber.ad.internal.search.Smooth;
import org.scomber.ad.kernels.Kernels;

/**
 * A compiled model with its random effects integrated out by the Laplace approximation:
 *
 * <pre>L(t) = J(u*, t) + ½ log det H - ½ d log 2π</pre>
 *
 * where u* minimises J over the d random effects, and H is the Hessian of J there. With none, L is J. An objective and
 * its fits are for one thread; {@link #copy} gives another thread its own.
 */
public final class Objective {
    final Model model;
    final Program program;
    final Recording recording;
    final Kernels kernels;
    final Laplace laplace;
    private final double[] lower;
    private final double[] upper;
    private @Nullable DeltaMethod lastQuantities;

    Objective(Model model, Program program, Kernels kernels, double[] lower, double[] upper) {
        this.model = model;
        this.program = program;
        this.recording = program.recording();
        this.kernels = kernels;
        this.laplace = new Laplace(program, kernels);
        this.lower = lower;
        this.upper = upper;
    }

    /** The same objective with a new workspace and the model's own data. The tapes and the sparse analysis are shared. */
    public Objective copy() {
        return new Objective(model, program, kernels, lower, upper);
    }

    /** The parameters' starting values. */
    public double[] start() {
        return program.starts(recording.parameters());
    }

    /** The random effects' starting values. */
    public double[] randomEffectStarts() {
        return program.starts(recording.randomEffects());
    }

    /** Replaces a value that {@link Model#datum} made. */
    public void setDatum(Var datum, double value) {
        int index = Arrays.binarySearch(recording.data(), model.node(datum));
        if (index < 0) {
            throw new IllegalArgumentException("Only a value from Model.datum can be replaced");
        }
        laplace.setDatum(index, value);
    }

    /**
     * L and its exact gradient. It allocates nothing, and the inner search starts where the last good one ended.
     *
     * @return NaN if J has no minimum in the random effects there, or something overflows
     */
    public double evaluate(double[] parameters, double[] gradient) {
        requireLength("parameters", parameters.length, lower.length);
        requireLength("elements of the gradient", gradient.length, lower.length);
        double value = laplace.evaluate(parameters, gradient, Smooth.EXACT);
        if (Double.isNaN(value)) {
            Arrays.fill(gradient, Double.NaN);
        } else {
            laplace.accept();
        }
        return value;
    }

    /** J itself, and its gradient in the parameters and in the random effects. */
    public double joint(double[] parameters, double[] randomEffects, double[] byParameter, double[] byRandomEffect) {
        requireLength("parameters", parameters.length, lower.length);
        requireLength("random effects", randomEffects.length, recording.randomEffects().length);
        requireLength("derivatives in parameters", byParameter.length, parameters.length);
        requireLength("derivatives in random effects", byRandomEffect.length, randomEffects.length);
        return laplace.joint(parameters, randomEffects, byParameter, byRandomEffect);
    }

    /** u* of the last good evaluation, or the starting values before one. */
    public double[] randomEffects() {
        return laplace.randomEffects();
    }

    /** Starts the next inner search from these, and forgets all earlier evaluations. */
    public void startFrom(double[] randomEffects) {
        requireLength("random effects", randomEffects.length, recording.randomEffects().length);
        laplace.startFrom(randomEffects);
    }

    /** Every expression at these parameters and random effects, and the present data. */
    public Values values(double[] parameters, double[] randomEffects) {
        requireLength("parameters", parameters.length, lower.length);
        requireLength("random effects", randomEffects.length, recording.randomEffects().length);
        return values(laplace.data(), parameters, randomEffects);
    }

    Values values(double[] data, double[] parameters, double[] randomEffects) {
        return model.values()
                .with(recording.data(), data)
                .with(recording.parameters(), parameters)
                .with(recording.randomEffects(), randomEffects);
    }

    /** A search from the model's starting values and within its bounds, to adjust and pass to {@link #minimise}. */
    public Search search() {
        return new Search(start(), lower.clone(), upper.clone(), randomEffectStarts());
    }

    /** Minimises L to a gradient of 1e-6, if it can. The result depends on the search and the data alone. */
    public Fit minimise(Search search) {
        laplace.startFrom(search.randomEffects);
        long before = laplace.evaluations();
        Minimum minimum = Minimum.of(
                laplace,
                search.start,
                search.lower,
                search.upper,
                search.hessian,
                search.measuresHessian,
                search.onStep);
        return new Fit(this, minimum, (int) (laplace.evaluations() - before));
    }

    /** A study asks for the same quantities after every fit, so the last ones stay prepared. */
    DeltaMethod deltaMethod(Var... quantities) {
        int[] nodes = model.nodes(quantities);
        if (lastQuantities == null || !lastQuantities.isFor(nodes)) {
            lastQuantities = new DeltaMethod(program, nodes, kernels);
        }
        return lastQuantities;
    }

    static void requireLength(String what, int given, int wanted) {
        if (given != wanted) {
            throw new IllegalArgumentException("The model has " + wanted + " " + what + ", not " + given);
        }
    }

    /** The sizes of the tapes and of the factor, for whoever is tuning a model. The wording may change. */
    @Override
    public String toString() {
        return program.toString();
    }
}
