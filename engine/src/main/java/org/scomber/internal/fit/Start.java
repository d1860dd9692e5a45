package org.scomber.internal.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scomber.ad.Fit;
import org.scomber.ad.Search;
import org.scomber.internal.model.Parameters.Free;

/** Where a fit starts, by name, so that one model can start from a related one. Immutable. */
public final class Start {
    /** The case's own starts. */
    public static final Start OWN = given(Map.of());

    private final Map<String, Double> parameters;
    private final Map<String, Double> randomEffects;
    private final Map<String, Integer> hessianRows;
    private final double[][] hessian;
    private final boolean fromUser;

    private Start(
            Map<String, Double> parameters,
            Map<String, Double> randomEffects,
            Map<String, Integer> hessianRows,
            double[][] hessian,
            boolean fromUser) {
        this.parameters = parameters;
        this.randomEffects = randomEffects;
        this.hessianRows = hessianRows;
        this.hessian = hessian;
        this.fromUser = fromUser;
    }

    /** A user's values on the natural scale, which are checked. */
    public static Start given(Map<String, Double> values) {
        return new Start(Map.copyOf(values), Map.of(), Map.of(), new double[0][], true);
    }

    /** A fit's estimates, modes and Hessian. A parameter that ran to the end of its range starts afresh, or it would stay. */
    public static Start from(Fitted fitted) {
        Fit fit = fitted.fit();
        List<Free> free = fitted.model().description().parameters().free();
        double[] estimates = fit.parameters();
        Map<String, Double> parameters = new HashMap<>();
        Map<String, Integer> rows = new HashMap<>();
        for (int j = 0; j < estimates.length; j++) {
            Free parameter = free.get(j);
            if (!fit.isHeld(j)) {
                rows.put(parameter.name(), j);
            }
            if (!fit.isHeld(j) || estimates[j] == parameter.lower() || estimates[j] == parameter.upper()) {
                parameters.put(parameter.name(), parameter.range().toNatural(estimates[j]));
            }
        }
        return new Start(parameters, Map.of(), rows, fit.hessian(), false)
                .withRandomEffects(fitted.model(), fit.randomEffects());
    }

    /** The same, with other values for a model's random effects. */
    public Start withRandomEffects(StockModel model, double[] values) {
        List<String> names = model.description().randomEffects();
        Map<String, Double> modes = new HashMap<>(2 * values.length);
        for (int i = 0; i < values.length; i++) {
            modes.put(names.get(i), values[i]);
        }
        return new Start(parameters, modes, hessianRows, hessian, fromUser);
    }

    boolean isFromFit() {
        return !fromUser;
    }

    boolean isEmpty() {
        return parameters.isEmpty() && randomEffects.isEmpty();
    }

    /** A search of a model from here, after any short cut of its family. What this does not name starts where the model does. */
    public Search search(StockModel model) {
        if (fromUser) {
            model.description().parameters().checkStarts(parameters, "the starts");
        }
        List<Free> free = model.description().parameters().free();
        double[] start = model.objective().start();
        int[] rows = new int[start.length];
        for (int j = 0; j < start.length; j++) {
            Double value = parameters.get(free.get(j).name());
            if (value != null && free.get(j).range().contains(value)) {
                start[j] = free.get(j).range().toWorking(value);
            }
            rows[j] = hessianRows.getOrDefault(free.get(j).name(), -1);
        }
        double[] modes = model.objective().randomEffectStarts();
        List<String> names = model.description().randomEffects();
        for (int i = 0; i < modes.length && !randomEffects.isEmpty(); i++) {
            modes[i] = randomEffects.getOrDefault(names.get(i), modes[i]);
        }
        Search search = model.searchFrom(start).randomEffects(modes);
        return hessianRows.isEmpty() ? search : search.hessian(selected(rows));
    }

    private double[][] selected(int[] rows) {
        double[][] part = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                part[i][j] = rows[i] < 0 || rows[j] < 0 ? 0 : hessian[rows[i]][rows[j]];
            }
        }
        return part;
    }
}
