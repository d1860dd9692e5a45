package org.scomber.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.scomber.Curves;
import org.scomber.ad.Densities;
import org.scomber.ad.Model;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.input.Section;

/**
 * What a family writes its equations into, once: parameters, process steps, observations, penalties and results. Fitting,
 * simulation, residuals and reports all read it. Nothing is in the objective until someone adds it to {@link #model}.
 */
public final class Description {
    /** An observation, and what it adds to the objective: its density, unless the family weights or replaces that. */
    public record Observed(Observation observation, Var term) {}

    /** A quantity for each year from the first. */
    public record Yearly(int firstYear, Var[] values) {}

    private final Model model = new Model();
    private final List<String> randomEffects = new ArrayList<>();
    private final Parameters parameters;
    private final List<Step> steps = new ArrayList<>();
    private final List<Observed> observations = new ArrayList<>();
    private final Map<String, Var> penalties = new LinkedHashMap<>();
    private final Map<String, Yearly> series = new LinkedHashMap<>();
    private final Map<String, Var[][]> atAge = new LinkedHashMap<>();
    private final Map<String, Var> scalars = new LinkedHashMap<>();
    private final List<Function<Values, Curves>> curves = new ArrayList<>();
    private @Nullable Supplier<Population> population;

    public Description(Section parameterSettings) {
        parameters = new Parameters(model, parameterSettings, randomEffects);
    }

    /** Writes a case's equations. One that has faults has none, and its {@code [parameters]} are checked without them. */
    public static Description checked(Section root, Consumer<Description> equations) {
        Description description = new Description(root.section("parameters"));
        if (root.findings().hasFaults()) {
            ParameterEntries.checkAll(root);
        } else {
            equations.accept(description);
        }
        return description;
    }

    public Model model() {
        return model;
    }

    public Parameters parameters() {
        return parameters;
    }

    public Var constant(double value) {
        return model.constant(value);
    }

    public Var[][] constants(double[][] values) {
        Var[][] constants = new Var[values.length][];
        for (int y = 0; y < values.length; y++) {
            constants[y] = new Var[values[y].length];
            for (int a = 0; a < values[y].length; a++) {
                constants[y][a] = model.constant(values[y][a]);
            }
        }
        return constants;
    }

    /** A random effect. Its name lets a related model, such as a peel, start from it. Declare them year by year. */
    public Var randomEffect(String name, double start) {
        randomEffects.add(name);
        return model.randomEffect(start);
    }

    /** The effect is normal about the mean. Give the steps in an order in which they can be drawn. */
    public void step(String process, int year, Var effect, Var mean, @Nullable Var sd) {
        steps.add(new Step(process, year, effect, mean, sd));
    }

    public void observe(Observation observation) {
        observe(observation, observation.density());
    }

    /** An observation that adds something other than its plain density. */
    public void observe(Observation observation, Var term) {
        observations.add(new Observed(observation, term));
    }

    /** A prior or penalty, named by what it is on. */
    public void penalise(String name, Var term) {
        penalties.put(name, term);
    }

    public void series(String name, int firstYear, Var[] values) {
        series.put(name, new Yearly(firstYear, values));
    }

    /** Numbers and fishing mortality, by year and age. */
    public void atAge(Var[][] n, Var[][] f) {
        atAge.put("n", n);
        atAge.put("f", f);
    }

    /** A number at the top level of the result: {@code data_aic}, {@code sigma_yield} or {@code lambda}. */
    public void scalar(String name, Var value) {
        scalars.put(name, value);
    }

    /** A figure for the report, worked out only if it is wanted. */
    public void curves(Function<Values, Curves> figure) {
        curves.add(figure);
    }

    /** Built only if it is wanted. */
    public void population(Supplier<Population> supplier) {
        population = supplier;
    }

    /** Adds everything but the observations to the model's objective. */
    public void addProcessesAndPenalties() {
        for (Step step : steps) {
            Var sd = step.sd();
            if (sd != null) {
                model.add(Densities.normal(step.effect(), step.mean(), sd));
            }
        }
        for (Var penalty : penalties.values()) {
            model.add(penalty);
        }
    }

    /** The names of the random effects, in the order of the objective's arrays. */
    public List<String> randomEffects() {
        return randomEffects;
    }

    public List<Step> steps() {
        return steps;
    }

    public List<Observed> observations() {
        return observations;
    }

    public Map<String, Var> penalties() {
        return penalties;
    }

    public Map<String, Yearly> series() {
        return series;
    }

    public Map<String, Var[][]> atAge() {
        return atAge;
    }

    public Map<String, Var> scalars() {
        return scalars;
    }

    public List<Function<Values, Curves>> curves() {
        return curves;
    }

    /** This adds to the model's expressions, so no other thread may be using the model. */
    public Population population() {
        return Objects.requireNonNull(population, "Every family gives its population")
                .get();
    }
}
