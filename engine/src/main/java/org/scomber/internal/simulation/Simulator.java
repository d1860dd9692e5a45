package org.scomber.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.scomber.ad.Objective;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.Streams;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Observation.Composition;
import org.scomber.internal.model.Observation.Lognormal;
import org.scomber.internal.model.Step;

/**
 * Draws data from the steps and observations of a description, which are also its likelihood. Any number of threads may
 * draw at once, provided that none is adding to the model's expressions.
 */
public final class Simulator {
    /** The table that holds shares, which a fit scales to the sample size. */
    public static final String AGE_COMPOSITION = "age_composition";

    private final Description description;
    /** It keeps the case's own data, and is never evaluated. */
    private final Objective objective;

    private final double[] parameters;
    private final double[] states;
    private final double[] fittedDistances;
    /** Where each step's effect is among the states. */
    private final int[] positions;

    /** The truth is these parameters, on the working scale, and these random effects. */
    public Simulator(StockModel model, double[] parameters, double[] states) {
        this.description = model.description();
        this.objective = model.objective().copy();
        this.parameters = parameters.clone();
        this.states = states.clone();
        Values fitted = truth();
        fittedDistances = description.steps().stream()
                .mapToDouble(step -> fitted.get(step.effect()) - fitted.get(step.mean()))
                .toArray();
        Values numbered = objective.values(
                parameters, IntStream.range(0, states.length).asDoubleStream().toArray());
        positions = description.steps().stream()
                .mapToInt(step -> (int) numbered.get(step.effect()))
                .toArray();
    }

    /** The truth is a fit's estimates and modes. */
    public static Simulator at(Fitted fitted) {
        return new Simulator(
                fitted.model(), fitted.fit().parameters(), fitted.fit().randomEffects());
    }

    /** The model at the true parameters, the fitted states and the case's own data. */
    public Values truth() {
        return objective.values(parameters, states);
    }

    /** Whether there are states to draw, so that a draw can be unconditional. */
    public boolean hasProcess() {
        return !description.steps().isEmpty();
    }

    /** The data set that {@code simulate} and {@code study} know by this seed and number. */
    public Draw replicate(boolean conditional, long seed, int number) {
        return draw(conditional, Streams.of(seed, number));
    }

    /** New observations, around the fitted states if the draw is conditional, and otherwise around new ones. */
    public Draw draw(boolean conditional, UniformRandomProvider random) {
        Values truth = truth();
        double[] drawn = conditional ? states.clone() : drawStates(truth, random);
        return new Draw(description, truth, drawn, drawObservations(truth, random));
    }

    private double[] drawStates(Values values, UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        List<Step> steps = description.steps();
        double[] drawn = states.clone();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Var sd = step.sd();
            // Recruits that are already mature are no part of the spawners that they come from.
            values.set(step.effect(), Double.NEGATIVE_INFINITY);
            double distance = sd == null ? fittedDistances[i] : values.get(sd) * normal.sample();
            drawn[positions[i]] = values.get(step.mean()) + distance;
            values.set(step.effect(), drawn[positions[i]]);
        }
        return drawn;
    }

    /** A standard deviation may be a function of the case's data, so those stay as they are until all has been drawn. */
    private double[][] drawObservations(Values values, UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        List<Description.Observed> observations = description.observations();
        double[][] data = new double[observations.size()][];
        boolean correlated = false;
        for (int i = 0; i < data.length; i++) {
            Observation observation = observations.get(i).observation();
            if (observation instanceof Lognormal value) {
                data[i] = new double[] {values.get(value.logFitted()) + values.get(value.sd()) * normal.sample()};
                correlated |= !value.mean().equals(value.logFitted());
            } else {
                data[i] = counts((Composition) observation, values, random);
            }
        }
        if (correlated) {
            carryErrors(values, data);
        }
        return data;
    }

    /** Adds to each error the part that it takes from the errors before it. */
    private void carryErrors(Values values, double[][] data) {
        for (int i = 0; i < data.length; i++) {
            if (description.observations().get(i).observation() instanceof Lognormal value) {
                data[i][0] += values.get(value.mean()) - values.get(value.logFitted());
                values.set(value.logValue(), data[i][0]);
            }
        }
    }

    /** round(n) fish, and at least one, from the shares or from a Dirichlet draw about them. */
    private static double[] counts(Composition sample, Values values, UniformRandomProvider random) {
        double size = Arrays.stream(values.get(sample.counts())).sum();
        double[] shares = values.get(sample.shares());
        Var concentration = sample.concentration();
        if (concentration != null) {
            double total = values.get(concentration);
            shares = Samples.dirichlet(
                    Arrays.stream(shares).map(share -> share * total).toArray(), random);
        }
        // Rounding in the sum must not decide which way a size of 12.5 goes.
        long fish = Math.max(1, Math.round(size * (1 + 1e-12)));
        double[] counts = Samples.multinomial(fish, shares, random);
        return sample.source().table().equals(AGE_COMPOSITION) ? asFitted(counts, size / (double) fish) : counts;
    }

    /** A fit scales an age composition to its sample size, and takes no notice of one with a single age. */
    private static double[] asFitted(double[] counts, double scale) {
        boolean used = Arrays.stream(counts).filter(count -> count > 0).count() > 1;
        return Arrays.stream(counts).map(count -> used ? count * scale : 0).toArray();
    }
}
