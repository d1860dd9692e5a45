package org.scomber.internal.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scomber.Diagnostics.Check;
import org.scomber.Diagnostics.Envelope;
import org.scomber.Diagnostics.ResidualTable;
import org.scomber.Diagnostics.Residuals;
import org.scomber.Diagnostics.Tests;
import org.scomber.ad.Values;
import org.scomber.internal.Streams;
import org.scomber.internal.fit.StockModel;
import org.scomber.internal.model.Description;
import org.scomber.internal.model.Observation;
import org.scomber.internal.model.Scope;
import org.scomber.internal.simulation.Draw;

/** One-step-ahead, Pearson and process residuals. */
final class ResidualPlan implements Plan {
    /** Even a true process strays from a narrow band, but seldom over this much of its length. */
    private static final double MOST_OUTSIDE = 0.5;

    private final Baseline baseline;
    private final long seed;
    private Map<String, ResidualTable> oneStepAhead = Map.of();
    private Map<String, Envelope> process = Map.of();

    ResidualPlan(Baseline baseline, long seed) {
        this.baseline = baseline;
        this.seed = seed;
    }

    @Override
    public List<Runnable> jobs() {
        return List.of(
                () -> oneStepAhead = Tables.of(baseline.observations(), predictInTurn(), true),
                () -> process = ProcessResiduals.of(
                        baseline, Streams.of(seed, Check.RESIDUALS.key().hashCode(), 1)));
    }

    private double[][] predictInTurn() {
        List<Observation> observations = baseline.observations();
        UniformRandomProvider random = Streams.of(seed, Check.RESIDUALS.key().hashCode(), 0);
        double[][] uniforms = observations.stream()
                .map(each -> random.doubles(Draw.cells(each).length).toArray())
                .toArray(double[][]::new);
        if (baseline.modes().length == 0) {
            Values values = baseline.values();
            return IntStream.range(0, uniforms.length)
                    .mapToObj(i -> Plain.quantile(observations.get(i), values, uniforms[i]))
                    .toArray(double[][]::new);
        }
        StockModel model = baseline.model();
        Description fresh = model.definition().read(Scope.WHOLE).description();
        int firstYear = model.specification().years().first();
        return new OneStepAhead(fresh, firstYear, baseline.parameters(), baseline.modes(), model.options())
                .residuals(uniforms);
    }

    @Override
    public Conclusion conclude() {
        List<Observation> observations = baseline.observations();
        Values values = baseline.values();
        double[][] pearson =
                observations.stream().map(each -> Plain.pearson(each, values)).toArray(double[][]::new);
        Map<String, Tests> tested = new LinkedHashMap<>();
        oneStepAhead.forEach((key, table) -> tested.put("Residuals of " + key, Objects.requireNonNull(table.tests())));
        process.forEach((name, envelope) -> tested.put("Steps of " + name, envelope.tests()));
        int estimated = baseline.free().size()
                + baseline.description().parameters().integrated().size();
        List<String> concerns = new ArrayList<>(Whiteness.concerns(tested, estimated));
        process.forEach((name, envelope) -> {
            if (envelope.outside() > MOST_OUTSIDE) {
                concerns.add("Steps of " + name + " are not normal: " + Conclusion.percent(envelope.outside())
                        + " of the 1:1 line is outside their band.");
            }
        });
        oneStepAhead.forEach((key, table) -> {
            if (Arrays.stream(table.residual()).noneMatch(Double::isFinite)) {
                concerns.add("No observation of " + key + " could be predicted from those before it.");
            }
        });
        return Conclusion.of(
                new Residuals(oneStepAhead, Tables.of(observations, pearson, false), process),
                "No sign of bias, wrong spread or autocorrelation.",
                concerns,
                List.of());
    }
}
