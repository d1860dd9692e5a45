package org.scomber;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.model.Parameters;

/** A case's objective, built once, for a caller's own optimiser or sampler. */
public final class Evaluator {
    private final StockModel model;
    private final List<Parameters.Free> free;

    private Evaluator(StockModel model) {
        this.model = model;
        this.free = model.description().parameters().free();
    }

    /** Builds the objective of a case. */
    public static Evaluator of(Case source, Options options) {
        return new Evaluator(source.definition.settled(options).build(options));
    }

    /** The starting value of each free parameter, on the natural scale. */
    public Map<String, Double> start() {
        Map<String, Double> start = new LinkedHashMap<>();
        for (Parameters.Free parameter : free) {
            start.put(parameter.name(), parameter.value().start());
        }
        return start;
    }

    /**
     * The objective and its gradient.
     *
     * @param at a value for every free parameter, on the natural scale
     * @param origin what to call those values in an error, such as their file
     * @throws InputException if a value is missing, unknown or out of range, or the objective has no value there
     */
    public synchronized Evaluation evaluate(Map<String, Double> at, String origin) {
        double[] working = model.description().parameters().toWorking(at, origin);
        double[] gradient = new double[working.length];
        double objective = model.objective().evaluate(working, gradient);
        if (Double.isNaN(objective)) {
            throw new InputException(
                    origin,
                    "the objective has no value at these parameters: something overflows, or the random effects have no best value",
                    "Try values nearer to the starts or the estimates");
        }
        Map<String, Double> slopes = new LinkedHashMap<>();
        for (int j = 0; j < working.length; j++) {
            slopes.put(free.get(j).name(), gradient[j] / free.get(j).range().slope(working[j]));
        }
        return new Evaluation(objective, slopes);
    }
}
