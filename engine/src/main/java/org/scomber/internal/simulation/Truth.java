package org.scomber.internal.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scomber.InputException;
import org.scomber.Options;
import org.scomber.ad.Values;
import org.scomber.ad.Var;
import org.scomber.internal.fit.Definition;
import org.scomber.internal.fit.Fitted;
import org.scomber.internal.fit.Marginal;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.input.Document;
import org.scomber.internal.input.Words;
import org.scomber.internal.model.Parameters;
import org.scomber.internal.model.Parameters.Free;

/** A model of its own, so that no other analysis can add to its expressions, and the values that data are drawn at. */
public record Truth(StockModel model, Simulator simulator) {
    /** A fit's estimates and modes. */
    public static Truth of(Fitted fitted, Options options) {
        StockModel model = fitted.model().definition().build(options);
        return new Truth(
                model,
                new Simulator(model, fitted.fit().parameters(), fitted.fit().randomEffects()));
    }

    /** A fit's estimates, with some values changed. */
    public static Truth changed(Fitted fitted, Map<String, Double> changes, String origin, Options options) {
        Map<String, Double> values = new LinkedHashMap<>();
        Values estimates = fitted.fit().values();
        for (Free parameter : fitted.model().description().parameters().free()) {
            // One that ran to the end of its range may have been rounded onto it.
            double least = Math.nextUp(parameter.range().low());
            double most = Math.nextDown(parameter.range().high());
            values.put(parameter.name(), Math.min(Math.max(estimates.get(parameter.value()), least), most));
        }
        values.putAll(changes);
        return given(fitted.model().definition(), values, origin, options);
    }

    /**
     * A user's values for every free parameter, and for any others. The states are those that the case's own data make most
     * likely at these values, as a process alone does not say where it starts.
     */
    public static Truth given(Definition definition, Map<String, Double> values, String origin, Options options) {
        StockModel model = withHeldValues(definition.build(options), values, origin);
        Parameters parameters = model.description().parameters();
        double[] working = parameters.toWorking(values, origin);
        if (Double.isNaN(new Marginal(model).evaluate(working, new double[working.length]))) {
            throw new InputException(
                    origin,
                    "the model has no value at these parameters: something overflows, or the states have no best value",
                    "Try values nearer to the estimates");
        }
        double[] states = model.objective().randomEffects();
        for (Free parameter : parameters.integrated()) {
            Double value = values.get(parameter.name());
            if (value != null) {
                states[model.description().randomEffects().indexOf(parameter.name())] =
                        toWorking(parameter, value, origin);
            }
        }
        return new Truth(model, new Simulator(model, working, states));
    }

    private static double toWorking(Free parameter, double value, String origin) {
        if (!parameter.range().contains(value)) {
            throw new InputException(
                    origin + ", " + parameter.name(),
                    "the value is " + Words.number(value),
                    "Give a value that is " + parameter.range().wording());
        }
        return parameter.range().toWorking(value);
    }

    /** A parameter that the case holds is a constant of the model, so another value for it takes another model. */
    private static StockModel withHeldValues(StockModel model, Map<String, Double> values, String origin) {
        Map<String, Object> held = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            Var parameter = model.description().parameters().all().get(name);
            if (parameter != null && parameter.isConstant() && parameter.start() != value) {
                held.put(name, Map.of("fixed", value));
            }
        });
        if (held.isEmpty()) {
            return model;
        }
        try {
            return new Definition(model.definition().document().with(Map.of("parameters", held)))
                    .build(model.options());
        } catch (InputException e) {
            throw new InputException(e.faults().stream()
                    .map(fault -> new InputException.Fault(origin, fault.cause(), fault.fix()))
                    .toList());
        }
    }

    /** Why a draw changes less than its kind promises, if it does. */
    public List<String> warnings(boolean conditional) {
        String name = model.definition().document().name();
        if (model.description().observations().isEmpty()) {
            return List.of(
                    name + ": this model has no observation with an error, so simulated data equal the real ones.");
        }
        return conditional || simulator.hasProcess()
                ? List.of()
                : List.of(name + ": this model has no random states, so only its observations are drawn.");
    }

    /** Every parameter, held ones too, on the natural scale. */
    public Map<String, Double> parameters() {
        Values values = simulator.truth();
        Map<String, Double> parameters = new LinkedHashMap<>();
        model.description().parameters().all().forEach((name, value) -> parameters.put(name, values.get(value)));
        return parameters;
    }

    /** A case of the same family as it is to be fitted to data from this truth, but with its own observations still. */
    public Definition prepared(Definition definition) {
        Document document = definition
                .specification()
                .forSimulatedData(definition.document(), model.description(), simulator.truth());
        return document.equals(definition.document()) ? definition : new Definition(document);
    }
}
