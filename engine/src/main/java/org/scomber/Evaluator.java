package org.scomber;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.scomber.internal.fit.Marginal;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.model.Parameters;

/**
 * A case's objective, built once, for a caller's own optimiser or sampler. Threads may share one, and then take turns; to
 * work side by side, each makes its own.
 */
public final class Evaluator {
    /** How parameters, their bounds and derivatives in them are given. */
    public enum Scale {
        /** As in a case and its results. */
        NATURAL,
        /** The log of a positive parameter, the logit of one with a two-sided range, and otherwise the parameter. */
        WORKING
    }

    private static final String GIVEN = "at";

    private final StockModel model;
    private final Marginal marginal;
    private final List<Parameters.Free> free;
    private final Map<String, Double> start;
    private final Map<String, Double> workingStart;
    private final double[] randomEffectStarts;

    private Evaluator(StockModel model) {
        this.model = model;
        this.marginal = new Marginal(model);
        this.free = model.description().parameters().free();
        this.start = byName(j -> free.get(j).value().start());
        this.workingStart = byName(j -> free.get(j).working().start());
        this.randomEffectStarts = model.objective().randomEffectStarts();
    }

    /** Builds the objective of a case. */
    public static Evaluator of(Case source, Options options) {
        return new Evaluator(source.definition.settled(options).build(options));
    }

    /** The objective that a fit minimised, without building it again. */
    public static Evaluator of(Assessment assessment) {
        synchronized (assessment.fitted) {
            return new Evaluator(assessment.fitted.model().copy());
        }
    }

    /** The two ends of each parameter's range, which may be infinite. They decide its working scale. */
    public Map<String, List<Double>> ranges() {
        Map<String, List<Double>> ranges = new LinkedHashMap<>();
        for (Parameters.Free parameter : free) {
            ranges.put(
                    parameter.name(),
                    List.of(parameter.range().low(), parameter.range().high()));
        }
        return ranges;
    }

    /** The starting value of each free parameter, on the natural scale. */
    public Map<String, Double> start() {
        return start(Scale.NATURAL);
    }

    /** The starting value of each free parameter. */
    public Map<String, Double> start(Scale scale) {
        return new LinkedHashMap<>(scale == Scale.NATURAL ? start : workingStart);
    }

    /** The lower bounds within which a fit searches, which may be infinite. Nothing here enforces them. */
    public Map<String, Double> lower(Scale scale) {
        return bounds(Parameters.Free::lower, scale);
    }

    /** The upper bounds, like {@link #lower}. */
    public Map<String, Double> upper(Scale scale) {
        return bounds(Parameters.Free::upper, scale);
    }

    /** The names of the random effects, in the order of their arrays. */
    public List<String> randomEffectNames() {
        return List.copyOf(model.description().randomEffects());
    }

    /** The starting values of the random effects. */
    public double[] randomEffectStarts() {
        return randomEffectStarts.clone();
    }

    /**
     * The same parameters on the natural scale.
     *
     * @throws InputException if a value is missing, unknown or out of range
     */
    public Map<String, Double> toNatural(Map<String, Double> at, Scale scale) {
        double[] working = working(at, scale, GIVEN);
        return byName(j -> scale == Scale.NATURAL
                ? at.getOrDefault(free.get(j).name(), Double.NaN)
                : free.get(j).range().toNatural(working[j]));
    }

    /**
     * The objective, with the random effects integrated out, and its gradient.
     *
     * @param at a value for every free parameter
     * @throws InputException if a value is missing, unknown or out of range, or the objective has no value there
     */
    public Evaluation evaluate(Map<String, Double> at, Scale scale) {
        return evaluate(at, scale, GIVEN);
    }

    /**
     * The objective and its gradient on the natural scale.
     *
     * @param origin what to call the values in an error, such as their file
     * @throws InputException if a value is missing, unknown or out of range, or the objective has no value there
     */
    public Evaluation evaluate(Map<String, Double> at, String origin) {
        return evaluate(at, Scale.NATURAL, origin);
    }

    /**
     * The random effects that maximise the joint density at these parameters.
     *
     * @throws InputException where {@link #evaluate(Map, Scale)} does
     */
    public synchronized double[] mode(Map<String, Double> at, Scale scale) {
        evaluate(at, scale);
        return model.objective().randomEffects();
    }

    /**
     * The joint density and its gradient, with nothing integrated out.
     *
     * @throws InputException if a value is missing, unknown or out of range, or the density has no value there
     */
    public synchronized JointDensity joint(Map<String, Double> at, double[] randomEffects, Scale scale) {
        double[] working = working(at, scale, GIVEN);
        int wanted = model.description().randomEffects().size();
        if (randomEffects.length != wanted) {
            throw new InputException(
                    "random_effects",
                    "there are " + randomEffects.length + " values, and the model has " + wanted + " random effects",
                    "Give one for each, in the order of their names");
        }
        double[] gradient = new double[working.length];
        double[] byEffect = new double[wanted];
        double objective = model.objective().joint(working, randomEffects, gradient, byEffect);
        rescale(gradient, working, scale);
        if (!allFinite(objective) || !allFinite(gradient) || !allFinite(byEffect)) {
            throw noValue(GIVEN, "the joint density has no value at this point: something overflows");
        }
        return new JointDensity(objective, byName(j -> gradient[j]), byEffect);
    }

    private synchronized Evaluation evaluate(Map<String, Double> at, Scale scale, String origin) {
        double[] working = working(at, scale, origin);
        double[] gradient = new double[working.length];
        double objective = marginal.evaluate(working, gradient);
        rescale(gradient, working, scale);
        if (!allFinite(objective) || !allFinite(gradient)) {
            throw noValue(
                    origin,
                    "the objective has no value at these parameters: something overflows, or the random effects have"
                            + " no best value");
        }
        return new Evaluation(objective, byName(j -> gradient[j]));
    }

    private double[] working(Map<String, Double> at, Scale scale, String origin) {
        Parameters parameters = model.description().parameters();
        if (scale == Scale.NATURAL) {
            return parameters.toWorking(at, origin);
        }
        // The names are checked with the starts in place of the values, because a working value has no range.
        Map<String, Double> names = new LinkedHashMap<>();
        at.forEach((name, value) -> names.put(name, start.getOrDefault(name, value)));
        double[] working = parameters.toWorking(names, origin);
        Arrays.setAll(working, j -> at.getOrDefault(free.get(j).name(), Double.NaN));
        if (!allFinite(working)) {
            throw noValue(origin, "a value is not finite");
        }
        return working;
    }

    private void rescale(double[] gradient, double[] working, Scale scale) {
        if (scale == Scale.NATURAL) {
            Arrays.setAll(gradient, j -> gradient[j] / free.get(j).range().slope(working[j]));
        }
    }

    private Map<String, Double> bounds(ToDoubleFunction<Parameters.Free> bound, Scale scale) {
        return byName(j -> {
            double working = bound.applyAsDouble(free.get(j));
            return scale == Scale.NATURAL ? free.get(j).range().toNatural(working) : working;
        });
    }

    private Map<String, Double> byName(IntToDoubleFunction value) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int j = 0; j < free.size(); j++) {
            values.put(free.get(j).name(), value.applyAsDouble(j));
        }
        return values;
    }

    private static boolean allFinite(double... values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    private static InputException noValue(String origin, String cause) {
        return new InputException(origin, cause, "Try values nearer to the starts or the estimates");
    }
}
