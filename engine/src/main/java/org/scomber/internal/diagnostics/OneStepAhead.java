package org.scomber.internal.diagnostics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scomber.Options;
import org.scomber.ad.Densities;
import org.scomber.ad.Model;
import org.scomber.ad.Objective;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.ad.kernels.Elementary;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Observation.Composition;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Parameters.Free;

/**
 * One-step-ahead residuals of a model with random effects (Thygesen et al. 2017). The model is compiled once with a switch
 * on each observation. They are turned off from the last to the first, so that each search starts beside its answer.
 */
final class OneStepAhead {
    /** Parameters that the fit integrates out are held at their modes by a prior this narrow. */
    private static final double PIN = 1e-4;

    private static final double LOG_TWO_PI = 2 * Densities.HALF_LOG_TWO_PI;

    private record Switch(Var shown, Var picked) {}

    /** The objective with the first so many observations, and its derivative in the log of the last. */
    private record Stage(double objective, double slope) {
        static final Stage UNDETERMINED = new Stage(Double.NaN, Double.NaN);
    }

    private final Options options;
    private final int[] positions;
    private final List<Observation> sequence;
    private final Map<Integer, Switch> switches = new HashMap<>();
    private final Map<Integer, PartialSample> samples = new HashMap<>();
    private final FlatStates flat;
    private final Objective objective;
    private final Values fitted;
    private final double[] parameters;
    private final double[] gradient;

    /** Takes a description that has not been compiled, and the estimates and modes of a fit of the same model. */
    OneStepAhead(Description description, int firstYear, double[] estimates, double[] modes, Options options) {
        this.options = options;
        List<Observation> observations = description.observations().stream()
                .map(Description.Observed::observation)
                .toList();
        positions = Tables.inSequence(observations);
        sequence = Arrays.stream(positions).mapToObj(observations::get).toList();
        Model model = description.model();
        description.addProcessesAndPenalties();
        for (Free integrated : description.parameters().integrated()) {
            double mode = modes[description.randomEffects().indexOf(integrated.name())];
            model.add(Densities.normal(integrated.working().minus(mode), model.constant(PIN)));
        }
        Probes probes = Probes.addTo(model);
        flat = new FlatStates(description, firstYear, probes.vagueness());
        for (int k = 0; k < sequence.size(); k++) {
            if (sequence.get(k) instanceof Lognormal value) {
                Switch own = new Switch(model.datum(1), model.datum(0));
                Var shifted = value.logValue().plus(probes.shift().times(own.picked()));
                model.add(Densities.normal(shifted, value.mean(), value.sd()).times(own.shown()));
                switches.put(k, own);
            } else {
                samples.put(k, new PartialSample((Composition) sequence.get(k), probes));
            }
        }
        objective = model.objective(options.kernels());
        parameters = Arrays.copyOf(estimates, estimates.length + Probes.COUNT);
        gradient = new double[parameters.length];
        objective.startFrom(modes);
        samples.values().forEach(sample -> sample.showAll(objective));
        fitted = objective.values(parameters, modes);
    }

    /**
     * For each observation of the description, its residual or those of its bins. Call it once.
     *
     * @param uniforms in the same shape, to randomise those of counts
     */
    double[][] residuals(double[][] uniforms) {
        double[][] residuals = new double[positions.length][];
        Stage with = stage(positions.length);
        for (int k = positions.length - 1; k >= 0; k--) {
            Switch own = switches.get(k);
            if (own == null) {
                residuals[positions[k]] = bins(k, uniforms[positions[k]]);
                with = stage(k);
                continue;
            }
            objective.setDatum(own.shown(), 0);
            objective.setDatum(own.picked(), 0);
            Stage without = stage(k);
            boolean newStates = k > 0
                    && flat.enterBetween(
                            sequence.get(k - 1).year(), sequence.get(k).year());
            double rise = newStates ? Double.NaN : with.objective() - without.objective();
            residuals[positions[k]] = new double[] {solve(rise, with.slope())};
            with = without;
        }
        return residuals;
    }

    /** The r with the sign of g and r² + log r² = 2 (v + log |g|) - log 2π, by Newton's method in log r² from above. */
    static double solve(double v, double g) {
        if (g == 0 && !Double.isNaN(v)) {
            return 0;
        }
        double target = 2 * (v + Elementary.log(Math.abs(g))) - LOG_TWO_PI;
        double x = target > 1 ? Elementary.log(target) : target;
        for (double step = 1; step > 1e-12; x -= step) {
            double square = Elementary.exp(x);
            step = (square + x - target) / (square + 1);
        }
        return Math.copySign(Elementary.exp(x / 2), g);
    }

    private Stage stage(int shown) {
        if (flat.outnumber(sequence.subList(0, shown))) {
            return Stage.UNDETERMINED;
        }
        flat.reach(
                objective,
                shown == 0 ? Integer.MIN_VALUE : sequence.get(shown - 1).year());
        Switch last = switches.get(shown - 1);
        if (last != null) {
            objective.setDatum(last.picked(), 1);
        }
        double value = evaluate();
        return new Stage(value, probe(gradient, Probes.SHIFT));
    }

    /** NaN if the data that are shown do not determine the states. */
    private double evaluate() {
        options.checkCancelled();
        double[] before = objective.randomEffects();
        double value = objective.evaluate(parameters, gradient);
        if (Math.abs(probe(gradient, Probes.VAGUENESS)) < FlatStates.LARGEST_VARIANCE) {
            return value;
        }
        objective.startFrom(before);
        return Double.NaN;
    }

    /** The residuals of a composition, which is then hidden. The last bin has none, as the others fix its count. */
    private double[] bins(int k, double[] uniforms) {
        Composition composition = (Composition) sequence.get(k);
        PartialSample sample = Objects.requireNonNull(samples.get(k));
        double total = Plain.concentration(composition, fitted);
        double[] residuals = BinPrediction.residuals(fitted.get(composition.counts()), uniforms, bin -> {
            sample.predict(objective, bin);
            return nextBin(total);
        });
        sample.hide(objective);
        return residuals;
    }

    /** With m the logit at the mode, the probes give its mean m + b and its mean square m² + 2 m b + variance. */
    private BinPrediction nextBin(double concentration) {
        if (Double.isNaN(evaluate())) {
            return new BinPrediction(Double.NaN, Double.NaN, Double.NaN);
        }
        double[] modes = objective.randomEffects();
        double[] atMode = new double[parameters.length];
        objective.joint(parameters, modes, atMode, new double[modes.length]);
        double mode = probe(atMode, Probes.LOGIT);
        double mean = probe(gradient, Probes.LOGIT);
        double variance = probe(gradient, Probes.LOGIT_SQUARED) - mode * (2 * mean - mode);
        return new BinPrediction(
                mean, Math.sqrt(Math.max(variance, 0)), concentration * probe(atMode, Probes.POOLED_SHARE));
    }

    private static double probe(double[] slopes, int which) {
        return slopes[slopes.length - Probes.COUNT + which];
    }
}
